// What it would cost to insist on one job.
//
// The job is first put where it pushes out the least weight. If that loses L against the bound, a bonus of L
// + 1 on the job's weight puts it into every optimal schedule, and one more solve gives the exact cost.
#pragma once

#include <optional>
#include <vector>

#include "solvers/solver.hpp"

namespace smdd {

struct Forcing {
    /// The best schedule found that has the job, sorted by machine, and its value.
    Schedule schedule;
    Weight value = 0;
    /// The cost, which is the optimum less the most that a schedule with the job is worth, lies between
    /// these.
    Weight least_cost = 0;
    Weight most_cost = 0;
    /// The jobs that the first schedule has and this one lacks, and the reverse, the forced job apart.
    std::vector<std::size_t> dropped;
    std::vector<std::size_t> added;

    bool exact() const { return least_cost == most_cost; }
};

/// Nothing if the job fits on no machine. `answer` must be valid and sorted by machine. Where the solver
/// cannot finish, or the bonus would overflow, the range is wider but still true.
std::optional<Forcing> force_job(const Instance& instance, const Answer& answer, std::size_t job,
                                 const Solver& solver, const Budget& budget = {});

}  // namespace smdd
