// The exact gap for given lengths and machines, beside the two bounds that are proved.
#pragma once

#include "model/budget.hpp"
#include "properties/claims/report.hpp"

namespace smdd {

inline constexpr Time longest_gap_length = 1'000'000'000;

/// Throws InputError unless there is a length and each is from 1 to `longest_gap_length`. If the search stops
/// short, the finding says what is known.
GapFinding find_gap(std::vector<Time> lengths, std::size_t machines, const Budget& budget = {});

}  // namespace smdd
