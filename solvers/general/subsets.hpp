// Dynamic programming over sets of jobs: the way out for a few jobs whose schedules are so nearly tied that
// no bound tells them apart. It leaves no certificate.
#pragma once

#include <optional>

#include "solvers/general/incumbent.hpp"
#include "solvers/general/problem.hpp"

namespace smdd::general {

/// About m · 3^n, or nothing if the problem is too large.
std::optional<Work> work_of_subsets(const Problem& problem);

/// Proves the incumbent.
void solve_by_subsets(const Problem& problem, Incumbent& incumbent, WorkMeter& meter);

}  // namespace smdd::general
