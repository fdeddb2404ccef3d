// Put a statement of your own through the search that `smdd verify` gives the paper's.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include <smdd/family.hpp>
#include <smdd/verdict.hpp>

namespace smdd {

struct Conjecture {
    std::string statement;
    Family family;
    /// Returns a `bool`, or an Outcome to skip an instance or to explain a failure. Called on one thread.
    /// An exception leaves the conjecture undecided.
    std::function<Outcome(const Instance&)> test;
};

struct ConjectureOptions {
    std::uint64_t seed = 1;
    /// Random instances that must exercise the statement.
    std::uint64_t cases = 1000;
    /// The exhaustive search takes the small end of the family, as far as this many instances allow.
    std::uint64_t exhaustive_limit = 100'000;
};

struct ConjectureReport {
    Verdict verdict = Verdict::undecided;
    std::uint64_t random_cases = 0;
    std::uint64_t exhaustive_cases = 0;
    /// Shrunk, and no larger than any other in the exhaustive scope.
    std::optional<Instance> counterexample;
    /// All of the above for a reader, with the scope that was searched.
    std::string text;
};

/// Throws InputError on a family that makes no sense.
ConjectureReport test_conjecture(const Conjecture& conjecture, const ConjectureOptions& options = {});

/// Ground truth for a test, from the oracles. They reach about 20 jobs, and throw past that.
Schedule optimal_schedule(const Instance& instance);
Weight optimal_value(const Instance& instance);

}  // namespace smdd
