// Theorem 8 from its exchange: repeating the exchange ends, which the paper does not argue, and it ends
// within the gap.
//
// Claim 7's measure is of no use here, since the subset that moves need not hold j0. Instead list the jobs'
// start times in EDD order. The first job to move is one of A. It goes to i', whose load is still below the
// start of A, and no earlier job is touched. So the list falls lexicographically.
#include "properties/claims/z3/loads.hpp"
#include "properties/claims/z3/rows.hpp"
#include "properties/claims/z3/thm8_terms.hpp"

namespace smdd::z3_steps {
namespace {

void earlier_starts(Obligation& o) {
    const Term moved = integer("moved"), k = integer("k");
    o.needs("job k comes before the first job that moves", 1 <= k && k < moved);
    o.given("earlier jobs keep their machines", implies(k < moved, after.machine(k) == before.machine(k)));
    o.needs("by claim7.prefix", same_prefix(moved, k - 1, before.machine(k)));
    o.show(after.start(k) == before.start(k));
}

void first_moved(Obligation& o) {
    const Thm8Terms terms;
    const Term j0 = integer("j0"), moved = integer("moved"), other = integer("other"),
               a = integer("length_A");
    const Term i = before.machine(j0);
    o.given("lcm(P) and lcm(P)*|P|", terms.valid());
    o.given("j0 takes i more than the gap above i'", before.above(j0, i, other) > terms.gap(o));
    o.given("by thm8-exchange.shortest", terms.just_reaches(a));
    o.needs("the first job to move is in A, as j0 is", 1 <= moved && moved <= j0 &&
                                                           before.machine(moved) == i &&
                                                           before.start(moved) >= before.load(j0, i) - a);
    o.given("it moves to i'", after.machine(moved) == other);
    o.given("by claim7.prefix", same_prefix(moved, moved - 1, other));
    o.given("the loads", before.loaded(0, other));
    o.needs("by rise", load_rises(0, moved - 1, other) && load_rises(moved - 1, j0, other));
    o.covers("a first job other than j0", moved < j0);
    o.show(0 <= after.start(moved) && after.start(moved) < before.start(moved));
}

void no_exchange_left(Obligation& o) {
    const Term k = integer("k"), u = integer("u"), v = integer("v"), gap = integer("gap");
    o.given("the gap is not negative", gap >= 0);
    o.needs("lengths are positive", length_of(k) > 0);
    o.given("the loads", before.loaded(k, u) && before.loaded(k, v));
    o.needs("no job takes its machine more than the gap above another",
            implies(k > 0, before.above(k, before.machine(k), v) <= gap));
    o.by_induction(k, 0, [&](const Term& j) { return before.above(j, u, v) <= gap; });
}

}  // namespace

std::vector<Row> thm8_rows() {
    return {
        {.claim = "thm8-exchange-ends",
         .proved = "List the start times in EDD order. An exchange leaves those before the first moved job "
                   "unchanged "
                   "and starts that job strictly earlier, for any i′ and any subsets, and also when j0 alone "
                   "moves.",
         .assumed = "The loads before the first job to move are unchanged (the step prefix of claim7). That "
                    "job is in A, since A′ is not empty and B comes after j0. A list of n "
                    "natural numbers cannot fall lexicographically for ever.",
         .steps = {rise_step(),
                   {"earlier-starts", "The jobs before the first that moves start as they did.",
                    earlier_starts},
                   {"first-moved", "The first job that moves starts strictly earlier, and not before 0.",
                    first_moved}}},
        {.claim = "thm8-gap",
         .proved = "When no exchange applies, any two loads are within the gap after every job.",
         .assumed = "Some optimum is in EDD order without idle time (edd). Exchanges keep its jobs on time "
                    "(thm8-exchange) and come to an end (thm8-exchange-ends).",
         .steps = {{"no-exchange-left",
                    "Base and step: if no job takes its machine more than the gap above another, "
                    "all loads stay within the gap.",
                    no_exchange_left}}},
        {.claim = "thm8",
         .assumed = "That latest-due and thm8-gap combine as in Theorem 6, and that the wider table holds "
                    "every load "
                    "profile within the gap. The running time is not checked."},
    };
}

}  // namespace smdd::z3_steps
