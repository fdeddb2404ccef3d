// List scheduling: each job in turn goes to the end of the machine where it adds least.
#pragma once

#include <smdd/schedule.hpp>

namespace smdd::tardiness {

/// Starts the jobs of a partial schedule as early as their order allows, and adds the others after them, by
/// due date. O(nm + n log n), or O(n log n) on identical machines.
Schedule complete(const Instance& instance, Schedule partial);

/// The best of three orders: by due date, by weight for length (Smith's rule), and by a dispatching rule that
/// weighs the two as time passes (the weighted modified due date).
Schedule list_schedule(const Instance& instance);

}  // namespace smdd::tardiness
