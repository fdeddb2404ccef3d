// The outer loop of Algorithm 1 and of Theorem 8: guess how many jobs of each length are on time, and take
// those of each length that are due latest.
#pragma once

#include <functional>
#include <optional>

#include "solvers/paper/edd.hpp"
#include "solvers/paper/limits.hpp"
#include "solvers/solver.hpp"

namespace smdd {

/// What the paper's Section 5 assumes: P || sum (1 - U_j), on lengths that are not restricted here.
Refusal needs_job_due_dates_only(const Instance& instance);

/// Hands out the latest-due jobs of each length.
class LatestDue {
public:
    explicit LatestDue(const Instance& instance);

    /// How many jobs there are of each distinct length, by increasing length.
    std::vector<std::size_t> available() const;

    /// For each length, that many of its latest-due jobs; all in EDD order.
    JobList choose(const std::vector<std::size_t>& counts) const;

private:
    const Instance& instance_;
    std::vector<JobList> by_length_;
};

/// Start times for jobs in EDD order, such that all are on time and each starts at 0 or when another ends.
using Starts = std::vector<Time>;
using PlaceAll = std::function<std::optional<Starts>(const JobList&)>;

/// Tries every guess, the largest totals first, and returns the first whose jobs can all be placed.
Answer best_guess(const Instance& instance, WorkMeter& meter, const PlaceAll& place_all);

}  // namespace smdd
