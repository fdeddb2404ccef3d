// Why slot prices give a bound.
//
// Say that a job holds slot s of its machine if it starts before (s + 1)·unit and ends at that time or later.
// No two jobs hold the same slot, or they would overlap. A job that is on time holds at least ⌊length/unit⌋
// slots, all with ⌊release/unit⌋ ≤ s < ⌊due/unit⌋. Make each job pay for the slots that it holds. If no price
// is negative, the payments come to no more than all the prices, and what a job keeps is at most its weight
// less ⌊length/unit⌋ times the lowest price in its window. So no schedule is worth more than
//
//     all the prices + Σ over jobs of the most that each can keep on any machine, or 0.
//
// O((nm + k) log k) for k runs of prices.
#include <algorithm>

#include "model/work_meter.hpp"
#include "oracles/audit/bounds.hpp"

namespace smdd {
namespace {

using namespace proof;
using Run = PriceCertificate::Run;

// One machine's prices, as steps that cover all time from 0.
class SlotPrices {
public:
    explicit SlotPrices(const std::vector<Run>& runs) {
        std::vector<Weight> prices;
        const auto add_step = [&](Time start, Weight price) {
            starts_.push_back(start);
            prices.push_back(price);
        };
        Time covered = 0;
        for (const auto& [first, last, price] : runs) {
            require(covered <= first && first < last,
                    "its runs of slots are empty, overlap or start before 0");
            require(price >= 0, "a price is negative");
            if (covered < first) add_step(covered, 0);
            add_step(first, price);
            total_ += capped_product(last - first, price);
            covered = last;
        }
        add_step(covered, 0);

        lowest_.resize(prices.size());
        lowest_.insert(lowest_.end(), prices.begin(), prices.end());
        for (std::size_t k = prices.size() - 1; k > 0; --k)
            lowest_[k] = std::min(lowest_[2 * k], lowest_[2 * k + 1]);
    }

    Wide total() const { return total_; }

    // Among the slots from `first` up to, but not including, `last`, where 0 ≤ first < last.
    Weight lowest(Time first, Time last) const {
        Weight least = std::numeric_limits<Weight>::max();
        std::size_t from = leaf_of(first);
        for (std::size_t to = leaf_of(last - 1) + 1; from < to; from /= 2, to /= 2) {
            if (from % 2 == 1) least = std::min(least, lowest_[from++]);
            if (to % 2 == 1) least = std::min(least, lowest_[--to]);
        }
        return least;
    }

private:
    std::size_t leaf_of(Time slot) const {
        return starts_.size() + (std::ranges::upper_bound(starts_, slot) - starts_.begin()) - 1;
    }

    std::vector<Time> starts_;
    std::vector<Weight> lowest_;  // a tree of minima, whose second half is the steps' prices
    Wide total_ = 0;
};

}  // namespace

Weight proved_bound(const Instance& instance, const PriceCertificate& certificate, const Budget& budget) {
    const bool shared = certificate.prices.size() == 1;
    require(certificate.unit >= 1, "its unit is not positive");
    require(shared || certificate.prices.size() == instance.machines(),
            "it needs one entry for each machine, or one for all");
    const std::vector<SlotPrices> machines(certificate.prices.begin(), certificate.prices.end());

    Wide bound = 0;
    for (const SlotPrices& prices : machines)
        bound += capped_product(prices.total(), shared ? instance.machines() : 1);
    WorkMeter meter(budget);
    for (const Job& job : instance.jobs()) {
        // Only with a list of prices for each machine can the work be far more than reading the input was.
        if (!shared) meter.spend(machines.size());
        bound += best_gain(instance, job, certificate.unit, !shared, [&](const RoundedOption& at) -> Wide {
            if (at.length == 0) return at.weight;
            return at.weight - Wide{at.length} * machines[shared ? 0 : at.machine].lowest(at.release, at.due);
        });
    }
    return as_weight(bound);
}

// Thresholds are prices, so the same argument holds. For unit jobs of weight 1, at price 1, the bound is the
// sum of the thresholds and the number of jobs that are due after the threshold on some machine.
Weight proved_bound(const Instance& instance, const ThresholdCertificate& certificate, const Budget& budget) {
    require(certificate.price >= 0, "its price is negative");
    PriceCertificate spelt_out{.unit = certificate.unit};
    for (const Time threshold : certificate.thresholds) {
        require(threshold >= 0, "a threshold is negative");
        auto& runs = spelt_out.prices.emplace_back();
        if (threshold > 0) runs.push_back({0, threshold, certificate.price});
    }
    return proved_bound(instance, spelt_out, budget);
}

}  // namespace smdd
