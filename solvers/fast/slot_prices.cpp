#include "solvers/fast/slot_prices.hpp"

namespace smdd::fast {

SlotPrices::SlotPrices(const std::vector<Weight>& by_slot) : least_rank_(2 * by_slot.size()) {
    ranked_.reserve(by_slot.size());
    for (const Weight price : by_slot) ranked_.push_back({price, size()});
    std::sort(ranked_.begin(), ranked_.end());
    index_ranks();
}

Index SlotPrices::cheapest(Span window) const {
    Index least = none;
    std::size_t left = ranked_.size() + window.first;
    std::size_t right = ranked_.size() + window.last;
    // Taking in both ends at every level counts some slots twice, which a minimum forgives, and saves two
    // branches that cannot be predicted.
    for (; left < right; left = (left + 1) / 2, right /= 2) {
        least = std::min({least, least_rank_[left], least_rank_[right - 1]});
    }
    return least;
}

Span SlotPrices::all_cheapest(Span window, Index first) const {
    const auto begin = ranked_.begin() + first;
    const auto limit = begin + std::min(window.last - slot_at(first), size() - first);
    const auto end = std::lower_bound(begin, limit, Entry{price_at(first), window.last});
    return {first, first + static_cast<Index>(end - begin)};
}

void SlotPrices::double_all() {
    for (Entry& entry : ranked_) entry.price *= 2;
}

void SlotPrices::move(const std::vector<bool>& chosen, Weight change) {
    std::vector<Entry> moved;
    std::vector<Entry> kept;
    for (Index rank = 0; rank < size(); ++rank) {
        if (chosen[rank]) {
            moved.push_back({price_at(rank) + change, slot_at(rank)});
        } else {
            kept.push_back(ranked_[rank]);
        }
    }
    std::merge(moved.begin(), moved.end(), kept.begin(), kept.end(), ranked_.begin());
    index_ranks();
}

void SlotPrices::index_ranks() {
    for (Index rank = 0; rank < size(); ++rank) least_rank_[size() + slot_at(rank)] = rank;
    for (std::size_t node = size(); node-- > 1;) {
        least_rank_[node] = std::min(least_rank_[2 * node], least_rank_[2 * node + 1]);
    }
}

}  // namespace smdd::fast
