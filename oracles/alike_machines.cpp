// Partition refinement: all machines start in one class, and the calendar and then each job split the classes
// that they can tell apart.
#include "oracles/alike_machines.hpp"

#include <map>

#include "model/terms.hpp"

namespace smdd {
namespace {

std::optional<Terms> usable_terms(const Job& job, std::size_t machine, Objective objective) {
    const Terms terms = terms_of(job, machine);
    const bool usable = objective == Objective::on_time
                            ? terms.earliest + terms.length <= terms.due && (terms.weight > 0 || job.required)
                            : terms.due != barred;
    return usable ? std::optional(terms) : std::nullopt;
}

// Keeps two machines together only if `key` is the same for both. Returns the number of classes.
template <class Key>
std::size_t refine(std::vector<std::size_t>& class_of, std::size_t machines, WorkMeter& meter, Key key) {
    class_of.resize(machines, 0);
    std::map<std::pair<std::size_t, decltype(key(0))>, std::size_t> parts;
    for (std::size_t i = 0; i < machines; ++i) {
        meter.spend(10);
        class_of[i] = parts.try_emplace({class_of[i], key(i)}, parts.size()).first->second;
    }
    return parts.size();
}

}  // namespace

AlikeMachines::AlikeMachines(const Instance& instance, WorkMeter& meter) {
    const std::size_t machines = instance.machines();
    if (!instance.calendar().empty()) {
        refine(class_of_, machines, meter, [&](std::size_t i) { return instance.calendar()[i]; });
    }
    for (const Job& job : instance.jobs()) {
        if (has_no_list(job)) continue;
        const auto terms = [&](std::size_t i) { return usable_terms(job, i, instance.objective()); };
        if (refine(class_of_, machines, meter, terms) == machines) break;
    }

    if (class_of_.empty()) {
        first_ = {0};
        sizes_ = {machines};
    }
    for (std::size_t i = 0; i < class_of_.size(); ++i) {
        if (class_of_[i] == first_.size()) {
            first_.push_back(i);
            sizes_.push_back(0);
        }
        ++sizes_[class_of_[i]];
    }
}

}  // namespace smdd
