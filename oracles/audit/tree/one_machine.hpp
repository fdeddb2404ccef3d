// The most that one machine can earn by choosing alone.
#pragma once

#include <optional>
#include <vector>

#include "model/wide.hpp"
#include "oracles/audit/tree/memory_limit.hpp"

namespace smdd::tree_audit {

/// A task fits if it runs alone, and gains something unless it is forced. A list of tasks is in order of due
/// date, and their gains, without signs, add up within 64 bits.
struct Task {
    Time release = 0;
    Time length = 1;
    Time due = 0;
    Weight gain = 0;
    bool forced = false;

    bool operator==(const Task&) const = default;
};

using Tasks = std::vector<Task>;

/// For tasks that are all released at 0: exactly the most, or nothing if the forced tasks cannot all run.
///
/// Swapping two neighbours into order of due date keeps both on time, so only that order is tried.
std::optional<Weight> most_in_order(Tasks tasks, WorkMeter& meter);

/// For the same tasks, no less than the most, in O(n log n): the bound of the linear relaxation.
Wide most_by_prices(Tasks tasks, WorkMeter& meter);

/// Whether every task fills more than half of its window. Each is then running at its window's midpoint
/// whenever it starts, so any that run do so in the order of those midpoints.
bool has_fixed_order(const Tasks& tasks);

/// For such tasks, with positive gains: exactly the most, or nothing if the forced tasks cannot all run.
std::optional<Wide> most_in_fixed_order(Tasks tasks, WorkMeter& meter);

/// For tasks with positive gains and any releases: no less than the most, or nothing only if the forced tasks
/// cannot all run.
///
/// The releases cut time into periods. Two neighbours that start in one period are both released, so they too
/// can be swapped into the list's order; each swap undoes an inversion, so this ends. Hence any set that can
/// run can do so with each period's starts in the list's order. The bound is the best such run when a task
/// may appear once in every period, and is forced only if it can start in just one; or the sum of the gains,
/// if that is less.
std::optional<Wide> most_by_periods(const Tasks& tasks, WorkMeter& meter);

inline constexpr std::size_t most_to_order = 64;

/// For at most `most_to_order` tasks with positive gains and any releases: exactly the most, or nothing if
/// the forced tasks cannot all run. Far slower than the others.
std::optional<Wide> most_in_any_order(const Tasks& tasks, WorkMeter& meter);

}  // namespace smdd::tree_audit
