// Claim 7 from its exchange: with i' least loaded, each exchange puts the first gap above 2 at a later job.
//
// u and v are any two machines, and `other` is i'.
#include "properties/claims/z3/loads.hpp"
#include "properties/claims/z3/rows.hpp"

namespace smdd::z3_steps {
namespace {

Term within(int gap, const EddSchedule& schedule, const Term& k, const Term& u, const Term& v) {
    return schedule.above(k, u, v) <= gap;
}

// Every pair of these machines is within the gap, just before job j0.
Term close_before(int gap, const Term& j0, const std::vector<Term>& machines) {
    std::vector<Term> pairs;
    for (const Term& u : machines) {
        for (const Term& v : machines) {
            if (&u != &v) pairs.push_back(within(gap, before, j0 - 1, u, v));
        }
    }
    return all_of(pairs);
}

void exchange_applies(Obligation& o) {
    const Term j0 = integer("j0"), u = integer("u"), v = integer("v"), other = integer("other");
    const Term i = before.machine(j0);
    o.given("j0 is a job of length 1 or 2", j0 >= 1 && 1 <= length_of(j0) && length_of(j0) <= 2);
    o.given("the loads", before.loaded(j0, u) && before.loaded(j0, v) && before.loaded(j0, other));
    o.needs("the gap is within 2 before j0", close_before(2, j0, {u, v, other}));
    o.given("it is above 2 after j0", !within(2, before, j0, u, v));
    o.needs("i' is least loaded before j0", before.above(j0 - 1, v, other) >= 0);
    o.show(other != i && before.above(j0, i, other) > 2);
}

void closing(Obligation& o) {
    const Term j0 = integer("j0"), u = integer("u"), v = integer("v"), other = integer("other");
    const Term i = before.machine(j0);
    const int gap = o.weakened("gap 1") ? 1 : 2;
    o.given("j0 is a job of length 1 or 2", j0 >= 1 && 1 <= length_of(j0) && length_of(j0) <= 2);
    o.given("the gap is within 2 before j0", close_before(gap, j0, {u, v, i, other}));
    o.given("j0 takes i more than 2 above i'",
            other != i && before.above(j0 - 1, i, other) + length_of(j0) > gap);
    if (!o.weakened("any such i', as printed")) {
        o.given("i' is least loaded before j0", before.above(j0 - 1, v, other) >= 0);
    }
    o.given("j0 moves to i'", after.machine(j0) == other);
    o.given("the new loads", after.loaded(j0, u) && after.loaded(j0, v));
    o.given("by prefix", same_prefix(j0, j0 - 1, u) && same_prefix(j0, j0 - 1, v));
    o.show(within(gap, after, j0, u, v));
}

void measure(Obligation& o) {
    const Term n = integer("n"), j0 = integer("j0"), next = integer("next_j0");
    const Term u = integer("u"), v = integer("v");
    o.given("j0 and next_j0 are among the n jobs", 1 <= j0 && j0 <= n && 1 <= next && next <= n);
    o.needs("j0 was the first job to leave a gap above 2", implies(next < j0, within(2, before, next, u, v)));
    o.needs("by prefix", same_prefix(j0, next, u) && same_prefix(j0, next, v));
    o.needs("by closing", within(2, after, j0, u, v));
    o.given("after the exchange, next_j0 leaves a gap above 2", !within(2, after, next, u, v));
    o.show(0 <= n - next && n - next < n - j0);
}

}  // namespace

std::vector<Row> claim7_rows() {
    return {
        {.claim = "claim7",
         .proved =
             "At the first job j0 to leave a gap above 2, the exchange applies with i′ least loaded. It "
             "leaves the earlier loads alone and brings the gap at j0 within 2, so n − j0 falls. Any number "
             "of jobs and machines, and any order of ties.",
         .assumed =
             "Some optimum is in EDD order without idle time (edd), and the exchange keeps its jobs on time "
             "(claim7-exchange). A natural number cannot fall for ever.",
         .steps = {{"applies",
                    "The first job to leave a gap above 2 puts its machine more than 2 above a least "
                    "loaded one.",
                    exchange_applies},
                   prefix_step(),
                   {"closing", "Once j0 has moved to a least loaded machine, the gap at j0 is within 2.",
                    closing},
                   {"measure", "After the exchange, fewer jobs follow the first gap above 2.", measure}}},
    };
}

}  // namespace smdd::z3_steps
