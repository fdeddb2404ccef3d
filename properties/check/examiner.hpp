// Puts one case to the solver and judges the answer.
#pragma once

#include "properties/check/truth.hpp"

namespace smdd::checking {

struct Outcome {
    /// `passed`, a kind of failure, or `undecided` if nothing could judge the answer.
    CheckVerdict verdict = CheckVerdict::passed;
    /// What it passed on.
    std::string evidence;
    CheckFailure failure;

    bool failed() const { return verdict != CheckVerdict::passed && verdict != CheckVerdict::undecided; }
};

/// The evidence for an answer that was only found consistent with the solver's other answers.
inline constexpr std::string_view by_relations = "metamorphic relations alone";

class Examiner {
public:
    Examiner(Subject& subject, const Setup& setup) : subject_(subject), setup_(setup) {}

    /// With `judge_value` off, an answer passes if it is readable and its schedule is valid.
    Outcome examine(const Sample& sample, bool judge_value = true);

    /// Examines the case in a new process that is first given the earlier ones, and then ended.
    Outcome examine_afresh(const Sample& sample, std::span<const Instance> earlier = {});

    /// Ends a stream. If that goes badly, the failure is laid at its last case.
    Outcome finish(const Instance& last);

    /// Adds the optimum and an optimal schedule, confirmed by both oracles. Throws Undecided if they
    /// disagree.
    void confirm(CheckFailure& failure);

    /// Whether to spend seconds on the optimum of a large instance, where a quick look leaves the answer
    /// open.
    void set_patient(bool patient) { patient_ = patient; }

    std::uint64_t calls() const { return calls_; }
    Subject::Kind kind() const { return subject_.kind(); }

private:
    Reply ask(const Instance& instance);
    const Truth& truth_of(const Sample& sample);
    Truth ask_reference(const Instance& instance) const;
    Outcome compare(const Instance& instance, const Reply& reply, const Truth& truth) const;
    Outcome compare_with_relatives(const Instance& instance, const Reply& reply);

    Subject& subject_;
    const Setup& setup_;
    bool patient_ = false;
    std::uint64_t calls_ = 0;
    /// Repeats of a case are judged alike, even where a time limit decided how much was found out.
    std::optional<std::pair<Instance, Truth>> last_truth_;
};

}  // namespace smdd::checking
