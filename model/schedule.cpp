#include <algorithm>
#include <tuple>

#include <fmt/format.h>

#include <smdd/schedule.hpp>

namespace smdd {
namespace {

using Rule = Violation::Rule;

// A program that writes -1 for "rejected" should read -1 in the message.
std::ptrdiff_t as_written(std::size_t position) { return static_cast<std::ptrdiff_t>(position); }

std::optional<Violation> check_alone(const Instance& instance, const Placement& at, std::size_t entry) {
    const auto broken = [&](Rule rule, std::string message) {
        return Violation{rule, entry, entry, std::move(message)};
    };
    if (at.job >= instance.jobs().size()) {
        return broken(Rule::unknown_job, fmt::format("there is no job {}: the instance has {}",
                                                     as_written(at.job), instance.jobs().size()));
    }
    if (at.machine >= instance.machines()) {
        return broken(Rule::unknown_machine,
                      fmt::format("job {} is on machine {}, but the instance has {}", at.job,
                                  as_written(at.machine), instance.machines()));
    }
    const Job& job = instance.job(at.job);
    const Time due = job.due[at.machine];
    if (due == barred) {
        return broken(Rule::barred_machine,
                      fmt::format("job {} may not run on machine {}", at.job, at.machine));
    }
    if (at.start < job.earliest(at.machine)) {
        return broken(Rule::early, fmt::format("job {} starts at {} on machine {}, before its release at {}",
                                               at.job, at.start, at.machine, job.earliest(at.machine)));
    }
    if (at.start > due - job.length) {
        return broken(
            Rule::late,
            fmt::format("job {} of length {} starts at {} on machine {}, and misses its due date {}", at.job,
                        job.length, at.start, at.machine, due));
    }
    return std::nullopt;
}

// Each placement must be valid alone, which keeps every completion time within 64 bits.
std::optional<Violation> find_overlap(const Instance& instance, const Schedule& schedule) {
    std::vector<std::tuple<std::size_t, Time, std::size_t>> order;
    order.reserve(schedule.size());
    for (const Placement& at : schedule) order.emplace_back(at.machine, at.start, order.size());
    std::sort(order.begin(), order.end());
    for (std::size_t k = 1; k < order.size(); ++k) {
        const std::size_t entry = std::get<2>(order[k]);
        const std::size_t previous = std::get<2>(order[k - 1]);
        const Placement& first = schedule[previous];
        const Placement& second = schedule[entry];
        const Time end = first.start + instance.job(first.job).length;
        if (first.machine == second.machine && second.start < end) {
            return Violation{
                Rule::overlap, entry, previous,
                fmt::format("job {} starts at {} on machine {}, while job {} runs from {} to {}", second.job,
                            second.start, second.machine, first.job, first.start, end)};
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Violation> find_violation(const Instance& instance, const Schedule& schedule) {
    const std::size_t nowhere = schedule.size();
    std::vector<std::size_t> entry_of(instance.jobs().size(), nowhere);
    for (std::size_t entry = 0; entry < schedule.size(); ++entry) {
        const Placement& at = schedule[entry];
        if (auto violation = check_alone(instance, at, entry)) return violation;
        if (entry_of[at.job] != nowhere) {
            return Violation{Rule::repeated_job, entry, entry_of[at.job],
                             fmt::format("job {} is scheduled twice", at.job)};
        }
        entry_of[at.job] = entry;
    }
    return find_overlap(instance, schedule);
}

Weight value_of(const Instance& instance, const Schedule& schedule) {
    Weight value = 0;
    for (const Placement& at : schedule) value += instance.job(at.job).weight[at.machine];
    return value;
}

}  // namespace smdd
