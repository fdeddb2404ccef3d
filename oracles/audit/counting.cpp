// Why counting cuts give a bound.
//
// Divide lengths and due dates by the unit, rounding down. On one machine, the jobs that are on time and due
// by t ≥ 0 still have lengths that add up to at most t. Add this for a cut's two times t ≤ u, halve, and
// round down: counting a job's length if it is due by t, and half of it, rounded down, if it is due after t
// and by u, the count is at most ⌊(t + u)/2⌋. Make each job pay half the price for each unit that it counts,
// in every cut. If the price is not negative, no schedule is worth more than
//
//     price/2 · m · Σ over cuts of ⌊(t + u)/2⌋ + Σ over jobs of the most that each can keep, or 0,
//
// which may be rounded down to a multiple of any number that divides every weight that can be earned.
//
// O((nm + k) log k) for k cuts, and O((n + k) log k) if no job has a list.
#include <algorithm>
#include <numeric>

#include "oracles/audit/bounds.hpp"

namespace smdd {
namespace {

using namespace proof;

std::ptrdiff_t count_from(const std::vector<Time>& sorted, Time least) {
    return sorted.end() - std::ranges::lower_bound(sorted, least);
}

}  // namespace

Weight proved_bound(const Instance& instance, const CountingCertificate& certificate,
                    const Budget& /*budget*/) {
    require(certificate.unit >= 1, "its unit is not positive");
    require(certificate.price >= 0, "its price is negative");
    std::vector<Time> earlies;
    std::vector<Time> lates;
    Wide room = 0;
    for (const auto& [early, late] : certificate.cuts) {
        require(0 <= early && early <= late, "a cut's times are negative or out of order");
        earlies.push_back(early);
        lates.push_back(late);
        room += (Wide{early} + late) / 2;
    }
    std::ranges::sort(earlies);
    std::ranges::sort(lates);

    Wide twice_the_bound = capped_product(capped_product(room, instance.machines()), certificate.price);
    Weight divisor = 0;
    for (const Job& job : instance.jobs()) {
        twice_the_bound += best_gain(instance, job, certificate.unit, false, [&](const RoundedOption& at) {
            divisor = std::gcd(divisor, at.weight);
            const Wide in_full = count_from(earlies, at.due);
            const Wide by_half = count_from(lates, at.due) - in_full;
            const Wide count = in_full * at.length + by_half * (at.length / 2);
            return 2 * Wide{at.weight} - capped_product(count, certificate.price);
        });
    }
    return divisor == 0 ? 0 : as_weight(twice_the_bound / 2 / divisor * divisor);
}

}  // namespace smdd
