// With any prices that never rise along the list, a choice pays no more for its items' time than all the time
// is worth. So its profit is at most the worth of all time plus its items' margins, profit less price.
// Leaving out an item with a positive margin, or taking one with a negative margin, lowers that bound by as
// much.
#include "solvers/general/machine/core.hpp"

#include <cmath>

#include "solvers/general/machine/fluid.hpp"

namespace smdd::general {
namespace {

// Prices are rounded to this many binary places, and the rest is exact.
constexpr int places = 50;

}  // namespace

Cores::Cores(const Items& items, WorkMeter& meter) : items_(items) {
    const std::vector<double> prices = time_prices(items, 1, meter);
    Time paid_until = 0;
    for (Index k = 0; k < items.size(); ++k) {
        const Item& item = items[k];
        // Items this dense fill the time up to the due date, so price × due is near 2^(63 + places) at most.
        const auto price = static_cast<Wide>(std::ldexp(prices[k], places));
        const Wide margin = (Wide{item.profit} << places) - price * item.length;
        bound_ += price * (item.due - paid_until) + std::max<Wide>(margin, 0);
        paid_until = item.due;
        margins_.push_back({margin < 0 ? -margin : margin, k, margin > 0});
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
    const Wide spare = bound_ - ((profit + 1) << places);
    return std::ranges::upper_bound(margins_, spare, {}, &Margin::cost) - margins_.begin();
}

}  // namespace smdd::general
