// The two greedy rules that Section 5 of the paper shows to be suboptimal. Both take the jobs in EDD order
// and reject one that would be late. They cover what `lcm-dp` covers, in O(n log n).
#pragma once

#include "solvers/solver.hpp"

namespace smdd {

/// Each job goes to a least loaded machine.
extern const Solver least_loaded_solver;

/// Each job goes to the most loaded machine on which it is on time.
extern const Solver most_loaded_solver;

}  // namespace smdd
