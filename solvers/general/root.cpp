#include "solvers/general/root.hpp"

#include "solvers/general/repair.hpp"

namespace smdd::general {

Root::Root(const Problem& problem, const Opening& opening, Tactics tactics, Record& record, Effort& effort)
    : problem_(problem),
      opening_(opening),
      record_(record),
      effort_(effort),
      node_(problem),
      relaxation_(problem, node_, tactics, effort),
      bundle_(problem, node_, relaxation_, effort),
      plan_(problem) {}

void Root::run(Work work) {
    const Work end = effort_.done() + work;
    const bool was_settled = settled_;
    do {
        step();
    } while (effort_.done() < end && !record_.proved() && settled_ == was_settled);
}

const Regrets& Root::regrets() {
    relaxation_.find_regrets(multipliers(), regrets_);
    return regrets_;
}

void Root::step() {
    if (steps_ == 0) bundle_.start(opening_.multipliers);
    if (steps_ > 0) bundle_.step();
    const Scale& scale = problem_.scale();
    if (bound() / scale.denominator < record_.bound() / scale.unit) {
        record_.tighten(static_cast<Weight>(bound() / scale.denominator) * scale.unit,
                        TreeCertificate{scale.unit, scale.denominator, {multipliers()}, {TreeNode{}}});
    }
    if (steps_ % 8 == 0) {
        repair(problem_, node_, bundle_.best(), multipliers(), plan_, effort_);
        plan_.offer(record_);
    }

    // Settled when neither the model nor the last round of steps promises a fair part of the gap.
    const Wide needed = bound() - Wide{record_.value() / scale.unit} * scale.denominator;
    const std::size_t round = std::min<std::size_t>(10 + 2 * problem_.jobs(), 300);
    const double caution = problem_.has_alike_machines() ? 500 : 100;  // their slopes are long and gentle
    if (bundle_.hope() * caution <= static_cast<double>(needed)) settled_ = true;
    if (steps_ % round == 0) {
        if (steps_ > 0 && (earlier_bound_ - bound()) * 30 <= needed) settled_ = true;
        earlier_bound_ = bound();
    }
    ++steps_;
}

}  // namespace smdd::general
