// The opening of Section 5: why the problem is hard, which jobs to guess, and why greedy rules do not do.
#include "solvers/paper/guesses.hpp"

#include <set>

#include <fmt/format.h>

#include "model/traits.hpp"
#include "model/wide.hpp"
#include "oracles/brute_force.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/ledger/sections.hpp"
#include "solvers/paper/greedy.hpp"

namespace smdd::rows {
namespace {

bool has_subset_of_half(const Instance& instance, Wide total) {
    constexpr std::uint64_t steps_per_sum = 50;
    WorkMeter steps = brute_force_meter();
    std::set<Wide> sums{0};
    for (const Job& job : instance.jobs()) {
        steps.spend(steps_per_sum * sums.size());
        for (const Wide sum : std::set(sums)) sums.insert(sum + job.length);
    }
    return total % 2 == 0 && sums.contains(total / 2);
}

// Only the lengths of the input are read.
Outcome all_fit_iff_partition(const Instance& lengths) {
    Wide total = 0;
    for (const Job& job : lengths.jobs()) total += job.length;
    if (total / 2 > max_magnitude) throw OutOfReach("half the total length is past the largest due date");
    std::vector<Job> jobs;
    for (const Job& job : lengths.jobs())
        jobs.push_back({.length = job.length, .due = static_cast<Time>(total / 2)});
    const bool all_fit = optimum(Instance(2, jobs)).schedule.size() == jobs.size();
    if (all_fit != has_subset_of_half(lengths, total)) {
        return Outcome::fail(fmt::format(
            "On two machines with every due date at {}, {}.", total / 2,
            all_fit ? "all jobs fit, yet no partition exists" : "a partition exists, yet not all jobs fit"));
    }
    Outcome outcome = Outcome::pass(total % 2 == 0 && jobs.size() > 1);
    if (total % 2 == 0) outcome.reached.emplace_back(all_fit ? "a partition" : "no partition");
    return outcome;
}

Outcome latest_due_jobs_fit(const Instance& instance) {
    const Answer best = optimum(instance);
    std::vector<std::size_t> counts;
    for (const Time length : distinct_lengths(instance)) {
        counts.push_back(std::ranges::count(
            best.schedule, length, [&](const Placement& at) { return instance.job(at.job).length; }));
    }
    const JobList latest = LatestDue(instance).choose(counts);
    if (optimum(restricted(instance, latest)).value == best.value)
        return Outcome::pass(is_contested(instance, best));
    return Outcome::fail("The latest-due jobs of each length, as many as this schedule has, do not all fit.",
                         {{"An optimal schedule", best.schedule}});
}

Property greedy_is_optimal(const Solver& rule) {
    // On one machine the rules have no choice to make.
    const auto two_or_more_machines = over_instances({
        .outside = needs_job_due_dates_only,
        .random = {own_due_dates({{1, 2}})},
        .exhaustive =
            {{.lengths = {{1, 2}}, .machines = {2, 3}, .jobs = {0, 5}, .due = Per::job, .max_time = 5}},
    });
    return for_all(two_or_more_machines, [&rule](const Instance& instance) {
        return is_optimal(instance, run_solver(rule, instance).schedule, rule.name);
    });
}

}  // namespace

std::vector<Claim> guesses_and_greedy_rules() {
    return {
        {
            .id = "partition",
            .source = "Section 5",
            .statement = "On two machines, with half the total length as every job's due date, all jobs can "
                         "be on time "
                         "exactly when the lengths split into two equal halves.",
            .counts = "two or more lengths with an even total",
            .property = for_all(over_instances({
                                    .random = {{.lengths = {{1, 30}},
                                                .machines = {2, 2},
                                                .jobs = {0, 10},
                                                .due = Per::job,
                                                .max_time = 0}},
                                    .exhaustive = {{.lengths = {{1, 10}},
                                                    .machines = {2, 2},
                                                    .jobs = {0, 7},
                                                    .due = Per::job,
                                                    .max_time = 0}},
                                }),
                                all_fit_iff_partition),
            .must_reach = {"a partition", "no partition"},
        },
        {
            .id = "latest-due",
            .source = "Section 5",
            .statement = "With one due date for each job, some optimum takes the jobs of each length that "
                         "are due latest.",
            .counts = when_contested,
            .property = for_all(own_due_instances(), latest_due_jobs_fit),
        },
        {
            .id = "least-loaded-optimal",
            .source = "Section 5, where the paper refutes it too",
            .statement = "On two or more machines it is optimal to give each job, in EDD order with shorter "
                         "jobs first "
                         "among ties, to a least loaded machine.",
            .repair = "thm6",
            .property = greedy_is_optimal(least_loaded_solver),
        },
        {
            .id = "most-loaded-optimal",
            .source = "Section 5, where the paper refutes it too",
            .statement = "On two or more machines it is optimal to give each job, in EDD order with shorter "
                         "jobs first "
                         "among ties, to the most loaded machine on which it is on time.",
            .repair = "thm6",
            .property = greedy_is_optimal(most_loaded_solver),
        },
    };
}

}  // namespace smdd::rows
