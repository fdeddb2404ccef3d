#include "oracles/largest_matching.hpp"

#include "oracles/brute_force.hpp"

namespace smdd {
namespace {

std::size_t largest_from(const Triplets& triplets, std::vector<std::size_t>& chosen, std::size_t first,
                         WorkMeter& steps) {
    std::size_t best = chosen.size();
    for (std::size_t t = first; t < triplets.m() && best < triplets.k(); ++t) {
        chosen.push_back(t);
        steps.spend(chosen.size() * chosen.size());
        if (triplets.is_matching(chosen)) best = std::max(best, largest_from(triplets, chosen, t + 1, steps));
        chosen.pop_back();
    }
    return best;
}

}  // namespace

std::size_t largest_matching(const Triplets& triplets) {
    require_few(triplets.m());
    std::vector<std::size_t> chosen;
    WorkMeter steps = brute_force_meter();
    return largest_from(triplets, chosen, 0, steps);
}

}  // namespace smdd
