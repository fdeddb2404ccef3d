// The dual step of the Hungarian method: how far prices can move before a new augmenting path appears. It is
// Dijkstra's algorithm, in which the length of an option is its slack: the job's profit less what the option
// earns at current prices.
//
// Let the prices of the slots that the search has reached rise together, relative to the rest. The profits of
// the reached jobs fall at the same rate, and so do the slacks of their options on other slots. When a slack
// comes to 0, that slot and its job are reached too. One step so passes many near ties, each of which would
// otherwise cost a whole matching.
#pragma once

#include "solvers/fast/slot_graph.hpp"
#include "solvers/fast/slot_prices.hpp"

namespace smdd::fast {

/// The jobs' side of the dual solution.
struct JobDuals {
    /// Of the weights, which are shifted right by this much.
    int hidden_bits = 0;
    std::vector<Weight> profit;
    /// For each option, a lower bound on its slack. While that is positive the option
    /// need not be looked at, and most options soon stay that way.
    std::vector<Weight> slack;
};

enum class Direction {
    up,    ///< Reached slots grow dearer, until a goal is reached or a reached job has no profit left.
    down,  ///< The others grow cheaper, until a goal is reached. A slot whose price comes to 0 is reached.
};

struct DualStep {
    Weight length = 0;
    /// By rank, for how much of the step each slot was among the reached.
    std::vector<Weight> reached_for;
};

/// Slots are numbered by rank, and `reach` is closed. The length is at least 1.
DualStep find_dual_step(const SlotGraph& graph, const SlotPrices& prices, const JobDuals& duals,
                        const Matching& matching, const Demand& demand, const Reach& reach,
                        Direction direction);

}  // namespace smdd::fast
