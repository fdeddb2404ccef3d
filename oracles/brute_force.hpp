// The limits of a search that tries everything. Past them it throws OutOfReach.
#pragma once

#include "model/work_meter.hpp"

namespace smdd {

inline constexpr const char* too_large_for_brute_force = "the input is too large to try every schedule of it";

/// Allows a few seconds' worth of steps, the same number in every run.
inline WorkMeter brute_force_meter() {
    static const Budget no_deadline;
    constexpr Work interval = 1'000'000;
    constexpr Work limit = 200'000'000;
    return WorkMeter(no_deadline, interval, limit, too_large_for_brute_force);
}

/// Keeps the recursion shallow.
inline void require_few(std::size_t things) {
    constexpr std::size_t most = 64;
    if (things > most) throw OutOfReach(too_large_for_brute_force);
}

}  // namespace smdd
