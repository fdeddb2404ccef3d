#include "solvers/fast/slot_prices.hpp"

namespace smdd::fast {

SlotPrices::SlotPrices(const std::vector<Weight>& by_slot) {
    ranked_.reserve(by_slot.size());
    for (const Weight price : by_slot) ranked_.push_back({price, size()});
    std::sort(ranked_.begin(), ranked_.end());
    index_ranks();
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

// Most slots rise by nothing or by the same amount, so the two kinds are usually in order already.
void SlotPrices::move(const std::vector<Weight>& rises, Weight fall) {
    std::vector<Entry> risen;
    std::vector<Entry> others;
    for (Index rank = 0; rank < size(); ++rank) {
        (rises[rank] > 0 ? risen : others).push_back({price_at(rank) + rises[rank] - fall, slot_at(rank)});
    }
    if (!std::is_sorted(risen.begin(), risen.end())) std::sort(risen.begin(), risen.end());
    std::merge(risen.begin(), risen.end(), others.begin(), others.end(), ranked_.begin());
    index_ranks();
}

void SlotPrices::index_ranks() {
    std::vector<Index> ranks(size());
    for (Index rank = 0; rank < size(); ++rank) ranks[slot_at(rank)] = rank;
    ranks_ = MinTree(ranks);
}

}  // namespace smdd::fast
