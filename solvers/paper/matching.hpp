// Theorem 1: unit jobs whose release times, due dates and weights may all depend on the machine.
#pragma once

#include "solvers/solver.hpp"

namespace smdd {

extern const Solver matching_solver;

/// Which n slots each machine offers. A job in slot t runs from t - 1 to t.
enum class Slots {
    /// 1..n, which is enough only without release times.
    as_printed,
    /// t_k = max(t_(k-1), r_(k)) + 1, over the machine's sorted release times.
    repaired,
};

/// One machine's n slots, each by the time at which it ends, in increasing order.
std::vector<Time> slot_ends(const Instance& instance, std::size_t machine, Slots kind);

/// The schedule that a maximum-weight matching of jobs to slots gives, before the left shift.
Schedule match_jobs_to_slots(const Instance& instance, Slots kind, const Budget& budget = {});

/// Starts each job of a valid schedule as early as its release and its machine's order allow. Any lengths.
Schedule shift_left(const Instance& instance, Schedule schedule);

}  // namespace smdd
