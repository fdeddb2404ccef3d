// Random numbers that depend on the seed alone: the standard distributions differ between libraries.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <utility>
#include <vector>

namespace smdd {

/// SplitMix64 (Steele, Lea and Flood, 2014).
class Rng {
public:
    explicit Rng(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// From 0 to `count` - 1, or 0 if `count` is.
    std::size_t below(std::size_t count) {
        __extension__ using Product = unsigned __int128;
        return static_cast<std::size_t>((Product{next()} * count) >> 64U);
    }

    /// Both ends are included. An empty range gives `low`.
    std::int64_t between(std::int64_t low, std::int64_t high) {
        return high <= low ? low : low + static_cast<std::int64_t>(below(high - low + 1));
    }

    bool one_in(std::size_t odds) { return below(odds) == 0; }

    /// Strictly between 0 and 1.
    double fraction() { return (static_cast<double>(next() >> 12U) + 0.5) * 0x1p-52; }

    template <class List>
    auto pick(const List& list) {
        return list[below(list.size())];
    }

    template <class T>
    T one_of(std::initializer_list<T> choices) {
        return choices.begin()[below(choices.size())];
    }

    /// 0 to `count` - 1, shuffled.
    std::vector<std::size_t> permutation(std::size_t count) {
        std::vector<std::size_t> order(count);
        std::iota(order.begin(), order.end(), std::size_t{0});
        for (; count > 1; --count) std::swap(order[count - 1], order[below(count)]);
        return order;
    }

private:
    std::uint64_t state_;
};

}  // namespace smdd
