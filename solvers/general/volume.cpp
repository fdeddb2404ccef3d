#include "solvers/general/volume.hpp"

#include <cmath>

namespace smdd::general {

Volume::Volume(const Problem& problem, const Node& node, Relaxation& relaxation, Effort& effort)
    : problem_(problem),
      node_(node),
      relaxation_(relaxation),
      effort_(effort),
      most_(problem.jobs(), 0),
      stride_(problem.jobs(), 0),
      trial_multipliers_(problem.jobs(), 0),
      direction_(problem.jobs(), 0) {
    for (const Kind& kind : problem.kinds()) {
        for (const Item& option : kind.options) {
            effort.spend(10);
            most_[option.id] = std::max(most_[option.id], option.profit * problem.scale().denominator);
            stride_[option.id] = std::pow(static_cast<double>(option.length), 1);
        }
    }
}

// A job with one machine left is run at most once as it is, unless release times let that machine repeat it.
bool Volume::pinned(Index job) const { return node_.homes(job) <= (problem_.staggered() ? 0 : 1); }

Weight Volume::least(Index job) const { return node_.required(job) ? problem_.scale().least_multiplier : 0; }

// The excess, unless the multiplier cannot move that way.
double Volume::slope(Index job, double excess) const {
    return pinned(job) || (excess < 0 && best_multipliers_[job] == least(job)) ? 0 : excess;
}

void Volume::start(const Multipliers& multipliers, double pace) {
    best_multipliers_ = multipliers;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        best_multipliers_[job] = pinned(job) ? 0 : std::clamp(best_multipliers_[job], least(job), most_[job]);
    }
    relaxation_.solve(best_multipliers_, best_);
    improved_ = true;
    pace_ = pace;
    steps_ = failures_ = 0;
    if (best_.bound == impossible) return;

    shares_.resize(node_.lanes().size());
    for (std::size_t k = 0; k < shares_.size(); ++k) shares_[k].assign(node_.lanes()[k].allowed.size(), 0);
    share_scale_ = 1;
    count_runs(best_);
    mean_excess_ = excess_;
    blend(best_, 1);
}

void Volume::step(Wide target) {
    effort_.spend(100 + 15 * problem_.jobs());
    double norm = 0;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        const double free_slope = slope(job, mean_excess_[job]);
        direction_[job] = free_slope * stride_[job];
        norm += free_slope * direction_[job];
    }
    if (norm == 0) {
        pace_ = 0;
        return;
    }
    const double length = pace_ * static_cast<double>(best_.bound - target) / norm;
    for (Index job = 0; job < problem_.jobs(); ++job) {
        const double move = std::clamp(length * direction_[job], -0x1p62, 0x1p62);
        const Wide moved =
            Wide{best_multipliers_[job]} + static_cast<Weight>(move + std::copysign(0.5, move));
        trial_multipliers_[job] = static_cast<Weight>(std::clamp<Wide>(moved, least(job), most_[job]));
    }
    relaxation_.solve(trial_multipliers_, trial_);
    improved_ = trial_.bound < best_.bound;

    if (trial_.bound != impossible) {
        count_runs(trial_);
        // The blend of the new subgradient and the average that is shortest, within limits.
        double agreement = 0;
        double own = 0;
        for (Index job = 0; job < problem_.jobs(); ++job) {
            const double free_slope = slope(job, excess_[job]);
            agreement += free_slope * direction_[job];
            own += free_slope * free_slope * stride_[job];
        }
        const double apart = own + norm - 2 * agreement;
        ++steps_;
        const double most = std::max(0.1, 1.0 / (steps_ + 1));
        blend(trial_, std::clamp(apart > 0 ? (norm - agreement) / apart : most, most * 0.1, most));
        if (improved_) {
            failures_ = 0;
            if (agreement >= 0) pace_ = std::min(pace_ * 1.1, 2.0);
        } else if (++failures_ >= 5) {
            failures_ = 0;
            pace_ *= 0.66;
        }
    }
    if (improved_) {
        std::swap(best_, trial_);
        best_multipliers_.swap(trial_multipliers_);
    }
}

bool Volume::stalled() const { return pace_ < 1e-4; }

void Volume::count_runs(const Relaxed& relaxed) {
    excess_.assign(problem_.jobs(), -1);
    for (std::size_t k = 0; k < relaxed.choices.size(); ++k) {
        const Lane& lane = node_.lanes()[k];
        for (const Index position : relaxed.choices[k].ids) {
            excess_[node_.options(lane)[position].id] += static_cast<double>(lane.copies);
        }
    }
}

// The old shares all shrink at once, through their common scale.
void Volume::blend(const Relaxed& relaxed, double part) {
    for (Index job = 0; job < problem_.jobs(); ++job) {
        mean_excess_[job] += part * (excess_[job] - mean_excess_[job]);
    }
    if (part < 1) share_scale_ *= 1 - part;
    for (std::size_t k = 0; k < relaxed.choices.size(); ++k) {
        const double added = part * static_cast<double>(node_.lanes()[k].copies) / share_scale_;
        for (const Index position : relaxed.choices[k].ids) shares_[k][position] += added;
    }
    if (share_scale_ > 1e-100) return;
    for (std::vector<double>& shares : shares_) {
        for (double& share : shares) share *= share_scale_;
    }
    share_scale_ = 1;
}

}  // namespace smdd::general
