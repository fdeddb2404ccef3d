// All that a check can be asked to do. The public CheckOptions are a part of it.
#pragma once

#include "oracles/enumerate.hpp"
#include "oracles/z3_oracle.hpp"
#include "properties/check/subject.hpp"
#include "solvers/solver.hpp"

namespace smdd::checking {

using Oracle = Answer (*)(const Instance&, const Budget&);

struct Setup {
    Family family;
    CheckOptions options;
    /// Whether `options.from` is only run, and neither shrunk nor saved.
    bool as_given = false;
    /// Another program, whose answers take the place of the oracles'.
    Subject* reference = nullptr;
    /// Judges the small cases.
    Oracle oracle = enumerate;
    /// Must agree with the first before a failure is reported.
    Oracle second_oracle = z3_optimum;
    /// Judges the cases that are too large for the oracles, where it proves its answer. May be null.
    const Solver* prover = find_solver("auto");
    /// Told what should not wait for the report. May be empty.
    std::function<void(const std::string&)> notify;
    /// Told the counts so far, after each case and each step of shrinking. May be empty.
    std::function<void(const CheckReport&)> progress;
};

/// The fault lies with the judges and not with the solver, so there can be no verdict.
class Undecided : public std::runtime_error {
public:
    Undecided(const std::string& why, Instance on) : std::runtime_error(why), instance(std::move(on)) {}

    Instance instance;
};

}  // namespace smdd::checking
