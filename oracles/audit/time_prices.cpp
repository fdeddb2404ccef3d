// Why prices on time give a lower bound on the total tardiness.
//
// Make each job pay for the time in which it runs. No two jobs share a moment of a machine and no price is
// negative, so the payments come to no more than all the prices. A job's tardiness and its payment together
// are at least their least sum over all machines and starts. So, in units of 1/denominator, every schedule's
// tardiness is at least
//
//     Σ over jobs of that least sum − all the prices.
//
// The sum is piecewise linear in the start. It bends only where the job's start or end meets a change of
// price, or its end meets its due date, so only those starts and the release are tried.
//
// O(nmk) for k runs of prices on a machine.
#include <algorithm>

#include "model/terms.hpp"
#include "model/work_meter.hpp"
#include "oracles/audit/bounds.hpp"

namespace smdd {
namespace {

using namespace proof;

// One machine's prices, as steps that cover all time from 0.
class TimePrices {
public:
    explicit TimePrices(const std::vector<PriceCertificate::Run>& runs) : steps_{{0, 0, 0}} {
        for (const auto& [first, last, price] : runs) {
            require(steps_.back().from <= first && first < last,
                    "its runs are empty, overlap or start before 0");
            require(price >= 0, "a price is negative");
            const Wide before = total();
            if (steps_.back().from == first) steps_.pop_back();
            steps_.push_back({first, price, before});
            steps_.push_back({last, 0, before + capped_product(last - first, price)});
        }
    }

    Wide total() const { return steps_.back().before; }

    // The least that a job can cost here, or `best` if that is less. The total must be below `plenty`.
    Wide least_cost(const Terms& job, Wide denominator, Wide best, WorkMeter& meter) const {
        const Wide rate = capped_product(denominator, job.weight);
        std::size_t at_start = step_of(job.earliest);
        std::size_t at_end = step_of(Wide{job.earliest} + job.length);
        for (Wide start = job.earliest;;) {
            meter.spend(5);
            const Wide end = start + job.length;
            const Wide tardiness = end <= job.due ? 0 : capped_product(rate, end - job.due);
            if (tardiness >= best) break;
            while (end_of(at_start) <= start) ++at_start;
            while (end_of(at_end) <= end) ++at_end;
            best = std::min(best, tardiness + paid_by(end, at_end) - paid_by(start, at_start));
            if (at_start + 1 == steps_.size()) break;
            start = std::min(end_of(at_start), end_of(at_end) - job.length);
            if (end < job.due) start = std::min<Wide>(start, job.due - job.length);
        }
        return best;
    }

private:
    struct Step {
        Time from;
        Weight price;
        Wide before;  // the price of all earlier time
    };

    std::size_t step_of(Wide time) const {
        const auto has_begun = [&](const Step& step) { return step.from <= time; };
        return std::ranges::partition_point(steps_, has_begun) - steps_.begin() - 1;
    }
    Wide end_of(std::size_t step) const { return step + 1 < steps_.size() ? steps_[step + 1].from : plenty; }
    Wide paid_by(Wide time, std::size_t step) const {
        return steps_[step].before + (time - steps_[step].from) * steps_[step].price;
    }

    std::vector<Step> steps_;
};

}  // namespace

Weight proved_bound(const Instance& instance, const TimePriceCertificate& certificate, const Budget& budget) {
    const bool shared = certificate.prices.size() == 1;
    require(certificate.denominator >= 1, "its denominator is not positive");
    require(shared || certificate.prices.size() == instance.machines(),
            "it needs one entry for each machine, or one for all");
    const std::vector<TimePrices> machines(certificate.prices.begin(), certificate.prices.end());

    Wide all_prices = 0;
    for (const TimePrices& prices : machines)
        all_prices += capped_product(prices.total(), shared ? instance.machines() : 1);
    // A sum that was cut short must not be subtracted.
    if (all_prices >= plenty) return 0;

    WorkMeter meter(budget);
    Wide bound = -all_prices;
    for (const Job& job : instance.jobs()) {
        Wide least = plenty;
        for (std::size_t i = 0; i < std::max(machines_to_try(job), machines.size()); ++i) {
            if (job.due[i] == barred) continue;
            least =
                machines[shared ? 0 : i].least_cost(terms_of(job, i), certificate.denominator, least, meter);
        }
        bound += least;
    }
    return bound <= 0 ? 0 : as_weight((bound + certificate.denominator - 1) / certificate.denominator);
}

}  // namespace smdd
