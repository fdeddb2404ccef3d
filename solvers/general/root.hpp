// The relaxation of the whole problem. Its bound needs no tree, and its multipliers guide everything else.
#pragma once

#include "solvers/general/bundle.hpp"
#include "solvers/general/initial_bounds.hpp"
#include "solvers/general/plan.hpp"

namespace smdd::general {

class Root {
public:
    Root(const Problem& problem, const InitialBounds& initial, Methods methods, Incumbent& incumbent,
         WorkMeter& meter);

    /// Carries on until about `work` more is done or the incumbent is proved. Takes at least one step.
    void run(Work work);

    /// Whether the bound is unlikely to fall much further. The rest is valid only after `run`.
    bool settled() const { return settled_; }
    Wide bound() const { return bundle_.best().bound; }
    const Multipliers& multipliers() const { return bundle_.multipliers(); }
    const ReducedCosts& reduced_costs();

private:
    void step();

    const Problem& problem_;
    const InitialBounds& initial_;
    Incumbent& incumbent_;
    WorkMeter& meter_;
    Node node_;
    Relaxation relaxation_;
    Bundle bundle_;
    Plan plan_;
    ReducedCosts reduced_costs_;
    std::size_t steps_ = 0;
    Wide earlier_bound_ = 0;
    bool settled_ = false;
};

}  // namespace smdd::general
