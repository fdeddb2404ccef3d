// Budgets for a solve within a solve.
#pragma once

#include <limits>

#include "model/budget.hpp"

namespace smdd {

/// Infinite if there is no deadline.
inline double seconds_left_of(const Budget& budget) {
    if (!budget.deadline) return std::numeric_limits<double>::infinity();
    return std::max(std::chrono::duration<double>(*budget.deadline - Budget::Clock::now()).count(), 0.0);
}

/// The same limits, and at most so many seconds. It has no target and reports no progress, since the inner
/// problem's values mean something else.
inline Budget sub_budget(const Budget& budget, double seconds = std::numeric_limits<double>::infinity()) {
    Budget inner = budget;
    if (seconds < seconds_left_of(budget)) inner.deadline = Budget::seconds(seconds).deadline;
    inner.target.reset();
    inner.progress = nullptr;
    return inner;
}

}  // namespace smdd
