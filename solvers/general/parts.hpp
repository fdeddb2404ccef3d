// Jobs that never compete for a machine, directly or through other jobs, are solved apart: the search for the
// whole would be the product of the searches for the parts.
#pragma once

#include "solvers/general/general.hpp"
#include "solvers/general/incumbent.hpp"
#include "solvers/general/problem.hpp"

namespace smdd::general {

/// For each job, the number of its part, from 0. Empty if there is only one. Two jobs are in one part if
/// their windows overlap on some machine.
std::vector<std::size_t> find_parts(const Problem& problem, WorkMeter& meter);

/// Gives each unfinished part a round in turn. Whatever it throws, the incumbent gets what the parts have
/// found.
void solve_parts(const Problem& problem, const std::vector<std::size_t>& part_of, const Budget& budget,
                 const Methods& methods, Incumbent& incumbent);

}  // namespace smdd::general
