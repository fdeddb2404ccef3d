#include "model/replan.hpp"

#include <fmt/format.h>

#include "model/timeline.hpp"

namespace smdd {
namespace {

using Rule = Violation::Rule;

// A calendar that starts after the job has left out the past. It does not tell of a breakdown.
bool calendar_reaches_back(const Instance& instance, const Placement& at) {
    const std::vector<Period>& periods = *instance.calendar()[at.machine];
    return !periods.empty() && periods.front().from <= at.start;
}

bool was_interrupted(const Instance& instance, const Placement& at, Time now) {
    if (at.job >= instance.jobs().size() || at.machine >= instance.machines()) return false;
    const Wide end = end_of(instance, at);
    const bool running = end > now;
    if (!is_open(instance, at.machine, at.start, end)) return running || calendar_reaches_back(instance, at);
    const Time due = instance.job(at.job).due[at.machine];
    return running && (due == barred || (instance.objective() == Objective::on_time && end > due));
}

}  // namespace

StartedJobs started_jobs(const Instance& instance, const Replan& replan) {
    StartedJobs started;
    for (const Placement& at : replan.plan) {
        if (at.start >= replan.now) continue;
        (was_interrupted(instance, at, replan.now) ? started.interrupted : started.kept).push_back(at);
    }
    started.fault = find_violation(instance, started.kept);
    if (started.fault && started.fault->rule == Rule::missing_job) started.fault.reset();
    return started;
}

StartedJobs valid_started_jobs(const Instance& instance, const Replan& replan) {
    if (replan.now > max_magnitude || replan.now < -max_magnitude)
        throw InputError(fmt::format("now: {} is outside {}..{}", replan.now, -max_magnitude, max_magnitude));
    StartedJobs started = started_jobs(instance, replan);
    if (started.fault) {
        throw InputError(fmt::format(
            "the old plan does not fit the instance: {}. Leave the instance as it was for the time before "
            "now, or take that job out of the plan",
            started.fault->message));
    }
    return started;
}

std::optional<Violation> find_violation(const Instance& instance, const Schedule& schedule,
                                        const Schedule& kept, Time now) {
    if (auto violation = find_violation(instance, schedule)) return violation;
    const std::size_t nowhere = schedule.size();
    std::vector<std::size_t> entry_of(instance.jobs().size(), nowhere);
    for (std::size_t entry = 0; entry < schedule.size(); ++entry) entry_of[schedule[entry].job] = entry;
    std::vector<bool> is_kept(schedule.size());
    for (const Placement& was : kept) {
        const std::size_t entry = entry_of[was.job];
        if (entry == nowhere || schedule[entry] != was) {
            return Violation{Rule::kept_job_moved, entry, entry,
                             fmt::format("job {} started at {} on machine {}, and must stay there", was.job,
                                         was.start, was.machine),
                             was.job};
        }
        is_kept[entry] = true;
    }
    for (std::size_t entry = 0; entry < schedule.size(); ++entry) {
        const Placement& at = schedule[entry];
        if (is_kept[entry] || at.start >= now) continue;
        return Violation{Rule::before_now, entry, entry,
                         fmt::format("job {} starts at {}, but it is already {}", at.job, at.start, now),
                         at.job};
    }
    return std::nullopt;
}

}  // namespace smdd
