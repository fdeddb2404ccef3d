#include "properties/proofs/obligation.hpp"

#include <algorithm>
#include <sstream>

namespace smdd::proofs {
namespace {

using smt::Result;
using Status = StepResult::Status;

Obligation written(const Step& step, std::optional<std::string> weakening = std::nullopt) {
    Obligation obligation(std::move(weakening));
    step.write(obligation);
    return obligation;
}

struct Reply {
    Result result;
    std::string model;
};

Reply satisfy(const Obligation& obligation, const Term& goal, double seconds) {
    smt::Solver solver;
    for (const smt::Assertion& hypothesis : obligation.hypotheses()) solver.add(hypothesis.term);
    solver.add(goal);
    const Result result = solver.check(seconds);
    return {result, result == Result::sat ? solver.model() : ""};
}

Reply refute(const Obligation& obligation, double seconds) {
    return satisfy(obligation, !all_of(obligation.conclusions()), seconds);
}

std::string as_comment(const std::string& text) {
    constexpr std::size_t width = 100;
    std::string comment;
    std::string line = ";";
    std::istringstream words(text);
    for (std::string word; words >> word; line += " " + word) {
        if (line.size() + word.size() < width) continue;
        comment += line + "\n";
        line = ";";
    }
    return comment + line + "\n";
}

}  // namespace

void Obligation::given(const std::string& name, const Term& hypothesis) {
    hypotheses_.push_back({name, hypothesis});
}

void Obligation::needs(const std::string& name, const Term& hypothesis) {
    if (!weakened("without: " + name)) given(name, hypothesis);
}

bool Obligation::weakened(const std::string& name) {
    if (std::ranges::find(weakenings_, name) == weakenings_.end()) weakenings_.push_back(name);
    return active_ == name;
}

StepResult discharge(const Step& step, double seconds) {
    StepResult outcome{.name = step.name, .statement = step.statement, .status = Status::proved};
    const auto expect = [&](Result expected, const Reply& reply, const std::string& otherwise) {
        if (reply.result == expected) return true;
        const bool unknown = reply.result == Result::unknown;
        outcome.status = unknown ? Status::unknown : Status::failed;
        outcome.detail = (unknown ? "Z3 could not tell whether " : "") + otherwise;
        if (!reply.model.empty()) outcome.detail += ":\n" + reply.model;
        return false;
    };

    const Obligation obligation = written(step);
    if (!expect(Result::sat, satisfy(obligation, smt::truth(true), seconds),
                "the hypotheses contradict each other") ||
        !expect(Result::unsat, refute(obligation, seconds), "the conclusion can fail")) {
        return outcome;
    }
    if (obligation.weakenings().empty()) {
        outcome.status = Status::failed;
        outcome.detail = "the step has no weakened form";
    }
    for (const std::string& name : obligation.weakenings()) {
        const Reply reply = refute(written(step, name), seconds);
        if (!expect(Result::sat, reply, "the step still holds when weakened (" + name + ")")) break;
        outcome.weakenings.push_back(name);
    }
    return outcome;
}

std::string to_smt2(const Step& step) {
    const Obligation obligation = written(step);
    std::vector<smt::Assertion> assertions = obligation.hypotheses();
    assertions.push_back({"the conclusion, negated", !all_of(obligation.conclusions())});
    return as_comment(step.statement) + smt::to_smtlib(assertions);
}

}  // namespace smdd::proofs
