// The rules of planning again: which jobs of the old plan stay, and when a new plan is valid.
#pragma once

#include <optional>
#include <vector>

#include <smdd/answer.hpp>

namespace smdd {

/// The jobs of the old plan that start before `now`, judged by the instance as it is now.
struct StartedJobs {
    /// Those that stay where they are.
    Schedule kept;
    /// Those that a breakdown stopped. They count as not started, and may run again from the beginning. Such
    /// a job's machine closed before it could end; or it is still running, on a machine where it is now
    /// barred or would be late.
    Schedule interrupted;
    /// Any other fault, which shows that the plan does not belong to the instance. Its entries are positions
    /// in `kept`.
    std::optional<Violation> fault;
};

StartedJobs started_jobs(const Instance& instance, const Replan& replan);

/// The same, but a fault throws InputError.
StartedJobs valid_started_jobs(const Instance& instance, const Replan& replan);

/// The first rule that a new plan breaks: those of any schedule, then that it has the `kept` jobs where they
/// were and starts no other before `now`.
std::optional<Violation> find_violation(const Instance& instance, const Schedule& schedule,
                                        const Schedule& kept, Time now);

}  // namespace smdd
