// Section 3 of the paper: Theorem 1, and the remark on idle time that follows it.
#include <fmt/format.h>

#include "oracles/all_schedules.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/ledger/sections.hpp"
#include "solvers/needs.hpp"
#include "solvers/paper/matching.hpp"

namespace smdd::rows {
namespace {

DomainOf<Instance> unit_instances() {
    const Family everything{
        .lengths = {{1, 1}}, .release = Per::machine, .weight = Per::machine, .ineligible = true};
    Family huge = everything;
    huge.jobs = {0, 5};
    huge.max_time = huge.max_weight = max_magnitude;
    // Huge weights that differ by little, with few enough slots for the jobs to compete.
    const Family heavy{.lengths = {{1, 1}},
                       .machines = {2, 3},
                       .jobs = {0, 5},
                       .weight = Per::machine,
                       .max_weight = max_magnitude};
    return over_instances({
        .outside = needs::unit_lengths,
        .random = {everything,
                   huge,
                   heavy,
                   {.lengths = {{1, 1}}},
                   {.lengths = {{1, 1}}, .release = Per::machine},
                   {.lengths = {{1, 1}}, .due = Per::job, .release = Per::job, .weight = Per::job}},
        .exhaustive = {{.lengths = {{1, 1}},
                        .machines = {1, 1},
                        .jobs = {0, 4},
                        .due = Per::job,
                        .release = Per::job,
                        .max_time = 5},
                       {.lengths = {{1, 1}},
                        .machines = {2, 2},
                        .jobs = {0, 2},
                        .release = Per::machine,
                        .weight = Per::machine,
                        .max_time = 2,
                        .max_weight = 2},
                       {.lengths = {{1, 1}}, .machines = {3, 3}, .jobs = {0, 5}, .max_time = 2}},
    });
}

// Short windows, since every start time in them is tried.
DomainOf<Instance> short_windows(Time longest, Refusal (*outside)(const Instance&)) {
    return over_instances({
        .outside = outside,
        .random = {{.lengths = {{1, longest}},
                    .machines = {1, 2},
                    .jobs = {0, 5},
                    .release = Per::machine,
                    .max_time = 8}},
        .exhaustive = {{.lengths = {{1, longest}},
                        .machines = {1, 1},
                        .jobs = {0, 3},
                        .due = Per::job,
                        .release = Per::job,
                        .max_time = 5}},
    });
}

Outcome printed_slots_are_enough(const Instance& instance) {
    return is_optimal(instance, match_jobs_to_slots(instance, Slots::as_printed),
                      "the best matching on slots 1..n");
}

Outcome matching_is_optimal_and_shifted(const Instance& instance) {
    Outcome outcome = solves_optimally(matching_solver, instance);
    if (outcome.failed()) return outcome;
    const Schedule schedule = run_solver(matching_solver, instance).schedule;
    for (std::size_t k = 0; k < schedule.size(); ++k) {
        Schedule earlier = schedule;
        --earlier[k].start;
        if (find_violation(instance, earlier)) continue;
        return Outcome::fail(
            fmt::format("After the left shift, job {} could still start earlier.", schedule[k].job),
            {{"The schedule of matching", schedule}});
    }
    return outcome;
}

// The functions below take one machine's jobs in running order.
Time end_of(const Instance& instance, const Placement& at) { return at.start + instance.job(at.job).length; }

Time idle_time(const Instance& instance, const Schedule& sequence) {
    Time idle = end_of(instance, sequence.back());
    for (const Placement& at : sequence) idle -= instance.job(at.job).length;
    return idle;
}

Time blocks_between_jobs(const Instance& instance, const Schedule& sequence) {
    Time blocks = 0;
    for (std::size_t k = 1; k < sequence.size(); ++k)
        blocks += sequence[k].start > end_of(instance, sequence[k - 1]) ? 1 : 0;
    return blocks;
}

Time blocks_from_zero(const Instance& instance, const Schedule& sequence) {
    return blocks_between_jobs(instance, sequence) + (sequence[0].start > 0 ? 1 : 0);
}

// Whether, from every timing of every sequence, the shift gives a valid schedule in the same order whose cost
// is the least of any timing.
auto shift_minimises(Time (*cost)(const Instance&, const Schedule&), const char* cost_name) {
    return [=](const Instance& instance) {
        Outcome outcome = Outcome::pass(false);
        for_each_sequence(instance, Late::excluded, [&](const Schedule& sequence) {
            if (sequence.empty()) return true;
            Schedule best = sequence;
            for_each_timing(instance, sequence, [&](const Schedule& timing) {
                if (cost(instance, timing) < cost(instance, best)) best = timing;
                return true;
            });
            for_each_timing(instance, sequence, [&](const Schedule& timing) {
                const Schedule shifted = shift_left(instance, timing);
                if (find_violation(instance, shifted) || jobs_of(shifted) != jobs_of(timing)) {
                    outcome = Outcome::fail("The shift breaks the schedule or its order.",
                                            {{"Before", timing}, {"Shifted left", shifted}});
                } else if (cost(instance, shifted) > cost(instance, best)) {
                    outcome = Outcome::fail(
                        fmt::format("The {} is {} after the shift, and can be {} in the same order.",
                                    cost_name, cost(instance, shifted), cost(instance, best)),
                        {{"Shifted left", shifted}, {"A better timing", best}});
                } else if (timing.size() > 1 && shifted != timing) {
                    outcome = true;
                }
                return !outcome.failed();
            });
            return !outcome.failed();
        });
        return outcome;
    };
}

}  // namespace

std::vector<Claim> unit_jobs() {
    return {
        {
            .id = "thm1",
            .source = "Theorem 1",
            .statement =
                "A maximum-weight matching of jobs to slots is optimal for unit jobs with r_ij, d_ij and "
                "w_ij, "
                "when a machine's slots are t_k = max(t_(k-1), r_(k)) + 1 over its sorted release times.",
            .counts = when_contested,
            .property = for_all(unit_instances(), matching_is_optimal_and_shifted),
            .both_oracles = true,
        },
        {
            .id = "thm1-as-printed",
            .source = "proof of Theorem 1, as printed",
            .statement = "Slots 1..n on each machine are enough, whatever the release times.",
            .repair = "thm1",
            .property = for_all(unit_instances(), printed_slots_are_enough),
        },
        {
            .id = "thm1-no-releases",
            .source = "proof of Theorem 1",
            .statement = "Slots 1..n on each machine are enough when there are no release times.",
            .counts = when_contested,
            .property =
                for_all(over_instances({
                            .outside = needs::all<needs::unit_lengths, needs::no_releases>,
                            .random = {{.lengths = {{1, 1}}, .weight = Per::machine, .ineligible = true}},
                            .exhaustive = {{.lengths = {{1, 1}},
                                            .machines = {1, 2},
                                            .jobs = {0, 3},
                                            .weight = Per::machine,
                                            .max_time = 2,
                                            .max_weight = 2}},
                        }),
                        printed_slots_are_enough),
        },
        {
            .id = "idle-shift",
            .source = "remark after Theorem 1, repaired",
            .statement =
                "Shifting a machine's jobs left keeps them on time and, for their order, minimises the idle "
                "time between 0 and the last completion.",
            .counts = "an instance with a schedule of two or more jobs that the shift changes",
            .property = for_all(short_windows(2, nullptr), shift_minimises(idle_time, "idle time")),
        },
        {
            .id = "idle-blocks-as-printed",
            .source = "remark after Theorem 1, as printed",
            .statement = "Shifting unit jobs left minimises the number of idle blocks between them.",
            .repair = "idle-shift",
            .property = for_all(short_windows(1, needs::unit_lengths),
                                shift_minimises(blocks_between_jobs, "number of idle blocks")),
        },
        {
            .id = "idle-blocks-from-zero",
            .source = "remark after Theorem 1, on its other reading",
            .statement = "Shifting unit jobs left minimises the number of idle blocks, counting one before "
                         "the first job.",
            .repair = "idle-shift",
            .property = for_all(short_windows(1, needs::unit_lengths),
                                shift_minimises(blocks_from_zero, "number of idle blocks")),
        },
    };
}

}  // namespace smdd::rows
