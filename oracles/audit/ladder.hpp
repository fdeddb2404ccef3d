// A bound for one machine that needs no certificate, because a good schedule suggests its own proof. An
// audit's JSON calls this evidence `ladder`.
#pragma once

#include <smdd/schedule.hpp>

namespace smdd {

/// A true bound on the weight on time with one machine, whatever valid schedule is the hint. With equal
/// weights, no release times and Moore and Hodgson's schedule, it is the optimum. O(n log n).
Weight ladder_bound(const Instance& instance, const Schedule& hint);

}  // namespace smdd
