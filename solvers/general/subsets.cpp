#include "solvers/general/subsets.hpp"

#include <cmath>

namespace smdd::general {
namespace {

using Set = std::uint32_t;

constexpr std::size_t most_jobs = 18;
constexpr std::size_t most_cells = std::size_t{1} << 24;

/// The soonest that a machine can finish a set of jobs, all on time.
struct Finish {
    Time time = 0;
    Weight weight = 0;
    const Item* last = nullptr;
};

// A set that cannot be on time has no last job, and neither has the empty set.
std::vector<Finish> finishes(const MachineType& type, Set sets, WorkMeter& meter) {
    std::vector<Finish> finish(sets);
    for (Set set = 0; set < sets; ++set) {
        if (set != 0 && finish[set].last == nullptr) continue;
        meter.spend(3 * type.options.size());
        for (const Item& option : type.options) {
            const Set larger = set | Set{1} << option.id;
            const Time end = std::max(finish[set].time, option.release) + option.length;
            if (larger == set || end > option.due) continue;
            if (finish[larger].last == nullptr || end < finish[larger].time) {
                finish[larger] = {end, finish[set].weight + option.profit, &option};
            }
        }
    }
    return finish;
}

// `best` is the most that the machines so far earn from each set. Returns the new machine's part of each.
std::vector<Set> add_machine(const std::vector<Finish>& finish, std::vector<Weight>& best, WorkMeter& meter) {
    const std::vector<Weight> before = best;
    const auto all = static_cast<Set>(best.size() - 1);
    std::vector<Set> parts(best.size(), 0);
    for (Set part = 1; part <= all; ++part) {
        if (finish[part].last == nullptr) continue;
        const Set others = all & ~part;
        Work work = 0;
        for (Set rest = others;; rest = (rest - 1) & others, ++work) {
            if (before[rest] + finish[part].weight > best[rest | part]) {
                best[rest | part] = before[rest] + finish[part].weight;
                parts[rest | part] = part;
            }
            if (rest == 0) break;
        }
        meter.spend(work + 1);
    }
    return parts;
}

}  // namespace

std::optional<Work> work_of_subsets(const Problem& problem) {
    if (problem.jobs() > most_jobs || problem.machines() > most_cells >> problem.jobs()) return std::nullopt;
    return problem.machines() * static_cast<Work>(std::pow(3, problem.jobs()));
}

void solve_by_subsets(const Problem& problem, Incumbent& incumbent, WorkMeter& meter) {
    const Set sets = Set{1} << problem.jobs();
    const auto finishes_on = [&](std::size_t i) {
        return finishes(problem.types()[problem.type_of(i)], sets, meter);
    };
    std::vector<Weight> best(sets, 0);
    std::vector<std::vector<Set>> parts(problem.machines());
    for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = add_machine(finishes_on(i), best, meter);

    Schedule schedule;
    Set left = sets - 1;
    for (std::size_t i = parts.size(); i-- > 0;) {
        Set part = parts[i][left];
        if (part == 0) continue;
        left &= ~part;
        for (const std::vector<Finish> finish = finishes_on(i); part != 0;) {
            const Item& last = *finish[part].last;
            schedule.push_back({last.id, i, finish[part].time - last.length});
            part &= ~(Set{1} << last.id);
        }
    }
    const Weight optimum = best.back() * problem.scale().unit;
    incumbent.offer(std::move(schedule), optimum);
    incumbent.tighten(optimum, std::nullopt);
}

}  // namespace smdd::general
