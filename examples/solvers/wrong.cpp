// The same problem, with a fault: for each number of jobs it keeps only the three sets of loads that look
// best.
//
//     smdd check --due job --stream -- ./wrong
#include <set>

#include "read_case.hpp"

using State =
    std::pair<long long, std::vector<long long>>;  // the total load, and the loads from largest down

std::size_t solve(std::size_t machines, std::vector<Job> jobs) {
    std::stable_sort(jobs.begin(), jobs.end(), [](const Job& a, const Job& b) { return a.due < b.due; });
    std::vector<std::set<State>> with_count{{State(0, std::vector<long long>(machines))}};
    for (const Job& job : jobs) {
        with_count.emplace_back();
        for (std::size_t count = with_count.size() - 1; count > 0; --count) {
            std::set<State>& states = with_count[count];
            for (const auto& [total, loads] : with_count[count - 1]) {
                for (std::size_t i = 0; i < machines; ++i) {
                    std::vector<long long> next = loads;
                    next[i] += job.length;
                    if (next[i] > job.due) continue;
                    std::sort(next.rbegin(), next.rend());
                    states.emplace(total + job.length, next);
                }
            }
            while (states.size() > 3) states.erase(std::prev(states.end()));
        }
        if (with_count.back().empty()) with_count.pop_back();
    }
    return with_count.size() - 1;
}

int main() {
    std::size_t machines = 0;
    for (std::vector<Job> jobs; read_case(machines, jobs);)
        std::cout << solve(machines, jobs) << '\n' << std::flush;
}
