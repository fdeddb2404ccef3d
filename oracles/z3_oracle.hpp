// The SMT oracle, for every variant and objective.
#pragma once

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd {

/// An optimal schedule: Z3 gives a witness that the schedule checker accepts, and shows that no schedule is
/// better. Throws RequiredJobsClash, with all the jobs that must run, if no schedule is valid. Throws
/// OutOfReach on an instance too large to encode, on `unknown`, and when the budget is spent; without a
/// deadline it allows itself a minute.
Answer z3_optimum(const Instance& instance, const Budget& budget = {});

}  // namespace smdd
