// What Z3 proves about the ledger's rows, over unbounded integers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace smdd {

/// The proof obligations of one row. Holds no Z3 terms, so any thread may read it.
struct Proof {
    /// What the steps establish for every size. Empty if there are none, and the row only rests on others.
    std::string proved;
    /// What is still taken on trust in getting from the steps to the row's statement.
    std::string assumed;
    /// The names of the steps, as in `ID.STEP.smt2`.
    std::vector<std::string> steps;
};

/// Null for a row without obligations.
const Proof* find_proof(std::string_view claim);

struct StepResult {
    enum class Status {
        /// The hypotheses are satisfiable, they imply the conclusion, and every weakened form fails.
        proved,
        /// One of those three is false.
        failed,
        /// Z3 could not tell.
        unknown,
    };

    std::string name;
    std::string statement;
    Status status = Status::unknown;
    /// The weakened forms that were shown to fail.
    std::vector<std::string> weakenings;
    /// Unless proved: why not, with Z3's model where there is one.
    std::string detail;
};

/// Runs one step and waits for it. The result does not depend on what the calling thread has run before.
StepResult discharge(std::string_view claim, std::string_view step);

/// Standard SMT-LIB that is unsatisfiable when the step is valid. Its last assertion is the negated
/// conclusion.
std::string to_smt2(std::string_view claim, std::string_view step);

}  // namespace smdd
