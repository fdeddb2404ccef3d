#include "solvers/general/relaxation.hpp"

namespace smdd::general {

void Relaxation::gather(const Lane& lane, const Multipliers& multipliers, bool unprofitable_too) {
    const Items& options = node_.options(lane);
    const Weight denominator = problem_.scale().denominator;
    effort_.spend(10 + 2 * options.size());
    items_.clear();
    for (Index position = 0; position < options.size(); ++position) {
        if (lane.allowed[position] == 0) continue;
        const Item& option = options[position];
        const Weight profit = option.profit * denominator - multipliers[option.id];
        const bool forced = node_.forced(option.id);
        if (profit <= 0 && !forced && !unprofitable_too) continue;
        Item& item = items_.emplace_back(node_.narrowed() ? node_.narrow(option) : option);
        item.profit = profit;
        item.id = position;
        item.forced = forced;
    }
    if (node_.narrowed()) paced_sort(items_, effort_, in_edd_order);
}

void Relaxation::solve(const Multipliers& multipliers, Relaxed& relaxed) {
    relaxed.bound = impossible;
    relaxed.rough = false;
    relaxed.choices.resize(node_.lanes().size());
    Wide bound = 0;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        if (node_.homes(job) == 0 && node_.required(job)) return;
        if (node_.homes(job) > 0) bound += multipliers[job];
    }
    for (std::size_t k = 0; k < node_.lanes().size(); ++k) {
        const Lane& lane = node_.lanes()[k];
        gather(lane, multipliers, false);
        const Outcome outcome =
            chooser_.choose(items_, problem_.kinds()[lane.kind].staggered, relaxed.choices[k]);
        if (outcome == Outcome::infeasible) return;
        relaxed.rough = relaxed.rough || outcome == Outcome::too_large;
        bound += relaxed.choices[k].profit * lane.copies;
    }
    relaxed.bound = bound;
}

// Putting a job on a machine, or rejecting it, takes it from all other machines.
void Relaxation::find_regrets(const Multipliers& multipliers, Regrets& regrets) {
    const std::vector<Lane>& lanes = node_.lanes();
    losses_.resize(lanes.size());
    regrets.on.resize(lanes.size());
    for (std::size_t k = 0; k < lanes.size(); ++k) {
        losses_[k].resize(lanes[k].allowed.size());
        regrets.on[k].assign(lanes[k].allowed.size(), 0);
        gather(lanes[k], multipliers, true);
        chooser_.find_losses(items_, problem_.kinds()[lanes[k].kind].staggered, losses_[k]);
    }

    regrets.out.assign(problem_.jobs(), 0);
    for (Index job = 0; job < problem_.jobs(); ++job) {
        if (node_.homes(job) == 0 || node_.forced(job)) continue;
        Wide everywhere = 0;
        node_.for_each_home(job, [&](Index lane, Index position) {
            effort_.spend(15);
            everywhere += losses_[lane][position].without * lanes[lane].copies;
        });
        node_.for_each_home(job, [&](Index lane, Index position) {
            const Losses& here = losses_[lane][position];
            regrets.on[lane][position] = everywhere - here.without + here.with;
        });
        if (!node_.required(job)) regrets.out[job] = everywhere + multipliers[job];
    }
}

}  // namespace smdd::general
