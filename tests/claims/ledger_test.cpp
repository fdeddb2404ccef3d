// One test for each row of the ledger, run exactly as `smdd verify ID` runs it.
#include <cstdio>

#include "catch.hpp"
#include "properties/claims/describe.hpp"
#include "properties/claims/verify.hpp"

using namespace smdd;

namespace {

void decide_the_row() {
    const Claim& claim = find_claim(Catch::getResultCapture().getCurrentTestName());
    const ClaimReport row = verify({&claim}, {.threads = 1}).claims.at(0);
    // Catch2 would wrap the lines, and break the replay command.
    if (row.verdict != claim.expected) std::fputs(describe(row).c_str(), stdout);
    REQUIRE(name_of(row.verdict) == name_of(claim.expected));

    for (const auto kind : {Evidence::Kind::random, Evidence::Kind::exhaustive}) {
        const auto evidence = std::ranges::find(row.evidence, kind, &Evidence::kind);
        REQUIRE(evidence != row.evidence.end());
        CHECK(evidence->cases > 0);
    }
}

const bool registered = [] {
    for (const Claim& claim : ledger()) {
        REGISTER_TEST_CASE(decide_the_row, claim.id, "[ledger]");
    }
    return true;
}();

}  // namespace
