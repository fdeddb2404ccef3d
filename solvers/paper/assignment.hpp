// The Hungarian method: the maximum-weight matching that Theorem 1 calls for.
#pragma once

#include "solvers/paper/limits.hpp"

namespace smdd {

/// Gives each row a column of its own, for the largest total weight. There must be at least as many columns
/// as rows. O(rows^2·columns), in exact arithmetic.
std::vector<std::size_t> best_assignment(const std::vector<std::vector<Weight>>& weight, WorkMeter& meter);

}  // namespace smdd
