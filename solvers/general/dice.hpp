// Random numbers that are the same in every run and with every standard library.
#pragma once

#include <cstdint>

#include "model/wide.hpp"

namespace smdd::general {

/// A linear congruential generator with Knuth's constants, read from its high bits.
class Dice {
public:
    std::uint64_t below(std::uint64_t count) {
        return static_cast<std::uint64_t>(Wide{next()} * count >> 32);
    }

    /// Strictly between 0 and 1.
    double fraction() { return (static_cast<double>(next()) + 0.5) * 0x1p-32; }

    template <class List>
    auto one_of(const List& list) {
        return list[below(list.size())];
    }

private:
    std::uint32_t next() {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U;
        return static_cast<std::uint32_t>(state_ >> 32);
    }

    std::uint64_t state_ = 0;
};

}  // namespace smdd::general
