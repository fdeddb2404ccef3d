// A first schedule and a first bound, in one pass over the instance and O(n log n) more.
#pragma once

#include <vector>

#include "solvers/general/incumbent.hpp"
#include "solvers/general/metered_sort.hpp"
#include "solvers/general/scale.hpp"

namespace smdd::general {

/// What the initial learns, for the later methods to start from.
struct InitialBounds {
    Scale scale;
    /// A multiplier for each job.
    std::vector<Weight> multipliers;
    /// Due dates in increasing order, and what a unit of time just before each is worth, in `scale.unit`s.
    std::vector<Time> dues;
    std::vector<double> prices;

    double price_before(Time due) const;
};

/// The instance's total weight must be positive.
InitialBounds find_initial_bounds(const Instance& instance, Incumbent& incumbent, WorkMeter& meter);

}  // namespace smdd::general
