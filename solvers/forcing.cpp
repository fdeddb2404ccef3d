#include "solvers/forcing.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "model/timeline.hpp"
#include "model/wide.hpp"

namespace smdd {
namespace {

bool has_job(const Schedule& schedule, std::size_t job) {
    return std::ranges::find(schedule, job, &Placement::job) != schedule.end();
}

/// The place where the job gains most over the jobs that it would overlap. Some best place starts at the
/// job's release or at another job's end, so a window slides over those.
std::optional<Placement> cheapest_place(const Instance& instance, const Timeline& timeline,
                                        std::size_t index) {
    const Job& job = instance.job(index);
    std::optional<Placement> best;
    Weight best_gain = 0;
    for (std::size_t i = 0; i < timeline.machines_for(job); ++i) {
        if (!job.fits(i)) continue;
        const auto others = timeline.in_window(job, i);
        const auto weight_of = [&](std::size_t k) { return instance.job(others[k].job).weight[i]; };
        Weight gain = job.weight[i];
        Time start = job.earliest(i);
        for (std::size_t first = 0, last = 0; start + job.length <= job.due[i]; ++first) {
            while (last < others.size() && others[last].start < start + job.length) gain -= weight_of(last++);
            if (!best || gain > best_gain) {
                best = Placement{index, i, start};
                best_gain = gain;
            }
            if (first == last) break;  // it overlaps nothing here
            gain += weight_of(first);
            start = timeline.end_of(others[first]);
        }
    }
    return best;
}

std::optional<Schedule> push_in(const Instance& instance, const Schedule& schedule, std::size_t job) {
    if (has_job(schedule, job)) return schedule;
    const Timeline timeline(instance, schedule);
    const auto place = cheapest_place(instance, timeline, job);
    if (!place) return std::nullopt;
    Schedule pushed{*place};
    std::ranges::copy_if(schedule, std::back_inserter(pushed), [&](const Placement& at) {
        return at.machine != place->machine || timeline.end_of(at) <= place->start ||
               at.start >= timeline.end_of(*place);
    });
    return pushed;
}

/// Nothing if the weights would no longer fit.
std::optional<Instance> with_bonus(const Instance& instance, std::size_t job, Wide bonus) {
    const PerMachine& old = instance.job(job).weight;
    std::vector<Weight> weights = old.is_list() ? old.list() : std::vector{old[0]};
    if (*std::ranges::max_element(weights) + bonus > max_magnitude ||
        instance.total_weight() + bonus > std::numeric_limits<Weight>::max()) {
        return std::nullopt;
    }
    for (Weight& weight : weights) weight += static_cast<Weight>(bonus);
    std::vector<Job> jobs = instance.jobs();
    jobs[job].weight = old.is_list() ? PerMachine(weights) : PerMachine(weights[0]);
    return Instance(instance.machines(), std::move(jobs));
}

/// Improves a schedule that has the job, and the bound on all such.
void improve(Answer& forced, const Instance& instance, std::size_t job, const Solver& solver,
             const Budget& budget) {
    const Wide bonus = Wide{forced.bound} - forced.value + 1;
    const auto tempting = with_bonus(instance, job, bonus);
    if (!tempting || solver.refuses(*tempting)) return;
    Answer answer;
    try {
        answer = solver.solve(*tempting, {.deadline = budget.deadline, .interrupted = budget.interrupted});
    } catch (const OutOfReach&) {
        return;
    }
    if (const auto fault = find_violation(instance, answer.schedule)) throw std::logic_error(fault->message);
    forced.bound = static_cast<Weight>(std::min<Wide>(forced.bound, answer.bound - bonus));
    sort_by_machine(answer.schedule);
    if (auto found = push_in(instance, answer.schedule, job);
        found && value_of(instance, *found) > forced.value) {
        forced.value = value_of(instance, *found);
        forced.schedule = std::move(*found);
    }
}

}  // namespace

std::optional<Forcing> force_job(const Instance& instance, const Answer& answer, std::size_t job,
                                 const Solver& solver, const Budget& budget) {
    auto pushed = push_in(instance, answer.schedule, job);
    if (!pushed) return std::nullopt;
    Answer forced = feasible_answer(instance, std::move(*pushed));
    forced.bound = answer.bound;
    if (!forced.optimal() && !budget.spent()) improve(forced, instance, job, solver, budget);
    sort_by_machine(forced.schedule);

    Forcing result{.schedule = std::move(forced.schedule),
                   .value = forced.value,
                   .least_cost = std::max<Weight>(answer.value - forced.bound, 0),
                   .most_cost = answer.bound - forced.value};
    const auto out_before = rejected_jobs(instance, answer.schedule);
    const auto out_after = rejected_jobs(instance, result.schedule);
    std::ranges::set_difference(out_after, out_before, std::back_inserter(result.dropped));
    std::ranges::set_difference(out_before, out_after, std::back_inserter(result.added));
    std::erase(result.added, job);
    return result;
}

}  // namespace smdd
