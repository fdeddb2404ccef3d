// The problem: jobs, parallel machines, and due dates, release times and weights that may depend on both.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <utility>
#include <vector>

namespace smdd {

using Time = std::int64_t;
using Weight = std::int64_t;

/// No length, time or weight is larger in magnitude, so any two can be added or subtracted in 64 bits.
inline constexpr std::int64_t max_magnitude = 4'000'000'000'000'000'000;

/// The due date of a job on a machine that may not run it: earlier than every real due date.
inline constexpr Time barred = -max_magnitude - 1;

/// Input that is malformed or out of range. The message names the place and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// One number for all machines (`4`), or a list with a number for each (`{4, 7}`).
class PerMachine {
public:
    PerMachine(std::int64_t everywhere = 0) : everywhere_(everywhere) {}
    PerMachine(std::vector<std::int64_t> each) : each_(std::move(each)) {}
    PerMachine(std::initializer_list<std::int64_t> each) : each_(each) {}

    std::int64_t operator[](std::size_t machine) const {
        return each_.empty() ? everywhere_ : each_[machine];
    }

    /// Whether the value was given as a list, even one of equal numbers.
    bool is_list() const { return !each_.empty(); }
    const std::vector<std::int64_t>& list() const { return each_; }

    /// Whether two machines have different numbers.
    bool varies() const;

    bool operator==(const PerMachine&) const = default;

private:
    std::int64_t everywhere_ = 0;
    std::vector<std::int64_t> each_;
};

struct Job {
    Time length = 1;
    PerMachine due = 0;
    PerMachine release = 0;
    PerMachine weight = 1;

    /// The first moment at which the job may start on a machine. Time starts at 0.
    Time earliest(std::size_t machine) const { return std::max<Time>(release[machine], 0); }

    /// Whether the job would be on time if it had the machine to itself.
    bool fits(std::size_t machine) const { return earliest(machine) + length <= due[machine]; }

    /// The most that the job can earn: its largest weight on a machine where it fits, or 0.
    Weight best_weight() const;

    bool operator==(const Job&) const = default;
};

/// An instance is valid once built: it has a machine, lengths are positive, weights are not negative, lists
/// have one entry for each machine, numbers are within `max_magnitude`, and the best weights add up within 64
/// bits.
///
/// The number of machines can be far larger than the input, when no job has a list.
class Instance {
public:
    /// Throws InputError.
    Instance(std::size_t machines, std::vector<Job> jobs);
    Instance() = default;

    std::size_t machines() const { return machines_; }
    const std::vector<Job>& jobs() const { return jobs_; }
    const Job& job(std::size_t index) const { return jobs_[index]; }

    /// The sum of the jobs' best weights: no schedule is worth more.
    Weight total_weight() const { return total_weight_; }

    bool operator==(const Instance&) const = default;

private:
    std::size_t machines_ = 1;
    std::vector<Job> jobs_;
    Weight total_weight_ = 0;
};

}  // namespace smdd
