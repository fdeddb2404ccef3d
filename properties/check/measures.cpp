#include "properties/check/measures.hpp"

#include <bit>
#include <cmath>
#include <numeric>

#include "properties/check/judging/ratio.hpp"
#include "properties/search/draft.hpp"
#include "properties/search/shrink.hpp"

namespace smdd::checking {
namespace {

// Unlike a mean, it is not moved by a process's start or by a busy moment.
double median(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

}  // namespace

void note_tried(std::optional<Family>& tried, const Instance& instance, const Family& family) {
    Family own = family;
    own.jobs = {std::ssize(instance.jobs()), std::ssize(instance.jobs())};
    own.machines.min = own.machines.max = static_cast<std::int64_t>(instance.machines());
    own.ineligible = false;
    std::array<Range, all_fields.size()> seen{{{max_magnitude, 0}}};
    for (const Job& job : instance.jobs()) {
        for (const Field field : all_fields) {
            for_each_number(job, field,
                            [&, &range = seen[static_cast<std::size_t>(field)]](std::int64_t value) {
                                own.ineligible = own.ineligible || value == barred;
                                if (value != barred)
                                    range = {std::min(range.min, value), std::max(range.max, value)};
                            });
        }
    }
    const auto& [lengths, dues, releases, weights] = seen;
    for (Range& range : own.lengths)
        range = {std::max(range.min, lengths.min), std::min(range.max, lengths.max)};
    std::erase_if(own.lengths, [](Range range) { return range.min > range.max; });
    own.min_time = std::min(dues.min, releases.min);
    own.max_time = std::max(dues.max, releases.max);
    own.max_weight = weights.max;
    tried = hull(tried.value_or(own), own);
}

bool note_share(std::optional<WorstCase>& worst, const Instance& instance, const Family& family,
                const Judgement& judgement) {
    if (!judgement.optimum) return false;
    const Ratio share = share_of(instance.objective(), *judgement.value, *judgement.optimum);
    if (share.denominator <= 0 || (worst && is_less(worst->share, share))) return false;
    if (!worst || is_less(share, worst->share) || is_simpler(instance, worst->instance)) {
        const std::int64_t common = share.numerator < 0 ? 1 : std::gcd(share.numerator, share.denominator);
        worst = {instance,
                 *judgement.value,
                 *judgement.optimum,
                 {share.numerator / common, share.denominator / common},
                 family};
    }
    return true;
}

void BaselineTally::add(const Instance& instance, const Judgement& judgement) {
    constexpr std::size_t most_times_kept = 10'000;
    if (!judgement.baseline_seconds) return;
    if (!judgement.baseline_value) {
        ++comparison_.better;
        if (comparison_.baseline_failures++ == 0) comparison_.baseline_fault = judgement.baseline_fault;
        return;
    }
    const bool is_worse = judgement.verdict == CheckVerdict::regression;
    ++(is_worse                                      ? comparison_.worse
       : judgement.value == judgement.baseline_value ? comparison_.equal
                                                     : comparison_.better);
    comparison_.seconds += judgement.seconds;
    comparison_.baseline_seconds += *judgement.baseline_seconds;
    Times& times = times_[std::bit_ceil(instance.jobs().size())];
    ++times.cases;
    times.jobs += static_cast<double>(instance.jobs().size());
    if (times.own.size() == most_times_kept) return;
    times.own.push_back(judgement.seconds);
    times.baseline.push_back(*judgement.baseline_seconds);
}

Comparison BaselineTally::summary() const {
    Comparison comparison = comparison_;
    double jobs_before = 0;
    for (const auto& [most_jobs, times] : times_) {
        const Comparison::Timing timing{most_jobs, times.cases, median(times.own), median(times.baseline)};
        const double jobs = times.jobs / static_cast<double>(times.cases);
        if (jobs_before > 0) {
            const Comparison::Timing& before = comparison.by_size.back();
            comparison.growth = std::log(timing.seconds / before.seconds) / std::log(jobs / jobs_before);
            comparison.baseline_growth =
                std::log(timing.baseline_seconds / before.baseline_seconds) / std::log(jobs / jobs_before);
        }
        comparison.by_size.push_back(timing);
        jobs_before = jobs;
    }
    return comparison;
}

}  // namespace smdd::checking
