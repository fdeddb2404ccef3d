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
Bundle::Bundle(const Problem& problem, const Node& node, Relaxation& relaxation, Effort& effort)
    : problem_(problem),
      node_(node),
      relaxation_(relaxation),
      effort_(effort),
      mixture_(problem, node, effort),
      most_(problem.jobs(), 0),
      stride_(problem.jobs(), 0),
      trial_multipliers_(problem.jobs(), 0),
      reach_(first_reach) {
    double weights = 0;
    double lengths = 0;
    for (Index job = 0; job < problem.jobs(); ++job) {
        for (const Spot spot : problem.spots(job)) {
            effort.spend(10);
            most_[job] = std::max(most_[job], problem.option(spot).profit * problem.scale().denominator);
            stride_[job] = static_cast<double>(problem.option(spot).length);
        }
        weights += static_cast<double>(most_[job]);
        lengths += stride_[job];
    }
    for (double& stride : stride_) stride *= weights / lengths;
}

// A job with one machine left is run at most once as it is, unless release times let that machine repeat it.
bool Bundle::pinned(Index job) const { return node_.homes(job) <= (problem_.staggered() ? 0 : 1); }

Weight Bundle::least(Index job) const { return node_.required(job) ? problem_.scale().least_multiplier : 0; }

void Bundle::start(const Multipliers& multipliers) {
    best_multipliers_ = multipliers;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        best_multipliers_[job] = pinned(job) ? 0 : std::clamp(best_multipliers_[job], least(job), most_[job]);
    }
    relaxation_.solve(best_multipliers_, best_);
    hope_ = HUGE_VAL;
    failures_ = 0;
    reach_ = std::min(reach_, longest_first_reach);
    if (best_.bound == impossible) return;
    mixture_.adapt_to_node();
    mixture_.add(best_);
}

void Bundle::set_springs() {
    for (Index job = 0; job < problem_.jobs(); ++job) {
        mixture_.springs()[job] = {.centre = static_cast<double>(best_multipliers_[job]),
                                   .stiffness = pinned(job) ? 0 : reach_ * stride_[job],
                                   .least = static_cast<double>(least(job)),
                                   .most = static_cast<double>(most_[job])};
    }
    mixture_.refresh();
}

void Bundle::step() {
    effort_.spend(100 + 15 * problem_.jobs());
    set_springs();
    for (int sweep = 0; sweep < sweeps_per_step; ++sweep) mixture_.improve();
    hope_ = static_cast<double>(best_.bound) - mixture_.worth();
    for (Index job = 0; job < problem_.jobs(); ++job) {
        const double move =
            std::clamp(mixture_.multiplier(job) - mixture_.springs()[job].centre, -0x1p62, 0x1p62);
        const Wide moved =
            Wide{best_multipliers_[job]} + static_cast<Weight>(move + std::copysign(0.5, move));
        trial_multipliers_[job] = static_cast<Weight>(std::clamp<Wide>(moved, least(job), most_[job]));
    }
    relaxation_.solve(trial_multipliers_, trial_);
    adjust_reach(static_cast<double>(best_.bound - trial_.bound));
    keep_better();
}

void Bundle::try_flat_price() {
    const auto length = [&](Index job) { return problem_.option(problem_.spots(job)[0]).length; };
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
    if (trial_.bound != impossible) mixture_.add(trial_);
    if (trial_.bound >= best_.bound) return;
    std::swap(best_, trial_);
    best_multipliers_.swap(trial_multipliers_);
}

// Trusts the model further when it was right, and less when it keeps being wrong.
void Bundle::adjust_reach(double fall) {
    if (fall > 0) failures_ = 0;
    if (fall > 0.5 * hope_) {
        reach_ = std::min(reach_ * 1.5, longest_reach);
    } else if (fall < -hope_ && ++failures_ >= most_failures) {
        failures_ = 0;
        reach_ = std::max(reach_ * 0.7,
                          problem_.has_alike_machines() ? shortest_reach_when_alike : shortest_reach);
    }
}

}  // namespace smdd::general
