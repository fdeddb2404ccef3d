// The solver for every instance, for the methods that reduce their problem to another.
#pragma once

#include "solvers/solver.hpp"

namespace smdd {

/// Throws RequiredJobsClash, with all the required jobs, if they cannot all be on time, and OutOfReach if the
/// budget is spent before that is known.
extern const Solver auto_solver;

}  // namespace smdd
