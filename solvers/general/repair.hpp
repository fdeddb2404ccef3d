// Turns the machines' separate choices into a schedule.
#pragma once

#include "solvers/general/plan.hpp"
#include "solvers/general/relaxation.hpp"

namespace smdd::general {

/// Each job goes to the first machine that chose it and has room; then the others go wherever there is room,
/// those with the largest multipliers first. Choices that make a schedule as they are lose nothing.
void repair(const Problem& problem, const Node& node, const Relaxed& relaxed, const Multipliers& multipliers,
            Plan& plan, WorkMeter& meter);

}  // namespace smdd::general
