// Keeps the paper's solvers, which are written to be read, from running for hours or filling memory.
#pragma once

#include "model/work_meter.hpp"

namespace smdd {

inline constexpr const char* too_large_for_reference =
    "the instance is too large for this reference algorithm; use 'auto'";

/// Throws OutOfReach past `limit` steps. The budget must outlive the meter.
inline WorkMeter reference_meter(const Budget& budget, Work limit) {
    constexpr Work steps_between_clock_reads = 1U << 14U;
    return WorkMeter(budget, steps_between_clock_reads, limit, too_large_for_reference);
}

/// Throws OutOfReach unless a table or a graph is `small_enough` to build.
inline void require_reach(bool small_enough) {
    if (!small_enough) throw OutOfReach(too_large_for_reference);
}

}  // namespace smdd
