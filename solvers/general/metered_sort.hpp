#pragma once

#include <algorithm>
#include <vector>

#include "model/work_meter.hpp"

namespace smdd::general {

/// A sort that the meter can stop on the way. `less` must leave no ties.
template <class T, class Less>
void metered_sort(std::vector<T>& values, WorkMeter& meter, Less less) {
    std::sort(values.begin(), values.end(), [&](const T& a, const T& b) {
        meter.spend(4);
        return less(a, b);
    });
}

}  // namespace smdd::general
