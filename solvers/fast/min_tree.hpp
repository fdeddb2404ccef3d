#pragma once

#include <algorithm>

#include "solvers/fast/remaining.hpp"

namespace smdd::fast {

/// A list of numbers that finds the least in any span in O(log n). `none` counts as the largest.
class MinTree {
public:
    MinTree() = default;

    explicit MinTree(const std::vector<Index>& values) : size_(values.size()), nodes_(2 * size_) {
        std::ranges::copy(values, nodes_.begin() + static_cast<std::ptrdiff_t>(size_));
        for (std::size_t node = size_; node-- > 1;) update(node);
    }

    Index operator[](Index at) const { return nodes_[size_ + at]; }

    Index least_in(Span span) const {
        Index least = none;
        // Taking in both ends at every level counts some values twice, which a minimum forgives, and saves
        // two branches that cannot be predicted.
        for (std::size_t left = size_ + span.first, right = size_ + span.last; left < right;
             left = (left + 1) / 2, right /= 2) {
            least = std::min({least, nodes_[left], nodes_[right - 1]});
        }
        return least;
    }

    void erase(Index at) {
        nodes_[size_ + at] = none;
        for (std::size_t node = (size_ + at) / 2; node > 0; node /= 2) update(node);
    }

private:
    void update(std::size_t node) { nodes_[node] = std::min(nodes_[2 * node], nodes_[2 * node + 1]); }

    std::size_t size_ = 0;
    std::vector<Index> nodes_;  // node k covers nodes 2k and 2k + 1, and the values are the second half
};

}  // namespace smdd::fast
