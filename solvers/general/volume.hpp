// Lowers the Lagrangian bound by Barahona and Anbil's volume algorithm: a subgradient method that steps from
// the best multipliers so far along a running average of subgradients. The same average of the machines'
// choices tends to a fractional schedule, which guides the branching.
//
// Floating point only proposes multipliers. They are rounded before the relaxation sees them.
#pragma once

#include <vector>

#include "solvers/general/relaxation.hpp"

namespace smdd::general {

class Volume {
public:
    Volume(const Problem& problem, const Node& node, Relaxation& relaxation, Effort& effort);

    /// Begins on the node as it now is, from any multipliers. `pace` is the first step's length, as a part of
    /// the length that would reach the target if the bound were linear.
    void start(const Multipliers& multipliers, double pace);

    /// Takes a step towards a bound of `target`.
    void step(Wide target);

    /// Whether further steps are unlikely to gain anything.
    bool stalled() const;

    const Multipliers& multipliers() const { return best_multipliers_; }
    const Relaxed& best() const { return best_; }
    const Relaxed& latest() const { return improved_ ? best_ : trial_; }

    /// How often, on average, the lane's machines together ran an option.
    double share(Index lane, Index position) const { return shares_[lane][position] * share_scale_; }

private:
    bool pinned(Index job) const;
    Weight least(Index job) const;
    double slope(Index job, double excess) const;
    void count_runs(const Relaxed& relaxed);
    void blend(const Relaxed& relaxed, double part);

    const Problem& problem_;
    const Node& node_;
    Relaxation& relaxation_;
    Effort& effort_;
    /// For each job, the largest multiplier of any use, and how far its multiplier moves beside the others.
    std::vector<Weight> most_;
    std::vector<double> stride_;

    Multipliers best_multipliers_;
    Multipliers trial_multipliers_;
    Relaxed best_;
    Relaxed trial_;
    bool improved_ = false;

    /// For each job, how many times more than once it runs: in the latest relaxation, and on average.
    std::vector<double> excess_;
    std::vector<double> mean_excess_;
    std::vector<double> direction_;
    std::vector<std::vector<double>> shares_;
    double share_scale_ = 1;
    double pace_ = 0;
    int steps_ = 0;
    int failures_ = 0;
};

}  // namespace smdd::general
