#include "solvers/general/repair.hpp"

#include <functional>

namespace smdd::general {
namespace {

void keep_choice(const Node& node, const Lane& lane, Choice choice, Plan& plan, Effort& effort) {
    const Items& options = node.options(lane);
    const std::size_t machine = node.machine(lane);
    if (!choice.ordered) {
        paced_sort(choice.ids, effort, [&](Index a, Index b) {
            return in_edd_order(node.narrow(options[a]), node.narrow(options[b]));
        });
    }
    for (const Index position : choice.ids) {
        effort.spend(20);
        if (plan.machine_of(options[position].id) == Plan::nowhere) plan.append(machine, options[position]);
    }
    plan.settle(machine);
    plan.commit();
}

void add_anywhere(const Problem& problem, Index job, Plan& plan, Effort& effort) {
    const Item* best = nullptr;
    std::size_t best_machine = 0;
    for (const Spot spot : problem.spots(job)) {
        const Item& option = problem.option(spot);
        for (const std::size_t machine : problem.kinds()[spot.kind].machines) {
            if (best != nullptr && option.profit <= best->profit) break;
            effort.spend(20);
            if (!plan.room_for(machine, option)) continue;
            best = &option;
            best_machine = machine;
        }
    }
    if (best != nullptr) plan.add(best_machine, *best);
    plan.commit();
    effort.spend(plan.take_work());
}

}  // namespace

void repair(const Problem& problem, const Node& node, const Relaxed& relaxed, const Multipliers& multipliers,
            Plan& plan, Effort& effort) {
    plan.clear();
    for (std::size_t k = 0; k < node.lanes().size(); ++k) {
        keep_choice(node, node.lanes()[k], relaxed.choices[k], plan, effort);
    }
    std::vector<std::pair<Weight, Index>> waiting;
    for (Index job = 0; job < problem.jobs(); ++job) {
        if (plan.machine_of(job) == Plan::nowhere) waiting.emplace_back(multipliers[job], job);
    }
    paced_sort(waiting, effort, std::greater<>());
    for (const auto& [multiplier, job] : waiting) add_anywhere(problem, job, plan, effort);
}

}  // namespace smdd::general
