// Lawler and Moore's dynamic programme on sparse states, for times of any size.
#pragma once

#include "solvers/general/machine/item.hpp"
#include "solvers/general/metered_sort.hpp"

namespace smdd::general {

/// Adds the best set of items to `choice`. The items have positive profits and no release times, and none is
/// forced. Keeps at most 2^(n/2) states at a time, and no more than there are times or profits.
Outcome choose_by_frontiers(const Items& items, Choice& choice, WorkMeter& meter);

}  // namespace smdd::general
