#include "properties/check/examiner.hpp"

#include <fmt/format.h>

#include "properties/check/ratio.hpp"
#include "properties/check/relations.hpp"

namespace smdd::checking {
namespace {

// How long to look for the optimum of one large instance.
constexpr double quick_seconds = 0.1;
constexpr double patient_seconds = 10;

Outcome failing(CheckVerdict verdict, std::string reason, const Instance& instance, const Reply& reply) {
    return {.verdict = verdict,
            .failure = {.instance = instance,
                        .reason = std::move(reason),
                        .value = reply.value,
                        .schedule = reply.schedule,
                        .standard_output = reply.standard_output,
                        .standard_error = reply.standard_error}};
}

// Finds the faults that need no oracle. If there is none, the reply is left with a value.
Outcome inspect(const Instance& instance, Reply& reply) {
    if (reply.fault) return failing(*reply.fault, reply.reason, instance, reply);
    if (!reply.schedule) return {};
    if (const auto violation = find_violation(instance, *reply.schedule)) {
        return failing(CheckVerdict::infeasible, violation->message, instance, reply);
    }
    const Weight worth = value_of(instance, *reply.schedule);
    reply.value = reply.value.value_or(worth);
    if (*reply.value <= worth) return {};
    return failing(CheckVerdict::overclaim,
                   fmt::format("it answered {}, but its schedule is worth {}", *reply.value, worth), instance,
                   reply);
}

void record(CheckFailure& failure, const Truth& truth) {
    if (truth.exact()) failure.optimum = truth.least;
    failure.best_schedule = truth.witness;
    failure.judged_by = truth.source;
}

}  // namespace

Reply Examiner::ask(const Instance& instance) {
    ++calls_;
    return subject_.ask(instance);
}

Truth Examiner::ask_reference(const Instance& instance) const {
    Reply reply = setup_.reference->ask(instance);
    if (const Outcome outcome = inspect(instance, reply); outcome.failed()) {
        throw Undecided("the program to compare with failed: " + outcome.failure.reason, instance);
    }
    return {*reply.value, *reply.value, std::move(reply.schedule), "the other program"};
}

const Truth& Examiner::truth_of(const Sample& sample) {
    if (!last_truth_ || last_truth_->first != sample.instance) {
        Truth truth = setup_.reference != nullptr ? ask_reference(sample.instance)
                                                  : find_truth(sample, setup_, quick_seconds);
        last_truth_.emplace(sample.instance, std::move(truth));
    }
    return last_truth_->second;
}

Outcome Examiner::compare(const Instance& instance, const Reply& reply, const Truth& truth) const {
    const Weight value = *reply.value;
    const Ratio ratio = setup_.options.ratio;
    const bool by_oracle = setup_.reference == nullptr;
    const auto wrong = [&](CheckVerdict verdict, std::string_view said, std::string_view side, Weight known) {
        const std::string is = truth.exact() ? "the optimum is" : fmt::format("the optimum is at {}", side);
        Outcome outcome = failing(
            verdict, fmt::format("{}, but {} {}", said, by_oracle ? is : "the other program answered", known),
            instance, reply);
        record(outcome.failure, truth);
        return outcome;
    };
    if (by_oracle && reply.schedule && value_of(instance, *reply.schedule) > truth.most) {
        throw Undecided(
            fmt::format("the solver has a valid schedule worth more than {}, the most possible by {}",
                        truth.most, truth.source),
            instance);
    }
    if (value > truth.most) {
        const std::string said =
            fmt::format("it answered {}{}", value, reply.schedule ? " with a valid schedule" : "");
        return wrong(CheckVerdict::overclaim, said, "most", truth.most);
    }
    if (reply.bound && *reply.bound < std::max(truth.least, value)) {
        return wrong(CheckVerdict::overclaim, fmt::format("it gave the upper bound {}", *reply.bound),
                     "least", std::max(truth.least, value));
    }
    if (!reaches(value, ratio, truth.least)) {
        Outcome outcome =
            wrong(CheckVerdict::suboptimal, fmt::format("it answered {}", value), "least", truth.least);
        if (!asks_for_optimum(ratio))
            outcome.failure.reason += ", and it must reach " + to_string(ratio) + " of that";
        return outcome;
    }
    const bool attainable = reply.schedule || value <= truth.least;
    if (attainable && reaches(value, ratio, truth.most)) return {.evidence = truth.source};
    return {.verdict = CheckVerdict::undecided};
}

Outcome Examiner::compare_with_relatives(const Instance& instance, const Reply& reply) {
    Outcome outcome{.verdict = CheckVerdict::undecided};
    for (const Relative& relative : relatives_of(instance, setup_.family)) {
        Reply other = ask(relative.instance);
        if (Outcome own = inspect(relative.instance, other); own.failed()) return own;
        const Wide gain = Wide{*other.value} - *reply.value;
        if (gain >= relative.gain.min && gain <= relative.gain.max) {
            outcome = {.evidence = std::string(by_relations)};
            continue;
        }
        // One answer is too low, unless the other is too high, which a valid schedule rules out.
        const bool own_is_low = gain > relative.gain.max;
        const std::string reason =
            fmt::format("it answered {} to one instance and {} to the same with {}; both cannot be optimal",
                        *reply.value, *other.value, relative.change);
        outcome = failing(CheckVerdict::suboptimal, reason, own_is_low ? instance : relative.instance,
                          own_is_low ? reply : other);
        outcome.failure.related = own_is_low ? relative.instance : instance;
        outcome.failure.judged_by = "a metamorphic relation";
        break;
    }
    return outcome;
}

Outcome Examiner::examine(const Sample& sample, bool judge_value) {
    Reply reply = ask(sample.instance);
    if (Outcome outcome = inspect(sample.instance, reply); outcome.failed() || !judge_value) return outcome;
    Outcome outcome = compare(sample.instance, reply, truth_of(sample));
    if (outcome.verdict == CheckVerdict::undecided && patient_) {
        last_truth_->second = find_truth(sample, setup_, patient_seconds);
        outcome = compare(sample.instance, reply, last_truth_->second);
    }
    // An approximation owes its answers no consistency.
    if (outcome.verdict != CheckVerdict::undecided || !asks_for_optimum(setup_.options.ratio)) return outcome;
    return compare_with_relatives(sample.instance, reply);
}

Outcome Examiner::finish(const Instance& last) {
    const std::optional<Reply> reply = subject_.finish();
    return reply ? failing(*reply->fault, reply->reason, last, *reply) : Outcome();
}

Outcome Examiner::examine_afresh(const Sample& sample, std::span<const Instance> earlier) {
    subject_.finish();
    for (const Instance& instance : earlier) {
        if (const Reply reply = ask(instance); reply.fault)
            return failing(*reply.fault, reply.reason, instance, reply);
    }
    Outcome outcome = examine(sample);
    Outcome ending = finish(sample.instance);
    return ending.failed() && (!outcome.failed() || ending.verdict < outcome.verdict) ? ending : outcome;
}

void Examiner::confirm(CheckFailure& failure) {
    if (failure.related) return;
    const Sample sample{failure.instance, failure.best_schedule.value_or(Schedule())};
    if (setup_.reference == nullptr) {
        record(failure, cross_check(truth_of(sample), failure.instance, setup_));
    } else if (failure.value && failure.judged_by.empty()) {
        record(failure, truth_of(sample));
    }
}

}  // namespace smdd::checking
