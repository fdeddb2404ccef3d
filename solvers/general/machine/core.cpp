// Leaving out an item with a positive margin, or taking one with a negative margin, lowers the dual bound of
// fluid.hpp by that margin. So an item whose margin exceeds the gap is decided.
#include "solvers/general/machine/core.hpp"

#include "solvers/general/machine/fluid.hpp"
#include "solvers/general/metered_sort.hpp"

namespace smdd::general {

Cores::Cores(const Items& items, WorkMeter& meter) : items_(items) {
    const std::vector<double> prices = solve_fluid(items, 1, meter).prices;
    bound_ = dual_bound(items, prices);
    for (Index k = 0; k < items.size(); ++k) {
        const Wide gain = margin(items[k], prices[k]);
        margins_.push_back({gain < 0 ? -gain : gain, k, gain > 0});
    }
    metered_sort(margins_, meter, [](const Margin& a, const Margin& b) {
        return std::tie(a.cost, a.position) < std::tie(b.cost, b.position);
    });
}

Items Cores::core(std::size_t size) const {
    Items core = items_;
    for (std::size_t rank = size; rank < margins_.size(); ++rank) {
        Item& item = core[margins_[rank].position];
        item.forced = margins_[rank].taken;
        if (!item.forced) item.profit = 0;
    }
    std::erase_if(core, [](const Item& item) { return item.profit == 0; });
    return core;
}

std::size_t Cores::size_to_beat(Wide profit) const {
    const Wide spare = bound_ - ((profit + 1) << price_places);
    return std::ranges::upper_bound(margins_, spare, {}, &Margin::cost) - margins_.begin();
}

}  // namespace smdd::general
