// Every schedule of a small instance, for the statements that speak of all of them.
//
// Each function stops when the visitor returns false, and throws OutOfReach if there are too many.
#pragma once

#include <functional>

#include <smdd/schedule.hpp>

namespace smdd {

using ScheduleVisitor = std::function<bool(const Schedule&)>;

enum class Late { allowed, excluded };

/// Every sequence of distinct jobs on every single machine, each job started as early as it can. Unless late
/// jobs are allowed, those that the objective or a bar does not allow are left out.
void for_each_sequence(const Instance& instance, Late late, const ScheduleVisitor& visit);

/// Every choice of start times that keeps one machine's sequence in order, on time and within open periods.
void for_each_timing(const Instance& instance, Schedule sequence, const ScheduleVisitor& visit);

/// Every valid schedule in which each job starts as early as its machine's order allows.
void for_each_schedule(const Instance& instance, const ScheduleVisitor& visit);

}  // namespace smdd
