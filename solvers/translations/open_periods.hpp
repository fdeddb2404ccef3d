// A machine that is open in several periods is several machines, each with releases and due dates clipped to
// its period. So no solver need know of calendars.
#pragma once

#include <span>

#include "solvers/solver.hpp"

namespace smdd {

/// In order. A machine that never closes has one, which is all of time.
std::span<const Period> periods_of(const Instance& instance, std::size_t machine);

/// Splits the machines, and restates `solver`'s answer for the instance. For the weight on time. Throws
/// OutOfReach if there are too many pairs of a job and a period.
Answer solve_by_periods(const Instance& instance, const Solver& solver, const Budget& budget);

}  // namespace smdd
