// Algorithm 1 with a wider table: a state says how many machines have each load, and the loads stay within
// lcm(P)·(|P| + 1) of each other. The paper leaves the transitions to the reader; here there is one for each
// load in the state, and each checks the due date.
//
// n^O(|P|·lcm(P)) time, so it is for small instances or few, short lengths.
#include "solvers/paper/lcm_dp.hpp"

#include <numeric>

#include "model/traits.hpp"
#include "model/wide.hpp"
#include "solvers/paper/table.hpp"

namespace smdd {
namespace {

constexpr std::uint64_t most_steps = 200'000'000;
constexpr std::size_t most_cells = 12'000'000;

struct Level {
    Time load;
    std::size_t machines;

    auto operator<=>(const Level&) const = default;
};

// By increasing load.
using Levels = std::vector<Level>;

Levels with_job(Levels levels, std::size_t from, Time length) {
    const Time end = levels[from].load + length;
    const auto to = std::ranges::lower_bound(levels, end, {}, &Level::load);
    if (to != levels.end() && to->load == end) {
        ++to->machines;
    } else {
        levels.insert(to, {end, 1});
    }
    if (--levels[from].machines == 0) levels.erase(levels.begin() + static_cast<std::ptrdiff_t>(from));
    return levels;
}

Table<Levels> fill_table(const Instance& instance, const JobList& jobs, Time gap, Effort& effort) {
    Table<Levels> table(1);
    table[0].push_back({.state = {{0, instance.machines()}}});
    std::size_t cells = 0;
    for (const std::size_t j : jobs) {
        const Job& job = instance.job(j);
        std::vector<Entry<Levels>> row;
        for (std::size_t parent = 0; parent < table.back().size(); ++parent) {
            const Levels& levels = table.back()[parent].state;
            for (std::size_t from = 0; from < levels.size(); ++from) {
                if (levels[from].load + job.length > job.due[0]) break;
                Levels next = with_job(levels, from, job.length);
                effort.spend(next.size() + 4);
                if (next.back().load - next.front().load > gap) continue;
                Effort::require_reach((cells += next.size() + 4) <= most_cells);
                row.push_back({std::move(next), parent, levels[from].load});
            }
        }
        remove_repeats(row, std::identity());
        table.push_back(std::move(row));
        if (table.back().empty()) break;
    }
    return table;
}

Answer solve(const Instance& instance, const Budget& budget) {
    const Time gap = theorem8_gap(distinct_lengths(instance));
    Effort effort(budget, most_steps);
    return best_guess(instance, effort, [&](const JobList& jobs) {
        return read_starts(fill_table(instance, jobs, gap, effort));
    });
}

Time capped_product(Time a, Time b) { return static_cast<Time>(std::min<Wide>(Wide{a} * b, max_magnitude)); }

}  // namespace

Time lcm_of(const std::vector<Time>& lengths) {
    Time lcm = 1;
    for (const Time length : lengths) lcm = capped_product(lcm, length / std::gcd(lcm, length));
    return lcm;
}

Time theorem8_gap(const std::vector<Time>& lengths) {
    return capped_product(lcm_of(lengths), std::ssize(lengths) + 1);
}

const Solver lcm_dp_solver{
    .name = "lcm-dp",
    .summary = "the paper's Theorem 8: any lengths, one due date for each job, equal weights",
    .needs = needs_job_due_dates_only,
    .solve = solve,
};

}  // namespace smdd
