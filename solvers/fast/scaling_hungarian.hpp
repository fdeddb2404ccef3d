// The heaviest matching of jobs to slots, by Kuhn's Hungarian method with bit scaling (Gabow's
// technique): the weights are revealed one bit at a time, highest first.
//
// The dual variables are a price for each slot and a profit for each job. A job's profit is the most that it
// can earn after paying for a slot, or 0, and a job only ever holds a slot that gives it that profit. By
// complementary slackness the matching is optimal, and the prices prove it, once
//   1. every job with a positive profit has a slot, and
//   2. every slot with a positive price has a job.
// A new bit doubles the prices and breaks these only slightly. Prices then rise where jobs compete until (1)
// holds, and fall where slots are empty until (2) does. Between two price changes, one call of
// span_matching.hpp makes every augmentation that is possible.
//
// No price or profit exceeds the largest weight, so 64 bits are enough.
#pragma once

#include "solvers/fast/dual_step.hpp"

namespace smdd::fast {

class ScalingHungarian {
public:
    ScalingHungarian(const SlotGraph& graph, Weight heaviest);

    /// Whether the last bit is settled, so that the matching and the prices are optimal.
    bool optimal() const { return optimal_; }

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
    JobDuals duals_;
    bool optimal_;
    SlotPrices prices_;
    std::vector<Index> slot_of_;

    struct Candidate {
        Index option;
        Index rank;
        Weight gain;
    };
    std::vector<Candidate> candidates_;
};

}  // namespace smdd::fast
