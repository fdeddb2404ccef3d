// Approximation guarantees, in exact arithmetic.
#pragma once

#include <smdd/check.hpp>

#include "model/wide.hpp"

namespace smdd::checking {

/// Reads "0.75" or "3/4". Throws InputError unless it is from 0 to 1.
Ratio parse_ratio(std::string_view text);

inline bool is_valid(Ratio ratio) {
    return ratio.denominator > 0 && ratio.numerator >= 0 && ratio.numerator <= ratio.denominator;
}

inline bool asks_for_optimum(Ratio ratio) { return ratio.numerator == ratio.denominator; }

inline bool reaches(Weight value, Ratio ratio, Weight optimum) {
    return Wide{value} * ratio.denominator >= Wide{optimum} * ratio.numerator;
}

inline std::string to_string(Ratio ratio) {
    return std::to_string(ratio.numerator) + "/" + std::to_string(ratio.denominator);
}

}  // namespace smdd::checking
