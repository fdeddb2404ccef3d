// Counts work. The count, never the clock, shares time between the methods, so that runs repeat exactly; the
// clock only ends the run.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "model/budget.hpp"

namespace smdd::general {

/// Unwinds the search when the budget is spent, or the next step would not fit in memory.
struct Stopped {};

/// A unit is very roughly a nanosecond.
using Work = std::uint64_t;

class Effort {
public:
    explicit Effort(const Budget& budget) : budget_(budget) {}

    /// Throws Stopped.
    void spend(Work work) {
        done_ += work;
        if (done_ < next_look_) return;
        next_look_ = done_ + between_looks;
        if (budget_.spent()) throw Stopped{};
    }

    Work done() const { return done_; }

private:
    static constexpr Work between_looks = 500'000;

    const Budget& budget_;
    Work done_ = 0;
    Work next_look_ = between_looks;
};

/// A sort that can be stopped on the way. `less` must leave no ties.
template <class T, class Less>
void paced_sort(std::vector<T>& values, Effort& effort, Less less) {
    std::sort(values.begin(), values.end(), [&](const T& a, const T& b) {
        effort.spend(4);
        return less(a, b);
    });
}

}  // namespace smdd::general
