// When a job may run on a machine, read straight from the problem's definition. The oracles share this with
// each other, and not with the solvers.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include <smdd/answer.hpp>

#include "model/objective.hpp"
#include "model/work_meter.hpp"

namespace smdd::definition {

/// Each is named, so that the oracles refuse a feature that is added later.
inline constexpr Features features = Features::machine_lengths | Features::required_jobs |
                                     Features::open_periods | Features::max_tardiness |
                                     Features::total_tardiness;

inline constexpr Time never = std::numeric_limits<Time>::max();

/// A machine that never closes has one period, which is all of time.
inline std::span<const Period> open_periods(const Instance& instance, std::size_t machine) {
    static constexpr Period always{0, max_magnitude};
    const Calendar& calendar = instance.calendar();
    if (calendar.empty() || !calendar[machine]) return {&always, 1};
    return *calendar[machine];
}

/// The last time at which a job may end on a machine: its due date, unless the objective lets it be late.
inline Time last_end(const Instance& instance, const Job& job, std::size_t machine) {
    const Time due = job.due[machine];
    return minimises(instance.objective()) && due != barred ? max_magnitude : due;
}

/// The first start from `ready` on at which so long a job lies within a period and ends by `limit`, or
/// `never`.
inline Time first_start(std::span<const Period> periods, Time ready, Time length, Time limit) {
    for (const Period& period : periods) {
        const Time start = std::max(ready, period.from);
        if (start + length > limit) break;
        if (start + length <= period.to) return start;
    }
    return never;
}

inline bool must_run(const Instance& instance, std::size_t job) {
    return minimises(instance.objective()) || instance.job(job).required;
}

/// All the machines, in order, but for this: n jobs use at most n, so no more than n alike ones are listed.
std::vector<std::size_t> machines_worth_trying(const Instance& instance, WorkMeter& meter);

/// What an oracle throws when no schedule is valid.
RequiredJobsClash no_valid_schedule(const Instance& instance);

}  // namespace smdd::definition
