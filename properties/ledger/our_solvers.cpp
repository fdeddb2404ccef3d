// What smdd's own fast solvers rest on.
#include <fmt/format.h>

#include "properties/claims/optimum.hpp"
#include "properties/ledger/sections.hpp"
#include "solvers/fast/one_two_fit.hpp"

namespace smdd::rows {
namespace {

Time due_by(const Instance& instance, Time length, Time t) {
    return std::ranges::count_if(instance.jobs(),
                                 [&](const Job& job) { return job.length == length && job.due[0] <= t; });
}

// With A_t and B_t the 2-jobs and 1-jobs due by t, and Y_t = max(A_t, Y_(t+2) - m).
bool recurrence_says_all_fit(const Instance& instance) {
    const Time n = std::ssize(instance.jobs());
    const Time m = static_cast<Time>(std::min<std::size_t>(instance.machines(), n + 1));
    // No job ends after 2n, so a later due date is as good as that one.
    const auto count = [&](Time length, Time t) {
        return due_by(instance, length, t < 2 * n ? t : max_magnitude);
    };
    std::vector<Time> y(2 * n + 3, count(2, 2 * n));
    for (Time t = 2 * n; t >= 0; --t) {
        y[t] = std::max(count(2, t), y[t + 2] - m);
        if (y[t] + y[t + 1] + count(1, t) > m * t) return false;
    }
    return y[0] == 0 && y[1] == 0;
}

// With `same_time`, only for t = u. No bound past 4n binds, since the counts add up to at most 2n.
bool closed_form_says_all_fit(const Instance& instance, bool same_time = false) {
    const Time n = std::ssize(instance.jobs());
    const Time m = static_cast<Time>(std::min<std::size_t>(instance.machines(), 2 * n + 1));
    for (Time t = 0; t <= 4 * n; ++t) {
        const Time by_t = due_by(instance, 2, t) + due_by(instance, 1, t);
        for (Time u = t; u <= (same_time ? t : 4 * n); ++u) {
            if (by_t + due_by(instance, 2, u) > m * ((t + u) / 2)) return false;
        }
    }
    return true;
}

Outcome total_work_decides(const Instance& instance) {
    if (!std::ranges::all_of(instance.jobs(), [](const Job& job) { return job.fits(0); }))
        return Outcome::skip();
    const Schedule best = optimum(instance).schedule;
    if (closed_form_says_all_fit(instance, true) == (best.size() == instance.jobs().size())) return true;
    return Outcome::fail("The work that is due by each t is within m t, yet the jobs do not all fit.",
                         {{"An optimal schedule", best}});
}

Outcome fit_test_is_exact(const Instance& instance) {
    const Answer best = optimum(instance);
    JobList possible = edd_order(instance);
    std::erase_if(possible, [&](std::size_t j) { return !instance.job(j).fits(0); });
    for (const JobList& jobs : {edd_order(instance), possible, jobs_of(best.schedule)}) {
        std::vector<Job> counted;
        for (const std::size_t j : jobs)
            counted.push_back({.length = instance.job(j).length, .due = instance.job(j).due});
        const Instance chosen(instance.machines(), counted);
        const bool fit = optimum(chosen).schedule.size() == jobs.size();
        for (const auto& [says, name] : {std::pair(recurrence_says_all_fit(chosen), "recurrence"),
                                         std::pair(closed_form_says_all_fit(chosen), "closed form"),
                                         std::pair(one_two_jobs_fit(instance, jobs), "solver's test")}) {
            if (says == fit) continue;
            return Outcome::fail(fmt::format("A set of {} of these jobs {}, but the {} says otherwise.",
                                             jobs.size(), fit ? "fits" : "does not fit", name),
                                 {{"An optimal schedule", best.schedule}});
        }
    }
    return Outcome::pass(is_contested(instance, best));
}

Outcome every_solver_is_right(const Instance& instance) {
    const Answer best = optimum(instance);
    Outcome outcome = Outcome::pass(is_contested(instance, best));
    for (const Solver* solver : all_solvers()) {
        if (solver->refuses(instance)) continue;
        const Answer answer = run_solver(*solver, instance);
        const auto violation = find_violation(instance, answer.schedule);
        if (violation || answer.value != value_of(instance, answer.schedule) || answer.bound < best.value ||
            (solver->exact && !answer.optimal())) {
            return Outcome::fail(
                fmt::format("{} reports value {} and bound {}, and the optimum is {}.{}", solver->name,
                            answer.value, answer.bound, best.value,
                            violation ? " Its schedule is invalid: " + violation->message + "." : ""),
                {{"Its schedule", answer.schedule}, {"An optimal schedule", best.schedule}});
        }
        outcome.reached.push_back(solver->name);
    }
    return outcome;
}

// Each shape of the fields, for unit lengths, lengths 1 and 2, and longer ones.
std::vector<Family> what_solvers_cover() {
    std::vector<Family> families = every_variant();
    for (const Time longest : {1, 2, 5}) {
        for (const Per due : {Per::job, Per::machine}) {
            for (const Per other : {Per::none, due}) {
                families.push_back({.lengths = {{1, longest}}, .due = due, .release = other});
                families.push_back({.lengths = {{1, longest}}, .due = due, .release = other, .weight = due});
            }
        }
    }
    return families;
}

std::vector<std::string_view> solver_names() {
    std::vector<std::string_view> names;
    for (const Solver* solver : all_solvers()) names.push_back(solver->name);
    return names;
}

}  // namespace

std::vector<Claim> our_solvers() {
    return {
        {
            .id = "one-two-fit",
            .statement = "Let A_t and B_t count the 2-jobs and 1-jobs due by t, and Y_t = max(A_t, Y_(t+2) - "
                         "m). The jobs all fit exactly when Y_0 = Y_1 = 0 and Y_t + Y_(t+1) + B_t <= m t for "
                         "all t, and exactly when A_t + B_t + A_u <= m floor((t + u) / 2) for all t <= u.",
            .remark = "The search also tests the solver's own scan of the second form, of which Lean says "
                      "nothing.",
            .counts = when_contested,
            .property = for_all(one_two_instances(), fit_test_is_exact),
            .twin = {"For jobs that fit alone, the second form is exact with t = u only.",
                     test_on<Instance>(total_work_decides)},
        },
        {
            .id = "solvers-agree",
            .statement = "Every registered solver gives a valid schedule and a true bound on the instances "
                         "that it covers, and every exact one gives the optimum.",
            .counts = when_contested,
            .property = for_all(
                over_instances({
                    .random = what_solvers_cover(),
                    .exhaustive = {{.lengths = {{1, 2}}, .machines = {2, 2}, .jobs = {0, 3}, .max_time = 3},
                                   {.lengths = {{1, 2}},
                                    .machines = {1, 1},
                                    .jobs = {0, 3},
                                    .due = Per::job,
                                    .release = Per::job,
                                    .weight = Per::job,
                                    .max_time = 2,
                                    .max_weight = 2}},
                }),
                every_solver_is_right),
            .must_reach = solver_names(),
            .both_oracles = true,
        },
    };
}

}  // namespace smdd::rows
