// Whether jobs of lengths 1 and 2 all meet their due dates on m identical machines.
//
// Let A_t and B_t count the 2-jobs and the 1-jobs that are due by t. They fit if and only if
//
//     A_t + B_t + A_u ≤ m·⌊(t + u)/2⌋    for all 0 ≤ t ≤ u.
//
// It is necessary: on each machine, add 2A_t + B_t ≤ t to 2A_u + B_t ≤ u, halve, and round down. It is
// sufficient: with the 2-jobs as late as they can be, Y_t = max(A_t, Y_(t+2) − m) of them are done by t, and
// the 1-jobs fit in the gaps if Y_0 = Y_1 = 0 and Y_t + Y_(t+1) + B_t ≤ m·t. Unfolding Y gives the above.
#pragma once

#include <optional>
#include <span>

#include "model/certificate.hpp"

namespace smdd {

/// Whether these jobs can all be on time together. They must have lengths 1 and 2, no release times, and due
/// dates that do not depend on the machine. O(k log k).
bool one_two_jobs_fit(const Instance& instance, const std::vector<std::size_t>& chosen);

/// A pair t ≤ u that breaks the inequality, or nothing. Unless t = 0, some 1-job is due by t.
/// The due dates are in increasing order, and none is negative. O(k).
std::optional<CountingCertificate::Cut> find_overload(std::span<const Time> ones, std::span<const Time> twos,
                                                      std::size_t machines);

}  // namespace smdd
