// What it would cost to insist on one job.
//
// The job is first put where it pushes out the least weight. If that loses L against the bound, a bonus of L
// + 1 on the job's weight puts it into every optimal schedule, and one more solve gives the exact cost.
#pragma once

#include <optional>
#include <vector>

#include "solvers/solver.hpp"

namespace smdd {

/// Nothing if the job fits on no machine. `answer` must be valid and sorted by machine. Where the solver
/// cannot finish, or the bonus would overflow, the range is wider but still true.
std::optional<Forcing> force_job(const Instance& instance, const Answer& answer, std::size_t job,
                                 const Solver& solver, const Budget& budget = {});

}  // namespace smdd
