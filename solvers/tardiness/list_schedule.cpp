#include "solvers/tardiness/list_schedule.hpp"

#include <queue>

#include "model/objective.hpp"
#include "model/timeline.hpp"
#include "model/traits.hpp"

namespace smdd::tardiness {
namespace {

// A job with a lower priority goes first.
using Priority = double (*)(const Terms&);

double by_due_date(const Terms& job) {
    return static_cast<double>(std::max(job.due, job.earliest + job.length));
}
double by_release(const Terms& job) { return static_cast<double>(job.earliest); }
double by_density(const Terms& job) {
    return -static_cast<double>(job.weight) / static_cast<double>(job.length);
}

// Judges each job by its mean priority on the machines where it may run.
std::vector<std::size_t> in_order(const Instance& instance, std::vector<std::size_t> jobs,
                                  Priority priority) {
    std::vector<double> mean(instance.jobs().size());
    for (const std::size_t j : jobs) {
        const Job& job = instance.job(j);
        double machines = 0;
        for (std::size_t i = 0; i < machines_to_try(job); ++i) {
            if (job.due[i] == barred) continue;
            mean[j] += priority(terms_of(job, i));
            ++machines;
        }
        mean[j] /= machines;
    }
    std::ranges::stable_sort(jobs, {}, [&](std::size_t j) { return mean[j]; });
    return jobs;
}

class ListScheduler {
public:
    explicit ListScheduler(const Instance& instance)
        : instance_(instance), free_at_(useful_machines(instance)) {}

    void append(std::size_t job, std::size_t machine) {
        if (machine >= free_at_.size()) free_at_.resize(machine + 1);
        schedule_.push_back(
            {job, machine, std::max(free_at_[machine], instance_.job(job).earliest(machine))});
        free_at_[machine] = static_cast<Time>(end_of(instance_, schedule_.back()));
    }

    Schedule finish(Priority priority) && {
        const std::vector<std::size_t> jobs =
            in_order(instance_, rejected_jobs(instance_, schedule_), priority);
        if (has_identical_machines(instance_)) {
            append_to_first_free(jobs);
        } else {
            for (const std::size_t j : jobs) append(j, cheapest_machine(instance_.job(j)));
        }
        return std::move(schedule_);
    }

private:
    void append_to_first_free(const std::vector<std::size_t>& jobs) {
        using Entry = std::pair<Time, std::size_t>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> machines;
        for (std::size_t i = 0; i < free_at_.size(); ++i) machines.emplace(free_at_[i], i);
        for (const std::size_t j : jobs) {
            const std::size_t i = machines.top().second;
            machines.pop();
            append(j, i);
            machines.emplace(free_at_[i], i);
        }
    }

    std::size_t cheapest_machine(const Job& job) const {
        std::optional<std::tuple<Wide, Time, std::size_t>> best;
        for (std::size_t i = 0; i < free_at_.size(); ++i) {
            if (job.due[i] == barred) continue;
            const Time end = std::max(free_at_[i], job.earliest(i)) + job.length_on(i);
            const std::tuple option{contribution(instance_.objective(), job, i, end), end, i};
            if (!best || option < *best) best = option;
        }
        return std::get<2>(best.value());
    }

    const Instance& instance_;
    std::vector<Time> free_at_;
    Schedule schedule_;
};

}  // namespace

Schedule complete(const Instance& instance, Schedule partial) {
    sort_by_machine(partial);
    ListScheduler scheduler(instance);
    for (const Placement& at : partial) scheduler.append(at.job, at.machine);
    return std::move(scheduler).finish(by_due_date);
}

Schedule list_schedule(const Instance& instance) {
    Schedule best = complete(instance, {});
    for (const Priority priority : {by_release, by_density}) {
        Schedule other = ListScheduler(instance).finish(priority);
        if (value_of(instance, other) < value_of(instance, best)) best = std::move(other);
    }
    return best;
}

}  // namespace smdd::tardiness
