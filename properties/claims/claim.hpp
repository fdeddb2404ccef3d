// A statement to be decided. It is written once; ctest, `smdd verify` and the reports all read this.
#pragma once

#include <span>

#include <smdd/verdict.hpp>

#include "properties/claims/report.hpp"
#include "properties/domains/domain.hpp"

namespace smdd {

/// "For all inputs of the domain, the test passes."
struct Property {
    std::shared_ptr<const Domain> domain;
    /// Must be safe to call from several threads. Throws OutOfReach where it cannot tell.
    std::function<Outcome(const Input&)> test;
};

template <class Subject, class Test>
Property for_all(DomainOf<Subject> over, Test test) {
    return {std::move(over.domain), [held = std::move(test)](const Input& input) -> Outcome {
                return held(std::get<Subject>(input));
            }};
}

/// Further work that a row reports, beside deciding its statement.
using Study = std::function<void(Depth, ClaimReport&)>;

struct Claim {
    std::string id;
    std::string source;
    std::string statement;
    /// Which inputs count as cases; empty if all do.
    std::string counts;
    /// For a statement that is expected to be refuted, and only then: the row that holds in its place.
    std::string repair;
    Property property;
    /// Situations that the search must reach, or the run fails.
    std::vector<std::string_view> must_reach;
    /// Whether Z3 confirms the optimum of each random instance and of a counterexample.
    bool both_oracles = false;
    std::vector<Study> studies;
    Verdict expected = repair.empty() ? Verdict::holds : Verdict::refuted;
};

/// Every row, in the order of the paper.
std::span<const Claim> ledger();

/// Throws InputError if there is no such row.
const Claim& find_claim(std::string_view id);

}  // namespace smdd
