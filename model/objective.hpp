// The one place that says what a schedule is worth, and which of two values is better. `value_of`, in
// <smdd/schedule.hpp>, folds `contribution` over a schedule with `accumulate`.
#pragma once

#include <string_view>

#include <smdd/schedule.hpp>

#include "model/wide.hpp"

namespace smdd {

/// The word for it in flags and JSON, such as "max-tardiness".
std::string_view name_of(Objective objective);

/// Throws InputError, listing the names.
Objective objective_named(std::string_view name);

Features feature_of(Objective objective);

/// Whether less is better. Every job must then run, and a bound is a lower one.
constexpr bool minimises(Objective objective) { return objective != Objective::on_time; }

/// Whether `a` is strictly better than `b`.
constexpr bool is_better(Objective objective, Wide a, Wide b) { return minimises(objective) ? a < b : a > b; }

/// What a job that ends then on that machine adds: its weight, its tardiness, or their product.
inline Wide contribution(Objective objective, const Job& job, std::size_t machine, Time end) {
    if (objective == Objective::on_time) return job.weight[machine];
    const Wide tardiness = std::max<Wide>(Wide{end} - job.due[machine], 0);
    return objective == Objective::max_tardiness ? tardiness : tardiness * job.weight[machine];
}

/// The value of two parts of a schedule together.
constexpr Wide accumulate(Objective objective, Wide a, Wide b) {
    return objective == Objective::max_tardiness ? std::max(a, b) : a + b;
}

/// The bound that needs no argument: all the weight, or no tardiness.
inline Weight trivial_bound(const Instance& instance) {
    return minimises(instance.objective()) ? 0 : instance.total_weight();
}

/// No job need end later: the last release or opening, plus all the lengths.
Wide horizon(const Instance& instance);

/// Throws InputError if a job is barred everywhere, or a tardiness up to the horizon could be out of range.
void validate_tardiness(const Instance& instance);

}  // namespace smdd
