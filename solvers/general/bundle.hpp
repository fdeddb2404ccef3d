// Lowers the Lagrangian bound of a node by a proximal bundle method. The choices that the machines have made
// so far are a model of the bound. Each step tries the multipliers that the model likes best near the best
// known, and learns the choices made there.
//
// Floating point only proposes multipliers. They are whole numbers before the relaxation sees them.
#pragma once

#include <vector>

#include "solvers/general/bundle_master.hpp"
#include "solvers/general/relaxation.hpp"

namespace smdd::general {

class Bundle {
public:
    Bundle(const Problem& problem, const Node& node, Relaxation& relaxation, WorkMeter& meter);

    /// Begins on the node as it now is, from any multipliers.
    void start(const Multipliers& multipliers);

    /// When every job may well fit, the best multipliers known are the weights, and the way down from there
    /// can be too gentle for steps to find. This tries the likeliest way: one price for all time.
    void try_flat_price();

    /// The bound must not be `impossible`.
    void step();

    /// How far the model, at the last step, allowed the bound to fall nearby.
    double predicted_fall() const { return predicted_fall_; }

    const Multipliers& multipliers() const { return best_multipliers_; }
    const Relaxed& best() const { return best_; }
    const BundleMaster& master() const { return master_; }

private:
    bool pinned(Index job) const;
    Weight least(Index job) const;
    void set_terms();
    void keep_better();
    void adjust_reach(double fall);

    const Problem& problem_;
    const Node& node_;
    Relaxation& relaxation_;
    WorkMeter& meter_;
    BundleMaster master_;
    /// For each job, the largest multiplier of any use, and how far its multiplier moves at a reach of 1.
    std::vector<Weight> most_;
    std::vector<double> stride_;

    Multipliers best_multipliers_;
    Multipliers trial_multipliers_;
    Relaxed best_;
    Relaxed trial_;
    double reach_;
    double predicted_fall_ = 0;
    int failures_ = 0;
};

}  // namespace smdd::general
