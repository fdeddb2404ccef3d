// The exhaustive oracle, for every variant and objective.
#pragma once

#include "model/answer.hpp"
#include "model/budget.hpp"

namespace smdd {

/// An optimal schedule, found by trying every set of jobs on every machine in every order. Throws
/// RequiredJobsClash, with all the jobs that must run, if no schedule is valid.
///
/// O(m·3^n) time and O(m·2^n) memory. That reaches 22 jobs on one or two machines and about 18 on more; past
/// it, or when the budget is spent, it throws OutOfReach.
Answer enumerate(const Instance& instance, const Budget& budget = {});

}  // namespace smdd
