// A first schedule and a first bound, in one pass over the instance and O(n log n) more.
#pragma once

#include <vector>

#include "solvers/general/effort.hpp"
#include "solvers/general/record.hpp"
#include "solvers/general/scale.hpp"

namespace smdd::general {

/// What the opening learns, for the later methods to start from.
struct Opening {
    Scale scale;
    /// A multiplier for each job.
    std::vector<Weight> multipliers;
    /// Due dates in increasing order, and what a unit of time just before each is worth, in `scale.unit`s.
    std::vector<Time> dues;
    std::vector<double> prices;

    double price_before(Time due) const;
};

/// The instance's total weight must be positive.
Opening open(const Instance& instance, Record& record, Effort& effort);

}  // namespace smdd::general
