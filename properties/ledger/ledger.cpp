#include <fmt/format.h>

#include "properties/ledger/sections.hpp"

namespace smdd {

std::span<const Claim> ledger() {
    static const std::vector<Claim> claims = [] {
        using namespace rows;
        std::vector<Claim> all;
        for (const auto section :
             {foundations, checker, unit_jobs, hardness, guesses_and_greedy_rules, lengths_one_and_two,
              claim7_exchanges, any_lengths, theorem8_exchanges, our_solvers}) {
            std::ranges::move(section(), std::back_inserter(all));
        }
        return all;
    }();
    return claims;
}

const Claim& find_claim(std::string_view id) {
    const auto found = std::ranges::find(ledger(), id, &Claim::id);
    if (found != ledger().end()) return *found;
    throw InputError(fmt::format("there is no claim '{}'; 'smdd verify --list' shows them all", id));
}

}  // namespace smdd
