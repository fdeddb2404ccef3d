// The SMT oracle, for every variant.
#pragma once

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd {

/// An optimal schedule: Z3 gives a witness that the schedule checker accepts, and shows that no schedule is
/// worth one more. Throws OutOfReach on an instance too large to encode, on `unknown`, and when the budget is
/// spent; without a deadline it allows itself a minute.
Answer z3_optimum(const Instance& instance, const Budget& budget = {});

}  // namespace smdd
