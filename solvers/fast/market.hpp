// The heaviest matching of jobs to slots, by the Hungarian method with the weights revealed one bit at a
// time.
//
// Slots have prices. A job's profit is the most that it can earn after paying for a slot, or 0, and a job
// only ever holds a slot that gives it that profit. The matching is optimal, and the prices prove it, once
// every job with a profit has a slot and every slot with a price has a job. A new bit upsets this only a
// little: prices go up where jobs compete until the first condition holds, then down where
// slots stand empty until the second does. Between two such steps, all possible moves are made by one span
// matching.
//
// No price or profit exceeds the largest weight, so 64 bits are enough.
#pragma once

#include "solvers/fast/stride.hpp"

namespace smdd::fast {

class Market {
public:
    Market(const SlotGraph& graph, Weight heaviest);

    /// Whether the last bit is settled, so that the matching and the prices are optimal.
    bool cleared() const { return cleared_; }

    /// Reveals and settles one more bit. False if the budget was spent first, after which it must not be
    /// called.
    bool settle_next_bit(const Budget& budget);

    Matching matching() const;

    /// By slot, in the units of the full weights.
    std::vector<Weight> prices() const;

private:
    enum class Step { moved, settled, interrupted };

    Step raise_prices(const Budget& budget);
    Step lower_prices(const Budget& budget);
    SpanGraph find_best_slots();
    void add_best_slots(Index job, SpanGraph& best);
    Matching matching_by_rank() const;
    void keep(const Matching& by_rank);
    void move_prices(const Matching& by_rank, const Demand& demand, const Reach& reach, Direction direction);

    const SlotGraph& graph_;
    Prospects prospects_;
    bool cleared_;
    SlotPrices prices_;
    std::vector<Index> slot_of_;

    struct Quote {
        Index option;
        Index rank;
        Weight gain;
    };
    std::vector<Quote> quotes_;
};

}  // namespace smdd::fast
