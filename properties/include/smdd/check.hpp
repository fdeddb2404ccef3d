// Checks a solver against the oracles, from a test of your own:
//
//     const smdd::CheckReport report = smdd::check({.lengths = {{1, 2}}}, my_solver);
//     if (!report.passed()) std::cerr << smdd::describe(report);
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include <smdd/family.hpp>
#include <smdd/schedule.hpp>

namespace smdd {

/// Of `timeout` to `suboptimal`, a failure gets the first that applies.
enum class CheckVerdict {
    passed,
    timeout,
    crash,       ///< An exception, a signal, a non-zero exit status, or a stream that ends early.
    bad_output,  ///< The answer cannot be read.
    infeasible,  ///< The schedule breaks a rule.
    overclaim,   ///< The value is above the optimum, or above what the schedule is worth.
    suboptimal,
    flaky,      ///< A failure that did not always repeat.
    undecided,  ///< Too few cases could be judged, or the judges disagree.
};

/// An exact fraction from 0 to 1.
struct Ratio {
    std::int64_t numerator = 1;
    std::int64_t denominator = 1;
};

/// Set these by name. Later versions add members at the end.
struct CheckOptions {
    std::uint64_t seed = 1;
    /// By default 20,000, or as many as fit in 20 seconds.
    std::optional<std::uint64_t> cases = std::nullopt;
    /// Passes any value of at least this share of the optimum.
    Ratio ratio = {};
    /// A directory where failures are saved, and from which they are tried first. Empty for none.
    std::string failures = {};
    /// A failing member of the family, to shrink in place of a search.
    std::optional<Instance> from = std::nullopt;
};

/// An instance on which a solver fails, and all that is known about it.
struct CheckFailure {
    Instance instance;
    /// What is wrong, in a sentence.
    std::string reason;
    /// The solver's answer, as far as it gave one. The schedule need not be valid.
    std::optional<Weight> value;
    std::optional<Schedule> schedule;
    /// Set if the optimum is known. `best_schedule` is then optimal, and otherwise the best that is known.
    std::optional<Weight> optimum;
    std::optional<Schedule> best_schedule;
    /// Where those two come from, such as "enumeration and Z3".
    std::string judged_by;
    /// Set if the fault is that the answers to this instance and to `instance` contradict each other.
    std::optional<Instance> related;
    /// What a program wrote, cut short if it was long.
    std::string standard_output;
    std::string standard_error;
    /// How many jobs the instance had before shrinking.
    std::size_t original_jobs = 0;
    /// How many cases a stream must have answered before it fails on this one.
    std::size_t earlier_cases = 0;
    /// Of `runs` runs on the instance, `failed_runs` failed.
    int failed_runs = 0;
    int runs = 0;
    /// The file that it is saved in, if any.
    std::string saved_as;
};

struct CheckReport {
    CheckVerdict verdict = CheckVerdict::undecided;
    std::uint64_t seed = 0;
    /// The cases that were judged, up to and including the first failure.
    std::uint64_t cases = 0;
    /// Every call of the solver, shrinking included.
    std::uint64_t calls = 0;
    /// How many of the cases passed on each kind of evidence.
    std::map<std::string, std::uint64_t> passed_by;
    /// Further cases whose answer could be neither confirmed nor faulted.
    std::uint64_t unjudged = 0;
    std::optional<CheckFailure> failure;
    /// Why the verdict is `undecided`, or that a limit cut the search or the shrinking short.
    std::string note;
    /// A shell command that shows the failure again. Only `smdd check` gives one.
    std::string replay;

    bool passed() const { return verdict == CheckVerdict::passed; }
};

/// Tries the solver on instances of the family, and shrinks the first on which it fails. The same options
/// give the same cases. The solver runs in the calling thread without a time limit; an exception from it is a
/// `crash`. Throws InputError if the family or the options make no sense.
CheckReport check(const Family& family, const std::function<Schedule(const Instance&)>& solver,
                  const CheckOptions& options = {});

/// The same for a solver that gives only the optimal value.
CheckReport check(const Family& family, const std::function<Weight(const Instance&)>& solver,
                  const CheckOptions& options = {});

/// The word that `smdd check` prints, such as "bad-output".
std::string_view to_string(CheckVerdict verdict);

/// A few lines for a person to read, each with its line end.
std::string describe(const CheckReport& report);

}  // namespace smdd
