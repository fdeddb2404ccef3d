// The quantities of Theorem 8's exchange.
#pragma once

#include "properties/claims/z3/obligation.hpp"
#include "properties/claims/z3/restated.hpp"

namespace smdd::z3_steps {

/// The steps need only that `threshold`, which is lcm(P)·|P|, is at least `lcm`, and that no job is longer
/// than `lcm`. So both are free variables, and the arithmetic stays linear.
struct Thm8Terms {
    Term lcm = integer("lcm");
    Term threshold = integer("threshold");

    Term valid() const { return 1 <= lcm && lcm <= threshold; }

    Term is_length(const Term& p) const { return 1 <= p && p <= lcm; }

    /// What is known of the total lengths of A and of B.
    Term just_reaches(const Term& total) const { return threshold <= total && total < threshold + lcm; }

    /// The gap, with the weakening that drops its "+ 1".
    Term gap(Obligation& o) const {
        return o.weakened("gap lcm(P)*|P|") ? threshold : theorem8_gap_term(lcm, threshold);
    }
};

}  // namespace smdd::z3_steps
