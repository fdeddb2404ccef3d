// The fluid relaxation: an item may run in part, for that part of its profit, and on several machines at
// once.
#pragma once

#include <vector>

#include "solvers/general/machine/item.hpp"
#include "solvers/general/metered_sort.hpp"

namespace smdd::general {

/// For each item, what a unit of time before its due date is worth: the optimal dual of the relaxation, up to
/// rounding. The prices never rise along the list. Ignores release times and `forced`. O(n log n).
std::vector<double> time_prices(const Items& items, std::size_t machines, WorkMeter& meter);

inline double density(const Item& item) {
    return static_cast<double>(item.profit) / static_cast<double>(item.length);
}

}  // namespace smdd::general
