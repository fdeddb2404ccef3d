// A program written against the headers of release 1. It must keep compiling and passing as it stands.
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <type_traits>

#include <smdd/check.hpp>
#include <smdd/conjecture.hpp>
#include <smdd/family.hpp>
#include <smdd/instance.hpp>
#include <smdd/json.hpp>
#include <smdd/schedule.hpp>
#include <smdd/verdict.hpp>

namespace {

void expect(bool condition, const char* what) {
    if (condition) return;
    std::cerr << "failed: " << what << '\n';
    std::exit(1);
}

template <class Call>
bool throws_input_error(Call call) {
    try {
        call();
    } catch (const smdd::InputError&) {
        return true;
    }
    return false;
}

void use_model() {
    static_assert(std::is_same_v<decltype(smdd::Job::length), smdd::Time>);
    smdd::Job first{2, {4, smdd::barred}, 1, {3, 5}};
    smdd::Time& length = first.length;
    length = std::max(length, smdd::Time{3});
    const smdd::Instance instance(2, {first, {.length = 1, .due = 1}});
    const auto& [p, due, release, weight] = instance.job(0);
    expect(p == 3 && due[0] == 4 && !release.is_list() && weight.list().size() == 2, "a job's four fields");
    expect(due.varies() && first.fits(0) && !first.fits(1) && first.earliest(1) == 1, "a job's windows");
    expect(first.best_weight() == 3 && instance.total_weight() == 4, "weights");
    expect(instance.machines() == 2 && instance.jobs().size() == 2 && instance != smdd::Instance(), "sizes");
    expect(throws_input_error([] { return smdd::Instance(1, {{.length = smdd::max_magnitude + 1}}); }),
           "range");

    const smdd::Schedule valid{{0, 0, 1}, {.job = 1, .machine = 1, .start = 0}};
    expect(!smdd::find_violation(instance, valid) && smdd::value_of(instance, valid) == 4,
           "a valid schedule");
    const std::optional<smdd::Violation> late = smdd::find_violation(instance, {{0, 0, 2}});
    expect(late && late->rule == smdd::Violation::Rule::late && late->entry == late->other_entry,
           "a late job");
    expect(!late->message.empty(), "a violation's message");

    const std::string json = R"({"machines": 2, "jobs": [{"length": 3, "due": [4, null], "release": 1, )"
                             R"("weight": [3, 5]}, {"length": 1, "due": 1}]})";
    expect(smdd::to_json(instance) == json && smdd::instance_from_json(json) == instance, "JSON");
    // This program would misread a job that has any other field, so it must never be handed one.
    for (const char* later : {R"({"machines": 2, "jobs": [{"length": [1, 2], "due": 1}]})",
                              R"({"machines": 1, "jobs": [{"length": 1, "due": 1, "required": true}]})",
                              R"({"machines": [{"name": "A", "open": [[1, 2]]}], "jobs": []})"}) {
        expect(throws_input_error([&] { return smdd::instance_from_json(later); }), later);
    }
}

void use_check() {
    const smdd::Family family{{{1, 2}},        {1, 2}, {0, 4}, smdd::Per::job, smdd::Per::none,
                              smdd::Per::none, 6,      9,      false,          0};
    family.validate();
    expect(family.contains(smdd::Instance(1, {{1, 2}})), "a family's members");
    expect(family.jobs.contains(4), "its sizes");

    const smdd::CheckOptions options{.seed = 2, .cases = 50, .ratio = {1, 1}, .failures = "", .from = {}};
    const smdd::CheckReport right = smdd::check(family, smdd::optimal_schedule, options);
    expect(right.passed() && right.seed == 2 && right.cases == 50 && right.calls >= 50, "a right solver");
    expect(!right.passed_by.empty() && right.unjudged == 0 && right.replay.empty(), "its report");

    const smdd::CheckReport wrong =
        smdd::check(family, [](const smdd::Instance&) { return smdd::Weight{0}; });
    expect(smdd::to_string(wrong.verdict) == "suboptimal" && !smdd::describe(wrong).empty(),
           "a wrong solver");
    const smdd::CheckFailure failure = wrong.failure.value_or(smdd::CheckFailure());
    expect(failure.instance.jobs().size() == 1 && failure.value == 0 && failure.optimum == 1, "its failure");
    expect(!failure.schedule && failure.best_schedule && !failure.related && failure.saved_as.empty(),
           "more");
    expect(!failure.reason.empty() && !failure.judged_by.empty() && failure.earlier_cases == 0, "its reason");
    expect(failure.failed_runs == failure.runs && failure.original_jobs >= 1, "its runs");
    expect(failure.standard_output.empty() && failure.standard_error.empty(), "its output");
}

void use_conjectures() {
    const smdd::Family family{.lengths = {{1, 2}}, .machines = {1, 2}, .jobs = {0, 3}};
    const smdd::ConjectureOptions options{.seed = 1, .cases = 50, .exhaustive_limit = 200};
    const auto at_most_all = [](const smdd::Instance& instance) {
        return smdd::optimal_value(instance) <= instance.total_weight();
    };
    const smdd::ConjectureReport true_one = smdd::test_conjecture({"true", family, at_most_all}, options);
    expect(true_one.verdict == smdd::Verdict::holds && smdd::name_of(true_one.verdict) == "holds", "holds");
    expect(true_one.random_cases >= 50 && true_one.exhaustive_cases > 0 && !true_one.text.empty(), "cases");

    const auto all_fit = [](const smdd::Instance& instance) -> smdd::Outcome {
        if (instance.jobs().empty()) return smdd::Outcome::skip();
        if (smdd::optimal_value(instance) == instance.total_weight()) return smdd::Outcome::pass(true);
        return smdd::Outcome::fail("some do not", {smdd::Figure{"best", smdd::optimal_schedule(instance)}});
    };
    const smdd::ConjectureReport false_one = smdd::test_conjecture({"false", family, all_fit}, options);
    expect(false_one.verdict == smdd::Verdict::refuted, "refuted");
    expect(false_one.counterexample.value_or(smdd::Instance()).jobs().size() == 2, "the fewest jobs");
}

}  // namespace

int main() {
    use_model();
    use_check();
    use_conjectures();
}
