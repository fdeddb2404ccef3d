// The schedule checker against the definition. Other rows show it only schedules that ought to be valid, so
// they would never notice that it accepts too much.
#include <array>
#include <limits>

#include <fmt/format.h>

#include "model/wide.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/ledger/sections.hpp"

namespace smdd::rows {
namespace {

using Rule = Violation::Rule;

constexpr std::array<std::pair<Rule, std::string_view>, 7> rules{{
    {Rule::unknown_job, "an unknown job"},
    {Rule::unknown_machine, "an unknown machine"},
    {Rule::repeated_job, "a repeated job"},
    {Rule::barred_machine, "a barred machine"},
    {Rule::early, "an early start"},
    {Rule::late, "a late job"},
    {Rule::overlap, "an overlap"},
}};

// Whether placement `a` breaks the rule, alone or together with another, `b`. In 128 bits, and with no
// sorting.
bool breaks(const Instance& instance, const Placement& a, const Placement& b, Rule rule) {
    const std::size_t n = instance.jobs().size();
    if (rule == Rule::unknown_job) return a.job >= n;
    if (rule == Rule::unknown_machine) return a.machine >= instance.machines();
    if (a.job >= n || b.job >= n || a.machine >= instance.machines()) return false;
    const Job& job = instance.job(a.job);
    const auto end = [&](const Placement& at) { return Wide{at.start} + instance.job(at.job).length; };
    if (rule == Rule::barred_machine) return job.due[a.machine] == barred;
    if (rule == Rule::early) return a.start < 0 || a.start < job.release[a.machine];
    if (rule == Rule::late) return end(a) > job.due[a.machine];
    if (&a == &b) return false;
    if (rule == Rule::repeated_job) return a.job == b.job;
    return a.machine == b.machine && a.start < end(b) && b.start < end(a);
}

// What is wrong with accepting the schedule, or nothing.
std::string wrongly_accepted(const Instance& instance, const Schedule& schedule) {
    Wide worth = 0;
    for (const Placement& a : schedule) {
        for (const Placement& b : schedule) {
            for (const auto& [rule, name] : rules) {
                if (breaks(instance, a, b, rule)) return fmt::format("accepts a schedule with {}", name);
            }
        }
        worth += instance.job(a.job).weight[a.machine];
    }
    const Weight value = value_of(instance, schedule);
    return value == worth ? "" : fmt::format("gives the value {} to a schedule worth {}", value, worth);
}

// Notes in `reached` the rule that the checker rightly names.
std::string disagreement(const Instance& instance, const Schedule& schedule,
                         std::vector<std::string_view>& reached) {
    const auto violation = find_violation(instance, schedule);
    if (!violation) return wrongly_accepted(instance, schedule);
    if (!breaks(instance, schedule.at(violation->entry), schedule.at(violation->other_entry),
                violation->rule)) {
        return fmt::format("says, untruly, that {}", violation->message);
    }
    const std::string_view name =
        std::ranges::find(rules, violation->rule, [](auto r) { return r.first; })->second;
    if (std::ranges::count(reached, name) == 0) reached.push_back(name);
    return "";
}

// On and just past the edges of the job's window and of each job on the machine, and far outside.
std::vector<Time> telling_starts(const Instance& instance, const Schedule& valid, std::size_t j,
                                 std::size_t i) {
    const Job& job = instance.job(j);
    std::vector<Time> starts{std::numeric_limits<Time>::min(), std::numeric_limits<Time>::max(), -1, 0};
    const auto add_edge = [&](Time last_before) {
        starts.insert(starts.end(), {last_before, last_before + 1});
    };
    add_edge(job.release[i] - 1);
    add_edge(job.due[i] - job.length);
    for (const Placement& at : valid) {
        if (at.machine != i) continue;
        add_edge(at.start - job.length);
        add_edge(at.start + instance.job(at.job).length - 1);
    }
    std::ranges::sort(starts);
    starts.erase(std::ranges::unique(starts).begin(), starts.end());
    return starts;
}

std::vector<Placement> telling_placements(const Instance& instance, const Schedule& valid) {
    constexpr std::size_t most_machines = 4;
    const std::size_t n = instance.jobs().size();
    std::vector<Placement> placements{{n, 0, 0}, {SIZE_MAX, 0, 0}};
    for (std::size_t j = 0; j < n; ++j) {
        placements.insert(placements.end(), {{j, instance.machines(), 0}, {j, SIZE_MAX, 0}});
        for (std::size_t i = 0; i < std::min(instance.machines(), most_machines); ++i) {
            for (const Time start : telling_starts(instance, valid, j, i))
                placements.push_back({j, i, start});
        }
    }
    return placements;
}

// Tries an optimal schedule, and then that schedule with one job added, repeated or moved.
Outcome checker_follows_the_definition(const Instance& instance) {
    const Schedule valid = optimum(instance).schedule;
    Outcome outcome = Outcome::pass(!valid.empty());
    const auto agrees_on = [&](const Schedule& schedule) {
        const std::string fault = disagreement(instance, schedule, outcome.reached);
        if (fault.empty()) return true;
        // Not a figure, since a damaged schedule cannot be drawn.
        std::string listed;
        for (const auto& [j, i, start] : schedule) listed += fmt::format(" ({}, {}, {})", j, i, start);
        outcome = Outcome::fail(fmt::format("The checker {}. As (job, machine, start):{}.", fault, listed));
        return false;
    };
    if (!agrees_on(valid)) return outcome;
    for (const Placement& extra : telling_placements(instance, valid)) {
        Schedule damaged = valid;
        damaged.push_back(extra);
        if (!agrees_on(damaged)) break;
        const auto original = std::ranges::find(damaged, extra.job, &Placement::job);
        if (original + 1 == damaged.end()) continue;
        *original = extra;
        damaged.pop_back();
        if (!agrees_on(damaged)) break;
    }
    return outcome;
}

}  // namespace

std::vector<Claim> checker() {
    std::vector<Family> families = every_variant();
    families.push_back({.jobs = {0, 5}, .release = Per::machine, .min_time = -3});
    std::vector<std::string_view> every_rule(rules.size());
    std::ranges::transform(rules, every_rule.begin(), [](auto rule) { return rule.second; });
    return {{
        .id = "schedule-checker",
        .statement =
            "The schedule checker accepts exactly the schedules that the definition allows, gives them "
            "their true value, and refuses the others for a rule that they do break.",
        .counts = "an instance on which a job can run, with an optimal schedule and damaged copies of it",
        .property = for_all(over_instances({
                                .random = std::move(families),
                                .exhaustive = {{.lengths = {{1, 2}},
                                                .machines = {1, 2},
                                                .jobs = {0, 3},
                                                .due = Per::job,
                                                .release = Per::job,
                                                .max_time = 3}},
                            }),
                            checker_follows_the_definition),
        .must_reach = std::move(every_rule),
    }};
}

}  // namespace smdd::rows
