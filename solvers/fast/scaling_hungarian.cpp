#include "solvers/fast/scaling_hungarian.hpp"

#include <bit>

namespace smdd::fast {

ScalingHungarian::ScalingHungarian(const SlotGraph& graph, Weight heaviest)
    : graph_(graph),
      duals_{.hidden_bits = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(heaviest))),
             .profit = std::vector<Weight>(graph.windows.offsets.size() - 1),
             .slack = std::vector<Weight>(graph.weights.size())},
      optimal_(heaviest == 0),
      prices_(std::vector<Weight>(graph.slots)),
      slot_of_(duals_.profit.size(), none) {}

bool ScalingHungarian::settle_next_bit(const Budget& budget) {
    --duals_.hidden_bits;
    prices_.double_all();
    for (Weight& slack : duals_.slack) slack = std::max<Weight>(2 * slack - 1, 0);

    for (const auto take_step : {&ScalingHungarian::raise_prices, &ScalingHungarian::lower_prices}) {
        Step step = Step::moved;
        while (step == Step::moved) step = budget.spent() ? Step::interrupted : (this->*take_step)(budget);
        if (step == Step::interrupted) return false;
    }
    optimal_ = duals_.hidden_bits == 0;
    return true;
}

// Jobs with a profit and no slot look for a free slot, or for one whose job loses nothing by leaving. If some
// find none, every slot that they can reach is overdemanded.
ScalingHungarian::Step ScalingHungarian::raise_prices(const Budget& budget) {
    const SpanGraph best = find_best_slots();
    Matching matching = matching_by_rank();
    Demand demand;
    for (Index job = 0; job < slot_of_.size(); ++job) {
        if (slot_of_[job] == none && duals_.profit[job] > 0) demand.sources.push_back(job);
    }
    if (demand.sources.empty()) return Step::settled;
    for (const Index job : matching.job_in) demand.goals.push_back(job == none || duals_.profit[job] == 0);

    const Reach reach = augment(best, matching, demand, budget);
    keep(matching);
    if (!reach.closed) return Step::interrupted;
    if (demand.sources.empty()) return Step::settled;
    move_prices(matching, demand, reach, Direction::up);
    return Step::moved;
}

// Empty slots with a price draw jobs that are rejected or pay nothing. If some stay empty, every priced slot
// that those jobs cannot reach is overpriced.
ScalingHungarian::Step ScalingHungarian::lower_prices(const Budget& budget) {
    Matching matching = matching_by_rank();
    Demand demand;
    for (Index rank = 0; rank < prices_.size(); ++rank) {
        demand.goals.push_back(matching.job_in[rank] == none && prices_.price_at(rank) > 0);
    }
    const auto settled = [&] { return std::ranges::find(demand.goals, true) == demand.goals.end(); };
    if (settled()) return Step::settled;
    for (Index job = 0; job < slot_of_.size(); ++job) {
        const Index rank = matching.slot_of[job];
        if (rank == none || prices_.price_at(rank) == 0) demand.sources.push_back(job);
    }

    SpanGraph best = find_best_slots();
    for (Span& ranks : best.spans) {
        if (prices_.price_at(ranks.first) == 0) ranks = {0, 0};
    }
    const Reach reach = augment(best, matching, demand, budget);
    keep(matching);
    if (!reach.closed) return Step::interrupted;
    if (settled()) return Step::settled;
    move_prices(matching, demand, reach, Direction::down);
    return Step::moved;
}

// The ranks of the slots that give each job its profit. Brings the profits up to date, and takes from a job a
// slot that the new bit has left short of the best.
SpanGraph ScalingHungarian::find_best_slots() {
    SpanGraph best;
    for (Index job = 0; job < slot_of_.size(); ++job) {
        add_best_slots(job, best);
        if (slot_of_[job] == none) continue;
        const Index rank = prices_.rank_of(slot_of_[job]);
        const auto holds_it = [&](Span ranks) { return ranks.first <= rank && rank < ranks.last; };
        if (std::ranges::none_of(best.of(job), holds_it)) slot_of_[job] = none;
    }
    return best;
}

void ScalingHungarian::add_best_slots(Index job, SpanGraph& best) {
    const SpanGraph& windows = graph_.windows;
    Weight profit = 0;
    candidates_.clear();
    for (Index option = windows.offsets[job]; option < windows.offsets[job + 1]; ++option) {
        if (duals_.slack[option] > 0) continue;
        const Index rank = prices_.cheapest(windows.spans[option]);
        const Weight gain = (graph_.weights[option] >> duals_.hidden_bits) - prices_.price_at(rank);
        candidates_.push_back({option, rank, gain});
        profit = std::max(profit, gain);
    }
    for (const auto& [option, rank, gain] : candidates_) {
        duals_.slack[option] = profit - gain;
        if (gain == profit) best.spans.push_back(prices_.all_cheapest(windows.spans[option], rank));
    }
    best.end_job();
    duals_.profit[job] = profit;
}

void ScalingHungarian::move_prices(const Matching& by_rank, const Demand& demand, const Reach& reach,
                                   Direction direction) {
    const DualStep step = find_dual_step(graph_, prices_, duals_, by_rank, demand, reach, direction);
    prices_.move(step.reached_for, direction == Direction::down ? step.length : 0);
    for (Weight& slack : duals_.slack) slack = std::max<Weight>(slack - step.length, 0);
}

Matching ScalingHungarian::matching_by_rank() const {
    Matching by_rank(slot_of_.size(), prices_.size());
    for (Index job = 0; job < slot_of_.size(); ++job) {
        if (slot_of_[job] != none) by_rank.assign(job, prices_.rank_of(slot_of_[job]));
    }
    return by_rank;
}

void ScalingHungarian::keep(const Matching& by_rank) {
    std::ranges::transform(by_rank.slot_of, slot_of_.begin(),
                           [&](Index rank) { return rank == none ? none : prices_.slot_at(rank); });
}

Matching ScalingHungarian::matching() const {
    Matching by_slot(slot_of_.size(), prices_.size());
    for (Index job = 0; job < slot_of_.size(); ++job) {
        if (slot_of_[job] != none) by_slot.assign(job, slot_of_[job]);
    }
    return by_slot;
}

std::vector<Weight> ScalingHungarian::prices() const {
    std::vector<Weight> by_slot(prices_.size());
    for (Index rank = 0; rank < prices_.size(); ++rank) {
        by_slot[prices_.slot_at(rank)] = prices_.price_at(rank) << duals_.hidden_bits;
    }
    return by_slot;
}

}  // namespace smdd::fast
