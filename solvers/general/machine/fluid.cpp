// Take the items in EDD order, and whenever the work passes a due date, cut the least dense work by the
// excess. Time before that due date is worth at least the density that was cut.
#include "solvers/general/machine/fluid.hpp"

#include <cmath>
#include <functional>
#include <queue>
#include <utility>

namespace smdd::general {
namespace {

// Items this dense fill the time up to the due date, so price × due is near 2^(63 + places) at most.
Wide fixed_point(double price) { return static_cast<Wide>(std::ldexp(price, price_places)); }

}  // namespace

FluidSolution solve_fluid(const Items& items, std::size_t machines, WorkMeter& meter) {
    using Entry = std::pair<double, Index>;  // density and item
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> running;
    std::vector<Time> amounts(items.size(), 0);
    std::vector<double> prices(items.size(), 0);
    Wide work = 0;
    for (Index k = 0; k < items.size(); ++k) {
        meter.spend(60);
        running.emplace(density(items[k]), k);
        work += amounts[k] = items[k].length;
        const Wide room = static_cast<Wide>(machines) * items[k].due;
        while (work > room) {
            const auto [least_density, item] = running.top();
            const auto cut = static_cast<Time>(std::min<Wide>(amounts[item], work - room));
            amounts[item] -= cut;
            if (amounts[item] == 0) running.pop();
            work -= cut;
            prices[k] = least_density;
        }
    }
    for (std::size_t k = items.size(); k > 1; --k) prices[k - 2] = std::max(prices[k - 2], prices[k - 1]);
    return {std::move(amounts), std::move(prices)};
}

Wide margin(const Item& item, double price) {
    return (Wide{item.profit} << price_places) - fixed_point(price) * item.length;
}

Wide dual_bound(const Items& items, const std::vector<double>& prices) {
    Wide bound = 0;
    Time paid_until = 0;
    for (std::size_t k = 0; k < items.size(); ++k) {
        bound += fixed_point(prices[k]) * (items[k].due - paid_until) +
                 std::max<Wide>(margin(items[k], prices[k]), 0);
        paid_until = items[k].due;
    }
    return bound;
}

void choose_by_fluid(const Items& items, Choice& choice, WorkMeter& meter) {
    const FluidSolution solution = solve_fluid(items, 1, meter);
    meter.spend(40 * items.size());
    Wide times = items.back().due;
    for (std::size_t k = 0; k < items.size(); ++k) {
        times += items[k].length;
        if (2 * solution.amounts[k] > items[k].length) choice.ids.push_back(items[k].id);
    }
    // An auditor rounds its prices in its own way, so the bound leaves room for an error of 2^-40 in each.
    const Wide bound = dual_bound(items, solution.prices) >> price_places;
    choice.profit += bound + 1 + ((times + bound) >> 40);
}

}  // namespace smdd::general
