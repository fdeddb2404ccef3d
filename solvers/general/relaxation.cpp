#include "solvers/general/relaxation.hpp"

namespace smdd::general {

void Relaxation::gather(const MachineGroup& group, const Multipliers& multipliers, bool unprofitable_too) {
    const Items& options = node_.options(group);
    const Weight denominator = problem_.scale().denominator;
    meter_.spend(10 + 2 * options.size());
    items_.clear();
    for (Index position = 0; position < options.size(); ++position) {
        if (group.allowed[position] == 0) continue;
        const Item& option = options[position];
        const Weight profit = option.profit * denominator - multipliers[option.id];
        const bool forced = node_.forced(option.id);
        if (profit <= 0 && !forced && !unprofitable_too) continue;
        Item& item = items_.emplace_back(node_.narrowed() ? node_.narrow(option) : option);
        item.profit = profit;
        item.id = position;
        item.forced = forced;
    }
    if (node_.narrowed()) metered_sort(items_, meter_, in_edd_order);
}

void Relaxation::solve(const Multipliers& multipliers, Relaxed& relaxed) {
    relaxed.bound = impossible;
    relaxed.rough = false;
    relaxed.choices.resize(node_.groups().size());
    Wide bound = 0;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        if (node_.eligible(job) == 0 && node_.required(job)) return;
        if (node_.eligible(job) > 0) bound += multipliers[job];
    }
    for (std::size_t k = 0; k < node_.groups().size(); ++k) {
        const MachineGroup& group = node_.groups()[k];
        gather(group, multipliers, false);
        const Outcome outcome =
            single_machine_.choose(items_, problem_.types()[group.type].staggered, relaxed.choices[k]);
        if (outcome == Outcome::infeasible) return;
        relaxed.rough = relaxed.rough || outcome == Outcome::too_large;
        bound += relaxed.choices[k].profit * group.copies;
    }
    relaxed.bound = bound;
}

// Putting a job on a machine, or rejecting it, takes it from all other machines.
void Relaxation::find_reduced_costs(const Multipliers& multipliers, ReducedCosts& reduced_costs) {
    const std::vector<MachineGroup>& groups = node_.groups();
    losses_.resize(groups.size());
    reduced_costs.on.resize(groups.size());
    for (std::size_t k = 0; k < groups.size(); ++k) {
        losses_[k].resize(groups[k].allowed.size());
        reduced_costs.on[k].assign(groups[k].allowed.size(), 0);
        gather(groups[k], multipliers, true);
        single_machine_.find_losses(items_, problem_.types()[groups[k].type].staggered, losses_[k]);
    }

    reduced_costs.out.assign(problem_.jobs(), 0);
    for (Index job = 0; job < problem_.jobs(); ++job) {
        if (node_.eligible(job) == 0 || node_.forced(job)) continue;
        Wide everywhere = 0;
        node_.for_each_eligible(job, [&](Index group, Index position) {
            meter_.spend(15);
            everywhere += losses_[group][position].without * groups[group].copies;
        });
        node_.for_each_eligible(job, [&](Index group, Index position) {
            const Losses& here = losses_[group][position];
            reduced_costs.on[group][position] = everywhere - here.without + here.with;
        });
        if (!node_.required(job)) reduced_costs.out[job] = everywhere + multipliers[job];
    }
}

}  // namespace smdd::general
