// Brute force over schedules that are built one job at a time, in the order of their due dates, with the
// loads kept close together. The gap is the largest load minus the smallest. Release times and weights are
// ignored.
//
// Each function throws OutOfReach if there is too much to try.
#pragma once

#include <functional>
#include <optional>
#include <set>

#include <smdd/schedule.hpp>

namespace smdd {

using JobOrder = std::vector<std::size_t>;

/// Every order of the jobs by due date: ties go in every order, but equal jobs are not told apart. For due
/// dates that do not depend on the machine. Stops when the visitor returns false.
void for_each_edd_order(const Instance& instance, const std::function<bool(const JobOrder&)>& visit);

/// A schedule of `count` on-time jobs, added in this order, with at most this gap after each.
std::optional<Schedule> schedule_within_gap(const Instance& instance, const JobOrder& order, Time gap,
                                            std::size_t count);

/// The same for due dates that depend on the machine: jobs are added in the order of their due dates on the
/// machines that run them, ties in whichever order helps.
std::optional<Schedule> schedule_within_gap(const Instance& instance, Time gap, std::size_t count);

/// For each j from 0, the sorted loads that the first j jobs can reach, all on time and within the gap.
std::vector<std::set<std::vector<Time>>> reachable_loads(const Instance& instance, const JobOrder& order,
                                                         Time gap);

/// Whether the gap rules anything out: with the jobs before it on time and within the gap, some job could be
/// added on time and break it.
bool gap_prunes(const Instance& instance, const JobOrder& order, Time gap);

}  // namespace smdd
