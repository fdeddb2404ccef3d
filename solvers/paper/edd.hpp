// Earliest due date first: the order in which the paper's algorithms consider jobs.
#pragma once

#include <algorithm>
#include <numeric>

#include <smdd/instance.hpp>

namespace smdd {

/// All the jobs by their due dates on one machine, ties in the order of the input.
inline std::vector<std::size_t> edd_order(const Instance& instance, std::size_t machine = 0) {
    std::vector<std::size_t> order(instance.jobs().size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t j) { return instance.job(j).due[machine]; });
    return order;
}

}  // namespace smdd
