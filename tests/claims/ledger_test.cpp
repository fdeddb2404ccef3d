// One test for each row of the ledger, run exactly as `smdd verify ID` runs it. Each leaves its report for
// tests/cli/test_claims_page.py.
#include <cstdio>

#include "catch.hpp"
#include "formats/files.hpp"
#include "properties/claims/describe.hpp"
#include "properties/claims/verify.hpp"
#include "report/verify/output.hpp"

using namespace smdd;

namespace {

void decide_the_row() {
    const Claim& claim = find_claim(Catch::getResultCapture().getCurrentTestName());
    const LedgerReport run = verify({&claim}, {.threads = 1});
    write_file(SMDD_ROWS "/" + claim.id + ".json", report::ledger_json(run));
    const ClaimReport& row = run.claims.at(0);
    // Catch2 would wrap the lines, and break the replay command.
    if (row.verdict != claim.expected) std::fputs(describe(row).c_str(), stdout);
    REQUIRE(name_of(row.verdict) == name_of(claim.expected));

    const Evidence* listed = row.find(Evidence::Kind::exhaustive);
    REQUIRE(listed != nullptr);
    if (claim.expected == Verdict::refuted) return;
    CHECK((listed->cases > 0) == claim.binds);
    CHECK(row.twin.value().counterexample);
}

const bool registered = [] {
    for (const Claim& claim : ledger()) {
        REGISTER_TEST_CASE(decide_the_row, claim.id, "[ledger]");
    }
    return true;
}();

TEST_CASE("a row rests only on rows that hold, and never on itself") {
    for (const Claim& claim : ledger()) {
        INFO(claim.id);
        for (const Claim* needed : needed_by({&claim})) {
            CHECK(needed->expected == Verdict::holds);
            CHECK(std::ranges::count(needed->needs, claim.id) == 0);
        }
        CHECK(std::ranges::count(claim.needs, claim.id) == 0);
        if (!claim.binds) CHECK_FALSE(claim.needs.empty());
    }
}

TEST_CASE("the rows to be refuted are the slips and the controls, and each slip is explained") {
    for (const Claim& claim : ledger()) {
        INFO(claim.id);
        const bool is_false = claim.origin == Origin::slip || claim.origin == Origin::control;
        CHECK(is_false == (claim.expected == Verdict::refuted));
        if (claim.origin != Origin::slip) continue;
        CHECK_FALSE(claim.remark.empty());
        CHECK(find_claim(claim.repair).origin == Origin::paper);
    }
}

}  // namespace
