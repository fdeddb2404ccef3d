#include "properties/check/truth.hpp"

#include <fmt/format.h>

#include "model/traits.hpp"

namespace smdd::checking {
namespace {

constexpr std::string_view enumeration = "enumeration";

// Enumeration takes about m·3^n steps, of which a million are a millisecond.
bool enumerates_within(const Instance& instance, double steps) {
    steps /= static_cast<double>(useful_machines(instance));
    for (std::size_t job = 0; job < instance.jobs().size() && steps >= 1; ++job) steps /= 3;
    return steps >= 1;
}

// Narrows the bounds by what a judge says. Its schedule is checked, not trusted.
void consult(Truth& truth, const Instance& instance, std::string_view judge, const Answer& answer) {
    if (find_violation(instance, answer.schedule) || value_of(instance, answer.schedule) != answer.value) {
        throw Undecided(fmt::format("the schedule from {} does not bear out its value", judge), instance);
    }
    if (answer.value > truth.most || answer.bound < std::max(truth.least, answer.value)) {
        const auto range = [](Weight least, Weight most) {
            return least == most ? fmt::format("{}", least) : fmt::format("{} to {}", least, most);
        };
        throw Undecided(fmt::format("the oracles disagree: the optimum is {} by {}, but {} by {}",
                                    range(truth.least, truth.most), truth.source,
                                    range(answer.value, answer.bound), judge),
                        instance);
    }
    if (answer.value > truth.least) truth.witness = answer.schedule;
    truth.least = std::max(truth.least, answer.value);
    truth.most = std::min(truth.most, answer.bound);
}

// Whether the judge gave the optimum.
bool try_judge(Truth& truth, const Instance& instance, std::string_view name, Oracle judge,
               const Budget& budget) {
    try {
        const Answer answer = judge(instance, budget);
        consult(truth, instance, name, answer);
        return answer.optimal();
    } catch (const OutOfReach&) {
        return false;
    }
}

// What is left of a planted schedule once the instance has been disturbed.
Schedule valid_part(const Sample& sample) {
    Schedule kept = sample.planted;
    std::erase_if(kept, [&](const Placement& at) {
        const Job& job = sample.instance.job(at.job);
        return at.start < job.earliest(at.machine) || at.start + job.length > job.due[at.machine];
    });
    return find_violation(sample.instance, kept) ? Schedule() : kept;
}

}  // namespace

Truth find_truth(const Sample& sample, const Setup& setup, double seconds) {
    const Instance& instance = sample.instance;
    Truth truth{.most = instance.total_weight(), .witness = Schedule(), .source = "bounds"};
    const auto settled_by = [&](std::string_view name, Oracle judge, const Budget& budget) {
        const bool settled = try_judge(truth, instance, name, judge, budget);
        if (settled) truth.source = name;
        return settled;
    };
    if (enumerates_within(instance, 2e6) && settled_by(enumeration, setup.oracle, {})) return truth;

    truth.witness = valid_part(sample);
    truth.least = value_of(instance, *truth.witness);
    if (truth.exact()) {
        truth.source = "a planted optimum";
        return truth;
    }
    const Solver* prover = setup.prover;
    if (prover != nullptr && !prover->refuses(instance) &&
        settled_by(fmt::format("the solver {}", prover->name), prover->solve, Budget::seconds(seconds))) {
        return truth;
    }
    if (!truth.exact() && enumerates_within(instance, 1e9 * seconds))
        settled_by(enumeration, setup.oracle, Budget::seconds(seconds));
    return truth;
}

Truth cross_check(Truth truth, const Instance& instance, const Setup& setup) {
    constexpr double seconds = 5;
    constexpr std::size_t most_jobs = 24;
    if (instance.jobs().size() > most_jobs) return truth;
    if (truth.source != enumeration &&
        try_judge(truth, instance, enumeration, setup.oracle, Budget::seconds(seconds))) {
        truth.source = enumeration;
    }
    const bool was_exact = truth.exact();
    if (try_judge(truth, instance, "Z3", setup.second_oracle, Budget::seconds(seconds))) {
        truth.source = was_exact ? truth.source + " and Z3" : "Z3";
    }
    return truth;
}

}  // namespace smdd::checking
