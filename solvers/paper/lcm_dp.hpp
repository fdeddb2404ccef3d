// Theorem 8: any set P of lengths, due dates that do not depend on the machine.
#pragma once

#include "solvers/solver.hpp"

namespace smdd {

extern const Solver lcm_dp_solver;

/// lcm(P), or `max_magnitude` if that is smaller: no load exceeds it.
Time lcm_of(const std::vector<Time>& lengths);

/// The gap between loads that Theorem 8 shows to be enough, lcm(P)·(|P| + 1), capped in the same way.
Time theorem8_gap(const std::vector<Time>& lengths);

}  // namespace smdd
