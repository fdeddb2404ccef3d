#include "solvers/general/problem.hpp"

#include <numeric>

#include "solvers/alike_machines.hpp"
#include "solvers/tunables.hpp"

namespace smdd::general {

Problem::Problem(const Instance& instance, const Scale& scale, WorkMeter& meter)
    : scale_(scale), first_ref_(instance.jobs().size() + 1, 0) {
    const MachineTypes found = find_machine_types(instance, meter);
    types_.resize(found.first_machine.size());
    for (std::size_t i = 0; i < found.type_of.size(); ++i) {
        type_of_.push_back(static_cast<Index>(found.type_of[i]));
        types_[found.type_of[i]].machines.push_back(i);
    }
    std::size_t options = 0;
    for (Index j = 0; j < jobs(); ++j) {
        meter.spend(20 + 5 * types_.size());
        for (MachineType& type : types_) {
            if (!earns(instance.job(j), type.machines[0])) continue;
            const auto [length, earliest, due, weight] = terms_of(instance.job(j), type.machines[0]);
            type.options.push_back({earliest, length, due, weight / scale.unit, j});
            ++options;
        }
        if (options > tunables::most_options)
            throw OutOfReach("there are too many pairs of a job and a machine");
    }
    for (MachineType& type : types_) {
        metered_sort(type.options, meter, [](const Item& a, const Item& b) { return in_edd_order(a, b); });
        type.staggered = std::ranges::any_of(
            type.options, [&](const Item& option) { return option.release != type.options[0].release; });
        staggered_ = staggered_ || type.staggered;
        equal_weights_ = equal_weights_ && std::ranges::all_of(type.options, [](const Item& option) {
                             return option.profit == 1;
                         });
    }
    index_options(meter);
}

void Problem::index_options(WorkMeter& meter) {
    for (const MachineType& type : types_) {
        meter.spend(5 * type.options.size());
        for (const Item& option : type.options) ++first_ref_[option.id + 1];
    }
    std::partial_sum(first_ref_.begin(), first_ref_.end(), first_ref_.begin());
    std::vector<std::size_t> next = first_ref_;
    refs_.resize(first_ref_.back());
    for (Index type = 0; type < types_.size(); ++type) {
        const Items& options = types_[type].options;
        for (Index position = 0; position < options.size(); ++position) {
            meter.spend(10);
            refs_[next[options[position].id]++] = {type, position};
        }
    }
}

}  // namespace smdd::general
