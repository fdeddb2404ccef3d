// What a run of the ledger found. Plain data: the terminal, JSON and HTML all render it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <smdd/verdict.hpp>

#include "model/triplets.hpp"
#include "properties/claims/z3/proof.hpp"

namespace smdd {

/// An input with what a reader needs to check something about it by hand.
struct Witness {
    /// For triplets, f(T).
    Instance instance;
    std::optional<Triplets> triplets;
    std::string explanation;
    /// Schedules of `instance`. One that shows a failure need not be valid.
    std::vector<Figure> figures;
};

struct Evidence {
    enum class Kind { random, exhaustive, z3, given };

    Kind kind = Kind::random;
    /// The inputs that exercised the claim; for Z3, the steps proved.
    std::uint64_t cases = 0;
    /// All the inputs, or steps, that were tried.
    std::uint64_t generated = 0;
    std::string scope;
    /// How many inputs reached each situation that the claim names.
    std::map<std::string, std::uint64_t> coverage;
    std::vector<StepResult> steps;
};

/// The largest gap between loads that any searched instance with these lengths needs.
struct GapFinding {
    std::vector<Time> lengths;
    Time needed = 0;
    Time paper_bound = 0;
    std::string scope;
    Witness witness;
};

struct ClaimReport {
    std::string id;
    std::string statement;
    /// Where the statement comes from: "Claim 7", or "not the paper's".
    std::string source;
    /// Which inputs count as cases; empty if all do.
    std::string counts;
    Verdict expected = Verdict::holds;
    Verdict verdict = Verdict::undecided;
    /// Whether the row shows a fault: it should hold and does not, or should be refuted and was not.
    bool fault = false;
    /// Why the row is undecided, or at fault without a counterexample.
    std::string note;
    std::vector<Evidence> evidence;
    /// What Z3 proved for every size (empty if nothing), and what is still assumed.
    std::string proved;
    std::string assumed;
    /// For a row to be refuted, the id of the row that holds in its place, and that row's statement.
    std::string repair;
    std::string repair_statement;
    std::optional<Witness> counterexample;
    /// A shell command that shows the counterexample again.
    std::string replay;
    /// Worked examples from a real run of the code: each case of Claim 7's exchange, before and after.
    std::vector<Witness> examples;
    std::vector<GapFinding> gaps;
};

/// Part `index` of `count`, from 1.
struct Shard {
    std::uint64_t index = 1;
    std::uint64_t count = 1;
};

struct LedgerReport {
    std::uint64_t seed = 1;
    bool deep = false;
    Shard shard;
    /// Whether the claims were tried on one given input only.
    bool one_input = false;
    std::vector<ClaimReport> claims;
};

std::string_view name_of(Evidence::Kind kind);

}  // namespace smdd
