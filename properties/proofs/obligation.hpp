// A proof obligation: hypotheses, a conclusion, and the ways to weaken it that must make it fail.
//
// Obligations have no quantifiers. A free variable stands for every value, and a hypothesis that holds for
// every job is stated for the few jobs that the step looks at. So a solver can decide the weakened forms too.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "properties/proofs/proof.hpp"
#include "smt/smt.hpp"

namespace smdd::proofs {

using smt::all_of;
using smt::any_of;
using smt::boolean;
using smt::Function;
using smt::integer;
using smt::Term;

/// A step writes itself into one of these: once as it stands, and once more for each of its weakenings.
class Obligation {
public:
    explicit Obligation(std::optional<std::string> weakening = std::nullopt)
        : active_(std::move(weakening)) {}

    /// A hypothesis.
    void given(const std::string& name, const Term& hypothesis);

    /// A hypothesis without which the step must fail.
    void needs(const std::string& name, const Term& hypothesis);

    /// Declares a weakening, and says whether this is the form that has it.
    bool weakened(const std::string& name);

    /// A part of the conclusion.
    void show(const Term& conclusion) { conclusions_.push_back(conclusion); }

    const std::vector<smt::Assertion>& hypotheses() const { return hypotheses_; }
    const std::vector<Term>& conclusions() const { return conclusions_; }
    const std::vector<std::string>& weakenings() const { return weakenings_; }

private:
    std::optional<std::string> active_;
    std::vector<smt::Assertion> hypotheses_;
    std::vector<Term> conclusions_;
    std::vector<std::string> weakenings_;
};

struct Step {
    std::string name;
    std::string statement;
    std::function<void(Obligation&)> write;
};

/// Each query gets `seconds`, which only a broken step comes near.
StepResult discharge(const Step& step, double seconds = 120);

std::string to_smt2(const Step& step);

}  // namespace smdd::proofs
