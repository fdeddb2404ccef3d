// Wrong solvers of the kinds that people write, to measure the checker by. None shares code with its rivals.
#pragma once

#include <smdd/check.hpp>

namespace smdd::zoo {

enum class Rarity { ordinary, rare };

struct Animal {
    std::string name;
    Rarity rarity;
    /// Whether no rival takes a shortcut of this kind.
    bool held_out;
    /// The fewest jobs in any failure that long runs have found.
    std::size_t fewest_jobs;
    Family family;
    std::function<Weight(const Instance&)> solve;

    std::uint64_t allowed_cases() const { return rarity == Rarity::ordinary ? 200 : 20'000; }
};

const std::vector<Animal>& animals();

}  // namespace smdd::zoo
