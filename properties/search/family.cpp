#include <smdd/family.hpp>

namespace smdd {
namespace {

bool has_shape(const PerMachine& values, Per shape, std::int64_t by_default, Range allowed, bool may_bar) {
    if (values.is_list() != (shape == Per::machine)) return false;
    if (shape == Per::none) return values[0] == by_default;
    const auto allow = [&](std::int64_t value) {
        return value == barred ? may_bar : allowed.contains(value);
    };
    return allow(values[0]) && std::ranges::all_of(values.list(), allow);
}

}  // namespace

bool Family::contains(const Instance& instance) const {
    const Range times{0, max_time.value_or(max_magnitude)};
    const auto has_job = [&](const Job& job) {
        return std::ranges::any_of(lengths, [&](Range range) { return range.contains(job.length); }) &&
               has_shape(job.due, due, 0, times, ineligible) &&
               has_shape(job.release, release, 0, times, false) &&
               has_shape(job.weight, weight, 1, {0, max_weight}, false);
    };
    return machines.contains(static_cast<std::int64_t>(instance.machines())) &&
           jobs.contains(std::ssize(instance.jobs())) && std::ranges::all_of(instance.jobs(), has_job);
}

}  // namespace smdd
