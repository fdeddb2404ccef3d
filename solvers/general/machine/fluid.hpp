// The linear relaxation of one machine without release times: an item may run in part, for that part of its
// profit. With one due date this is Dantzig's bound for the knapsack problem.
#pragma once

#include <vector>

#include "model/work_meter.hpp"
#include "solvers/general/machine/item.hpp"

namespace smdd::general {

/// An optimal solution and its dual, up to rounding. Both have an entry for each item.
struct FluidSolution {
    /// How much of its length runs.
    std::vector<Time> amounts;
    /// What a unit of time before its due date is worth. The prices never rise along the list.
    std::vector<double> prices;
};

/// For one machine with the speed of `machines`. Ignores release times and `forced`. O(n log n).
FluidSolution solve_fluid(const Items& items, std::size_t machines, WorkMeter& meter);

/// Prices are rounded to this many binary places, and whatever is worked out from them is exact.
inline constexpr int price_places = 50;

/// An item's profit less the price of its time, shifted left by `price_places`.
Wide margin(const Item& item, double price);

/// With any prices that never rise along the list, a choice pays no more for its items' time than all the
/// time is worth. So its profit is at most this: the worth of all time plus the positive margins, shifted
/// likewise.
Wide dual_bound(const Items& items, const std::vector<double>& prices);

/// Adds to `choice` the items that mostly run, with a profit that is no less than that of any set that can
/// run.
void choose_by_fluid(const Items& items, Choice& choice, WorkMeter& meter);

inline double density(const Item& item) {
    return static_cast<double>(item.profit) / static_cast<double>(item.length);
}

}  // namespace smdd::general
