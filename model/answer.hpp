// What a solver returns, and what another program may claim.
#pragma once

#include <optional>
#include <string>

#include <smdd/schedule.hpp>

#include "model/certificate.hpp"

namespace smdd {

struct Answer {
    Schedule schedule;
    Weight value = 0;
    /// Always a true upper bound on the optimum.
    Weight bound = 0;
    std::string algorithm;
    Certificate certificate;

    bool optimal() const { return value == bound; }
};

/// The answer for a schedule that is known to be optimal.
inline Answer optimal_answer(const Instance& instance, Schedule schedule) {
    const Weight value = value_of(instance, schedule);
    return {.schedule = std::move(schedule), .value = value, .bound = value};
}

/// The answer for a valid schedule about which nothing more is known.
inline Answer feasible_answer(const Instance& instance, Schedule schedule) {
    const Weight value = value_of(instance, schedule);
    return {.schedule = std::move(schedule), .value = value, .bound = instance.total_weight()};
}

/// An answer as it was read: none of it is trusted. It has a value, a schedule, or both.
struct ClaimedAnswer {
    std::optional<Weight> value;
    std::optional<Schedule> schedule;
    std::optional<Weight> bound;
    bool says_optimal = false;
    Certificate certificate;
};

}  // namespace smdd
