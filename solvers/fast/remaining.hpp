#pragma once

#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

namespace smdd::fast {

/// Jobs and slots are numbered in 32 bits, which halves the memory that a search walks through.
using Index = std::uint32_t;
inline constexpr Index none = std::numeric_limits<Index>::max();

/// The numbers from `first` up to, but not including, `last`.
struct Span {
    Index first;
    Index last;
};

/// The numbers below a size, which are removed one by one. A union-find skips over the gaps.
class Remaining {
public:
    explicit Remaining(std::size_t size) : end_below_(size + 1) {
        std::iota(end_below_.begin(), end_below_.end(), Index{0});
    }

    void remove(Index number) { end_below_[number + 1] = number; }

    /// The largest number of the span that remains, or `none`.
    Index last_in(Span span) {
        if (end_below_[span.last] <= span.first) return none;
        Index end = span.last;
        while (end_below_[end] != end) end = end_below_[end] = end_below_[end_below_[end]];
        end_below_[span.last] = end;
        return end > span.first ? end - 1 : none;
    }

    /// The same, and removes it.
    Index take_last_in(Span span) {
        const Index number = last_in(span);
        if (number != none) remove(number);
        return number;
    }

private:
    std::vector<Index> end_below_;
};

}  // namespace smdd::fast
