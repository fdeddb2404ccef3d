// Prices on slots, kept so that the cheapest slots of any window are a span again.
//
// The slots are ranked by price, and equal prices by position. The cheapest slots of a window then have
// consecutive ranks, and a tree of minima over the ranks finds the first of them in O(log n).
#pragma once

#include <smdd/instance.hpp>

#include "solvers/fast/min_tree.hpp"

namespace smdd::fast {

class SlotPrices {
public:
    explicit SlotPrices(const std::vector<Weight>& by_slot);

    Index size() const { return static_cast<Index>(ranked_.size()); }
    Index rank_of(Index slot) const { return ranks_[slot]; }
    Index slot_at(Index rank) const { return ranked_[rank].slot; }
    Weight price_at(Index rank) const { return ranked_[rank].price; }

    /// The rank of the first of the cheapest slots in a window, which must not be empty.
    Index cheapest(Span window) const { return ranks_.least_in(window); }

    /// The ranks of all the cheapest slots in a window, given the first.
    Span all_cheapest(Span window, Index first) const;

    void double_all();

    /// Raises the price at each rank by its own amount, and lowers all by `fall`.
    void move(const std::vector<Weight>& rises, Weight fall);

private:
    struct Entry {
        Weight price;
        Index slot;

        friend bool operator<(const Entry& a, const Entry& b) {
            return a.price != b.price ? a.price < b.price : a.slot < b.slot;
        }
    };

    void index_ranks();

    std::vector<Entry> ranked_;
    MinTree ranks_;  // by slot
};

}  // namespace smdd::fast
