// What the proofs about Theorem 2's reduction share.
#pragma once

#include "properties/claims/z3/obligation.hpp"

namespace smdd::z3_steps {

/// |X| = |Y| = |Z|, the number of triplets, the throughput of a schedule s of f(T), and the two optima.
struct ReductionTerms {
    Term k = integer("k");
    Term m = integer("m");
    Term sat = integer("sat");
    Term opt_t = integer("opt_T");
    Term opt_f = integer("opt_f");

    /// What a perfect matching gives.
    void given_optima(Obligation& o) const {
        o.given("T has a perfect matching", k >= 1 && opt_t == k);
        o.needs("by reduction-opt.optimum", opt_f == m + k);
    }
};

/// factor * term, as a sum: the linear logics of SMT-LIB let a number multiply only a variable.
inline Term times(int factor, const Term& term) { return smt::sum(std::vector<Term>(factor, term)); }

/// What one machine of f(T) can run: so many element jobs, and so many dummies.
inline Term fits_one_machine(const Term& elements, const Term& dummies) {
    return (dummies == 0 && 0 <= elements && elements <= 2) || (dummies == 1 && elements == 0);
}

}  // namespace smdd::z3_steps
