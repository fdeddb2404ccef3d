#pragma once

#include <cstdint>

#include "model/budget.hpp"

namespace smdd {

/// Counts the steps of a brute-force search, and throws OutOfReach after a few seconds' worth.
class Steps {
public:
    void take(std::uint64_t steps = 1) {
        taken_ += steps;
        if (taken_ > most) throw OutOfReach("the input is too large to try every schedule of it");
    }

private:
    static constexpr std::uint64_t most = 200'000'000;
    std::uint64_t taken_ = 0;
};

/// Keeps the recursion of such a search shallow.
inline void require_few(std::size_t things) {
    constexpr std::size_t most = 64;
    if (things > most) throw OutOfReach("the input is too large to try every schedule of it");
}

}  // namespace smdd
