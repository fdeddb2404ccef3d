#include "properties/claims/z3/loads.hpp"

namespace smdd::z3_steps {

Term length_of(const Term& k) { return Function{"p"}(k); }

Term EddSchedule::loaded(const Term& k, const Term& u) const {
    return load(0, u) == 0 &&
           implies(k > 0, load(k, u) == load(k - 1, u) + if_then_else(machine(k) == u, length_of(k), 0));
}

Term same_prefix(const Term& moved, const Term& k, const Term& u) {
    return implies(0 <= k && k < moved, after.load(k, u) == before.load(k, u));
}

Step prefix_step() {
    return {"prefix", "Base and step: up to the first job that changes machine, the loads are unchanged.",
            [](Obligation& o) {
                const Term moved = integer("moved"), k = integer("k"), u = integer("u");
                o.given("the loads", before.loaded(k, u) && after.loaded(k, u));
                o.needs("earlier jobs keep their machines",
                        implies(k < moved, after.machine(k) == before.machine(k)));
                o.by_induction(k, 0, [&](const Term& j) { return same_prefix(moved, j, u); });
            }};
}

Term load_rises(const Term& j, const Term& k, const Term& u) {
    return implies(0 <= j && j <= k, before.load(j, u) <= before.load(k, u));
}

Step rise_step() {
    return {"rise", "Base and step: a machine's load never falls.", [](Obligation& o) {
                const Term j = integer("j"), k = integer("k"), u = integer("u");
                o.given("the loads", before.loaded(k, u));
                o.needs("lengths are positive", length_of(k) > 0);
                o.by_induction(k, 0, [&](const Term& later) { return load_rises(j, later, u); });
            }};
}

}  // namespace smdd::z3_steps
