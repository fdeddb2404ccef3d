// Section 2 of the paper, and what the rest of the ledger stands on.
#include <fmt/format.h>

#include "oracles/all_schedules.hpp"
#include "oracles/enumerate.hpp"
#include "oracles/z3_oracle.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/ledger/sections.hpp"
#include "solvers/needs.hpp"

namespace smdd::rows {
namespace {

// Runs the jobs on one machine in this order, each as early as it can.
Schedule in_sequence(const Instance& instance, const JobList& jobs, std::size_t machine) {
    Schedule schedule;
    schedule.reserve(jobs.size());
    Time free_from = 0;
    for (const std::size_t j : jobs) {
        schedule.push_back({j, machine, std::max(free_from, instance.job(j).release[machine])});
        free_from = std::min(schedule.back().start + instance.job(j).length, max_magnitude);
    }
    return schedule;
}

Outcome oracles_agree(const Instance& instance) {
    const Answer listed = enumerate(instance);
    const Answer proved = z3_optimum(instance);
    const std::vector<Figure> both{{"Enumeration's schedule", listed.schedule},
                                   {"Z3's schedule", proved.schedule}};
    for (const Answer* answer : {&listed, &proved}) {
        if (const auto violation = find_violation(instance, answer->schedule)) {
            return Outcome::fail(
                fmt::format("The schedule of {} is invalid: {}.", answer->algorithm, violation->message),
                both);
        }
        if (value_of(instance, answer->schedule) != answer->value) {
            return Outcome::fail(fmt::format("The schedule of {} is not worth its value.", answer->algorithm),
                                 both);
        }
    }
    if (listed.value == proved.value) return Outcome::pass(is_contested(instance, listed));
    return Outcome::fail(fmt::format("Enumeration finds {}, and Z3 {}.", listed.value, proved.value), both);
}

Outcome rejecting_late_jobs_loses_nothing(const Instance& instance) {
    Outcome outcome = Outcome::pass(false);
    for_each_sequence(instance, Late::allowed, [&](const Schedule& sequence) {
        JobList on_time;
        for (const auto& [j, machine, start] : sequence) {
            if (start + instance.job(j).length <= instance.job(j).due[machine]) on_time.push_back(j);
        }
        if (on_time.empty() || on_time.size() == sequence.size()) return true;
        const Schedule rest = in_sequence(instance, on_time, sequence[0].machine);
        const auto violation = find_violation(instance, rest);
        outcome = true;
        if (violation) {
            outcome = Outcome::fail(fmt::format("Without the late jobs, {}.", violation->message),
                                    {{"With the late jobs", sequence}, {"Without them", rest}});
        }
        return !violation;
    });
    return outcome;
}

Outcome what_fits_fits_in_edd_order(const Instance& instance) {
    Outcome outcome = Outcome::pass(false);
    for_each_sequence(instance, Late::excluded, [&](const Schedule& sequence) {
        const std::size_t machine = sequence.empty() ? 0 : sequence[0].machine;
        const auto due = [&](std::size_t j) { return instance.job(j).due[machine]; };
        JobList jobs = jobs_of(sequence);
        if (std::ranges::is_sorted(jobs, {}, due)) return true;
        // Ties keep their order. Every on-time sequence comes by in turn, so a failure never rests on a tie
        // alone.
        std::ranges::stable_sort(jobs, {}, due);
        const Schedule sorted = in_sequence(instance, jobs, machine);
        const auto violation = find_violation(instance, sorted);
        outcome = true;
        if (violation) {
            outcome = Outcome::fail(fmt::format("The jobs fit, but in EDD order {}.", violation->message),
                                    {{"An order that fits", sequence}, {"EDD order", sorted}});
        }
        return !violation;
    });
    return outcome;
}

}  // namespace

std::vector<Claim> foundations() {
    return {
        {
            .id = "oracles-agree",
            .source = not_the_papers,
            .statement = "Z3 and enumeration find valid schedules of the same value, on every variant.",
            .counts = when_contested,
            .property = for_all(
                over_instances({
                    .random = every_variant(),
                    .exhaustive = {{.lengths = {{1, 2}}, .machines = {2, 2}, .jobs = {0, 3}, .max_time = 2},
                                   {.lengths = {{1, 2}},
                                    .machines = {1, 1},
                                    .jobs = {0, 2},
                                    .due = Per::job,
                                    .release = Per::job,
                                    .weight = Per::job,
                                    .max_time = 2,
                                    .max_weight = 2}},
                }),
                oracles_agree),
        },
        {
            .id = "reject-late",
            .source = "Section 2",
            .statement = "Rejecting the late jobs of any schedule leaves all its other jobs on time.",
            .counts = "an instance with a sequence that mixes late and on-time jobs",
            .property = for_all(over_instances({
                                    .random = {{.jobs = {0, 6}}, {.jobs = {0, 5}, .release = Per::machine}},
                                    .exhaustive = {{.lengths = {{1, 3}},
                                                    .machines = {1, 1},
                                                    .jobs = {0, 4},
                                                    .due = Per::job,
                                                    .max_time = 7}},
                                }),
                                rejecting_late_jobs_loses_nothing),
        },
        {
            .id = "edd",
            .source = "Claim 7 (i)",
            .statement =
                "Without release times, jobs that fit on a machine in some order also fit in the order of "
                "their due dates on that machine.",
            .counts = "an instance with jobs that fit in an order other than EDD",
            .property = for_all(over_instances({
                                    .outside = needs::no_releases,
                                    .random = {{.jobs = {0, 6}}},
                                    .exhaustive = {{.lengths = {{1, 3}},
                                                    .machines = {1, 1},
                                                    .jobs = {0, 5},
                                                    .due = Per::job,
                                                    .max_time = 7}},
                                }),
                                what_fits_fits_in_edd_order),
        },
        {
            .id = "edd-with-releases",
            .source = not_the_papers,
            .statement = "With release times too, jobs that fit on a machine also fit in EDD order.",
            .repair = "edd",
            .property = for_all(over_instances({
                                    .random = {{.jobs = {0, 6}, .due = Per::job, .release = Per::job}},
                                    .exhaustive = {{.lengths = {{1, 2}},
                                                    .machines = {1, 1},
                                                    .jobs = {0, 3},
                                                    .due = Per::job,
                                                    .release = Per::job,
                                                    .max_time = 4}},
                                }),
                                what_fits_fits_in_edd_order),
        },
        {
            .id = "moore-hodgson",
            .source = "Section 2.2, after Moore (1968)",
            .statement = "Moore and Hodgson's rule is optimal on one machine.",
            .counts = when_contested,
            .property = for_all(
                over_instances({
                    .outside =
                        [](const Instance& given) { return find_solver("moore-hodgson")->refuses(given); },
                    .random = {{.lengths = {{1, 9}}, .machines = {1, 1}, .jobs = {0, 7}, .due = Per::job},
                               {.lengths = {{1, 3}}, .machines = {1, 1}, .due = Per::job},
                               {.lengths = {{1, max_magnitude}},
                                .machines = {1, 1},
                                .jobs = {0, 5},
                                .due = Per::job,
                                .max_time = max_magnitude}},
                    .exhaustive = {{.lengths = {{1, 3}},
                                    .machines = {1, 1},
                                    .jobs = {0, 6},
                                    .due = Per::job,
                                    .max_time = 6}},
                }),
                [](const Instance& instance) {
                    return solves_optimally(*find_solver("moore-hodgson"), instance);
                }),
            .both_oracles = true,
        },
    };
}

}  // namespace smdd::rows
