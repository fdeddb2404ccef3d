#include "solvers/general/repair.hpp"

#include <functional>

namespace smdd::general {
namespace {

void keep_choice(const Node& node, const MachineGroup& group, Choice choice, Plan& plan, WorkMeter& meter) {
    const Items& options = node.options(group);
    const std::size_t machine = node.machine(group);
    if (!choice.ordered) {
        metered_sort(choice.ids, meter, [&](Index a, Index b) {
            return in_edd_order(node.narrow(options[a]), node.narrow(options[b]));
        });
    }
    for (const Index position : choice.ids) {
        meter.spend(20);
        if (plan.machine_of(options[position].id) == Plan::nowhere) plan.append(machine, options[position]);
    }
    plan.settle(machine);
    plan.commit();
}

void add_anywhere(const Problem& problem, Index job, Plan& plan, WorkMeter& meter) {
    const Item* best = nullptr;
    std::size_t best_machine = 0;
    for (const OptionRef ref : problem.options_of(job)) {
        const Item& option = problem.option(ref);
        for (const std::size_t machine : problem.types()[ref.type].machines) {
            if (best != nullptr && option.profit <= best->profit) break;
            meter.spend(20);
            if (!plan.room_for(machine, option)) continue;
            best = &option;
            best_machine = machine;
        }
    }
    if (best != nullptr) plan.add(best_machine, *best);
    plan.commit();
    meter.spend(plan.take_work());
}

}  // namespace

void repair(const Problem& problem, const Node& node, const Relaxed& relaxed, const Multipliers& multipliers,
            Plan& plan, WorkMeter& meter) {
    plan.clear();
    for (std::size_t k = 0; k < node.groups().size(); ++k) {
        keep_choice(node, node.groups()[k], relaxed.choices[k], plan, meter);
    }
    std::vector<std::pair<Weight, Index>> waiting;
    for (Index job = 0; job < problem.jobs(); ++job) {
        if (plan.machine_of(job) == Plan::nowhere) waiting.emplace_back(multipliers[job], job);
    }
    metered_sort(waiting, meter, std::greater<>());
    for (const auto& [multiplier, job] : waiting) add_anywhere(problem, job, plan, meter);
}

}  // namespace smdd::general
