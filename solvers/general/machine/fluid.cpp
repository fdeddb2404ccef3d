// Take the items in EDD order, and whenever the work overflows a due date, pour away the least dense. Time
// before that due date is worth at least the density that was lost.
#include "solvers/general/machine/fluid.hpp"

#include <functional>
#include <queue>
#include <utility>

namespace smdd::general {

std::vector<double> time_prices(const Items& items, std::size_t machines, WorkMeter& meter) {
    using Portion = std::pair<double, Time>;  // density and amount
    std::priority_queue<Portion, std::vector<Portion>, std::greater<>> kept;
    std::vector<double> prices(items.size(), 0);
    Wide work = 0;
    for (std::size_t k = 0; k < items.size(); ++k) {
        meter.spend(60);
        kept.emplace(density(items[k]), items[k].length);
        work += items[k].length;
        const Wide room = static_cast<Wide>(machines) * items[k].due;
        while (work > room) {
            const auto [thinnest, amount] = kept.top();
            kept.pop();
            const auto poured = static_cast<Time>(std::min<Wide>(amount, work - room));
            if (poured < amount) kept.emplace(thinnest, amount - poured);
            work -= poured;
            prices[k] = thinnest;
        }
    }
    for (std::size_t k = items.size(); k > 1; --k) prices[k - 2] = std::max(prices[k - 2], prices[k - 1]);
    return prices;
}

}  // namespace smdd::general
