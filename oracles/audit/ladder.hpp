// A bound for one machine that needs no certificate, because a good schedule suggests its own proof.
#pragma once

#include <smdd/schedule.hpp>

namespace smdd {

/// A true bound for an instance with one machine, whatever valid schedule is given as the hint. With equal
/// weights, no release times and Moore and Hodgson's schedule, it is the optimum. O(n log n).
Weight ladder_bound(const Instance& instance, const Schedule& hint);

}  // namespace smdd
