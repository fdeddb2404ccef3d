#include "solvers/general/bundle.hpp"

#include <cmath>

namespace smdd::general {
namespace {

// A reach of 1 moves a typical multiplier by a whole weight for each run too many. Short reaches crawl along
// the gentle slopes that alike machines make.
constexpr double shortest_reach = 0.05;
constexpr double shortest_reach_when_alike = 0.15;
constexpr double first_reach = 0.07;
constexpr double longest_first_reach = 0.3;
constexpr double longest_reach = 10;

constexpr int sweeps_per_step = 3;
constexpr int most_failures = 5;

}  // namespace

// A job's multiplier is mostly the price of its time, so long jobs take long strides.
Bundle::Bundle(const Problem& problem, const Node& node, Relaxation& relaxation, WorkMeter& meter)
    : problem_(problem),
      node_(node),
      relaxation_(relaxation),
      meter_(meter),
      master_(problem, node, meter),
      most_(problem.jobs(), 0),
      stride_(problem.jobs(), 0),
      trial_multipliers_(problem.jobs(), 0),
      reach_(first_reach) {
    double weights = 0;
    double lengths = 0;
    for (Index job = 0; job < problem.jobs(); ++job) {
        for (const OptionRef ref : problem.options_of(job)) {
            meter.spend(10);
            most_[job] = std::max(most_[job], problem.option(ref).profit * problem.scale().denominator);
            stride_[job] = static_cast<double>(problem.option(ref).length);
        }
        weights += static_cast<double>(most_[job]);
        lengths += stride_[job];
    }
    for (double& stride : stride_) stride *= weights / lengths;
}

// A job with one machine left is run at most once as it is, unless release times let that machine repeat it.
bool Bundle::pinned(Index job) const { return node_.eligible(job) <= (problem_.staggered() ? 0 : 1); }

Weight Bundle::least(Index job) const { return node_.required(job) ? problem_.scale().least_multiplier : 0; }

void Bundle::start(const Multipliers& multipliers) {
    best_multipliers_ = multipliers;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        best_multipliers_[job] = pinned(job) ? 0 : std::clamp(best_multipliers_[job], least(job), most_[job]);
    }
    relaxation_.solve(best_multipliers_, best_);
    predicted_fall_ = HUGE_VAL;
    failures_ = 0;
    reach_ = std::min(reach_, longest_first_reach);
    if (best_.bound == impossible) return;
    master_.adapt_to_node();
    master_.add(best_);
}

void Bundle::set_terms() {
    for (Index job = 0; job < problem_.jobs(); ++job) {
        master_.terms()[job] = {.centre = static_cast<double>(best_multipliers_[job]),
                                .step = pinned(job) ? 0 : reach_ * stride_[job],
                                .least = static_cast<double>(least(job)),
                                .most = static_cast<double>(most_[job])};
    }
    master_.refresh();
}

void Bundle::step() {
    meter_.spend(100 + 15 * problem_.jobs());
    set_terms();
    for (int sweep = 0; sweep < sweeps_per_step; ++sweep) master_.improve();
    predicted_fall_ = static_cast<double>(best_.bound) - master_.worth();
    for (Index job = 0; job < problem_.jobs(); ++job) {
        const double move =
            std::clamp(master_.multiplier(job) - master_.terms()[job].centre, -0x1p62, 0x1p62);
        const Wide moved =
            Wide{best_multipliers_[job]} + static_cast<Weight>(move + std::copysign(0.5, move));
        trial_multipliers_[job] = static_cast<Weight>(std::clamp<Wide>(moved, least(job), most_[job]));
    }
    relaxation_.solve(trial_multipliers_, trial_);
    adjust_reach(static_cast<double>(best_.bound - trial_.bound));
    keep_better();
}

void Bundle::try_flat_price() {
    const auto length = [&](Index job) { return problem_.option(problem_.options_of(job)[0]).length; };
    Weight price = INT64_MAX;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        if (!pinned(job)) price = std::min(price, most_[job] / length(job));
    }
    for (Index job = 0; job < problem_.jobs(); ++job) {
        trial_multipliers_[job] = pinned(job) ? 0 : most_[job] - price * length(job);
    }
    relaxation_.solve(trial_multipliers_, trial_);
    keep_better();
}

void Bundle::keep_better() {
    if (trial_.bound != impossible) master_.add(trial_);
    if (trial_.bound >= best_.bound) return;
    std::swap(best_, trial_);
    best_multipliers_.swap(trial_multipliers_);
}

// Trusts the model further when it was right, and less when it keeps being wrong.
void Bundle::adjust_reach(double fall) {
    if (fall > 0) failures_ = 0;
    if (fall > 0.5 * predicted_fall_) {
        reach_ = std::min(reach_ * 1.5, longest_reach);
    } else if (fall < -predicted_fall_ && ++failures_ >= most_failures) {
        failures_ = 0;
        reach_ = std::max(reach_ * 0.7,
                          problem_.has_alike_machines() ? shortest_reach_when_alike : shortest_reach);
    }
}

}  // namespace smdd::general
