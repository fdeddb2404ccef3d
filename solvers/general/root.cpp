#include "solvers/general/root.hpp"

#include "solvers/general/repair.hpp"

namespace smdd::general {

Root::Root(const Problem& problem, const InitialBounds& initial, Methods methods, Incumbent& incumbent,
           WorkMeter& meter)
    : problem_(problem),
      initial_(initial),
      incumbent_(incumbent),
      meter_(meter),
      node_(problem),
      relaxation_(problem, node_, methods, meter),
      bundle_(problem, node_, relaxation_, meter),
      plan_(problem) {}

void Root::run(Work work) {
    const Work end = meter_.done() + work;
    const bool was_settled = settled_;
    do {
        step();
    } while (meter_.done() < end && !incumbent_.proved() && settled_ == was_settled);
}

const ReducedCosts& Root::reduced_costs() {
    relaxation_.find_reduced_costs(multipliers(), reduced_costs_);
    return reduced_costs_;
}

void Root::step() {
    if (steps_ == 0) bundle_.start(initial_.multipliers);
    if (steps_ > 0) bundle_.step();
    const Scale& scale = problem_.scale();
    if (bound() / scale.denominator < incumbent_.bound() / scale.unit) {
        incumbent_.tighten(static_cast<Weight>(bound() / scale.denominator) * scale.unit,
                           TreeCertificate{scale.unit, scale.denominator, {multipliers()}, {TreeNode{}}});
    }
    if (steps_ % 8 == 0) {
        repair(problem_, node_, bundle_.best(), multipliers(), plan_, meter_);
        plan_.offer(incumbent_);
    }

    // Settled when neither the model nor the last round of steps promises a fair part of the gap.
    const Wide needed = bound() - Wide{incumbent_.value() / scale.unit} * scale.denominator;
    const std::size_t round = std::min<std::size_t>(10 + 2 * problem_.jobs(), 300);
    const double caution = problem_.has_alike_machines() ? 500 : 100;  // their slopes are long and gentle
    if (bundle_.predicted_fall() * caution <= static_cast<double>(needed)) settled_ = true;
    if (steps_ % round == 0) {
        if (steps_ > 0 && (earlier_bound_ - bound()) * 30 <= needed) settled_ = true;
        earlier_bound_ = bound();
    }
    ++steps_;
}

}  // namespace smdd::general
