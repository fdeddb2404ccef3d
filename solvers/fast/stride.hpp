// How far prices can move before a new chain of moves opens: Dijkstra's algorithm over the options'
// shortfalls.
//
// Picture the prices of the reached slots rising together, relative to the rest. An option of a reached job
// then catches up with that job's profit at the same rate, and when it has, its slot and that slot's job are
// reached too. Without this a long chain of near ties would take one whole matching for each link.
#pragma once

#include "solvers/fast/slot_graph.hpp"
#include "solvers/fast/slot_prices.hpp"

namespace smdd::fast {

/// What each job stands to gain at the current prices.
struct Prospects {
    /// Of the weights, which are shifted right by this much.
    int hidden_bits = 0;
    std::vector<Weight> profit;
    /// For each option, at most what it earns less than the job's profit. While that is positive the option
    /// need not be looked at, and most options soon stay that way.
    std::vector<Weight> shortfall;
};

enum class Direction {
    up,    ///< Reached slots grow dearer, until a goal is reached or a reached job has no profit left.
    down,  ///< The others grow cheaper, until a goal is reached. A slot whose price comes to 0 is reached.
};

struct Stride {
    Weight length = 0;
    /// By rank, for how much of the stride each slot was among the reached.
    std::vector<Weight> reached_for;
};

/// Slots are numbered by rank, and `reach` is closed. The length is at least 1.
Stride find_stride(const SlotGraph& graph, const SlotPrices& prices, const Prospects& prospects,
                   const Matching& matching, const Demand& demand, const Reach& reach, Direction direction);

}  // namespace smdd::fast
