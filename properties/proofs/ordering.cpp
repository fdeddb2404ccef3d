// The exchange arguments on which the rest stands.
#include "properties/proofs/rows.hpp"

namespace smdd::proofs {
namespace {

void swap_neighbours(Obligation& o) {
    const Term t = integer("t"), p_a = integer("p_a"), p_b = integer("p_b");
    const Term d_a = integer("d_a"), d_b = integer("d_b");
    o.given("lengths are positive", p_a > 0 && p_b > 0);
    o.needs("a, then b, are on time from t", t + p_a <= d_a && t + p_a + p_b <= d_b);
    o.needs("b is due no later than a", d_b <= d_a);
    o.show(t + p_b <= d_b && t + p_b + p_a <= d_a);
}

}  // namespace

std::vector<Row> ordering_rows() {
    return {
        {"edd",
         "Swapping two neighbours into EDD order keeps both on time.",
         "That the swaps end.",
         {{"swap", "Two neighbours that are out of EDD order stay on time when swapped.", swap_neighbours}}}};
}

}  // namespace smdd::proofs
