// A schedule, and the one checker that says whether it is valid.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <smdd/instance.hpp>

namespace smdd {

/// A job that runs, by its position and its machine's position, both from 0.
struct Placement {
    std::size_t job = 0;
    std::size_t machine = 0;
    Time start = 0;

    bool operator==(const Placement&) const = default;
};

/// The jobs that run, in any order. Every job that is not listed is rejected.
using Schedule = std::vector<Placement>;

/// A rule that a schedule breaks.
struct Violation {
    enum class Rule {
        unknown_job,
        unknown_machine,
        repeated_job,
        barred_machine,
        early,
        late,  ///< Past the due date; or under a tardiness objective, so late that 64 bits cannot count it.
        overlap,
        closed,          ///< The job lies within no open period.
        missing_job,     ///< A job that must run is not listed. `entry` is then the schedule's size.
        kept_job_moved,  ///< In a new plan, a job that had started is not where it was.
        before_now,      ///< In a new plan, another job starts before the time of planning.
    };

    Rule rule = Rule::unknown_job;
    std::size_t entry = 0;        ///< The position in the schedule of the placement at fault.
    std::size_t other_entry = 0;  ///< For `repeated_job` and `overlap`, the placement that it clashes with.
    std::string message;
    std::size_t job = 0;  ///< The job at fault.
};

/// The first rule that the schedule breaks, or nothing if it is valid. Safe on any numbers. O(k log k).
std::optional<Violation> find_violation(const Instance& instance, const Schedule& schedule);

/// A valid schedule's value under the instance's objective: its total weight, or its tardiness.
Weight value_of(const Instance& instance, const Schedule& schedule);

}  // namespace smdd
