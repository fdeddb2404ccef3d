// The relaxation of the whole problem. Its bound needs no tree, and its multipliers guide everything else.
#pragma once

#include "solvers/general/bundle.hpp"
#include "solvers/general/opening.hpp"
#include "solvers/general/plan.hpp"

namespace smdd::general {

class Root {
public:
    Root(const Problem& problem, const Opening& opening, Tactics tactics, Record& record, Effort& effort);

    /// Carries on until about `work` more is done or the record is proved. Takes at least one step.
    void run(Work work);

    /// Whether the bound is unlikely to fall much further. The rest is valid only after `run`.
    bool settled() const { return settled_; }
    Wide bound() const { return bundle_.best().bound; }
    const Multipliers& multipliers() const { return bundle_.multipliers(); }
    const Regrets& regrets();

private:
    void step();

    const Problem& problem_;
    const Opening& opening_;
    Record& record_;
    Effort& effort_;
    Node node_;
    Relaxation relaxation_;
    Bundle bundle_;
    Plan plan_;
    Regrets regrets_;
    std::size_t steps_ = 0;
    Wide earlier_bound_ = 0;
    bool settled_ = false;
};

}  // namespace smdd::general
