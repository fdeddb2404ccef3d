// The most jobs on time on identical machines: in order of due date, keep the best count for each set of
// loads.
//
//     smdd check --due job --stream -- ./right
#include <map>

#include "read_case.hpp"

int solve(std::size_t machines, std::vector<Job> jobs) {
    std::sort(jobs.begin(), jobs.end(), [](const Job& a, const Job& b) { return a.due < b.due; });
    std::map<std::vector<long long>, int> most_jobs{{std::vector<long long>(machines), 0}};
    int best = 0;
    for (const Job& job : jobs) {
        for (const auto& [loads, count] : std::vector(most_jobs.begin(), most_jobs.end())) {
            for (std::size_t i = 0; i < machines && loads[i] + job.length <= job.due; ++i) {
                std::vector<long long> next = loads;
                next[i] += job.length;
                std::sort(next.begin(), next.end());
                most_jobs[next] = std::max(most_jobs[next], count + 1);
                best = std::max(best, count + 1);
            }
        }
    }
    return best;
}

int main() {
    std::size_t machines = 0;
    for (std::vector<Job> jobs; read_case(machines, jobs);)
        std::cout << solve(machines, jobs) << '\n' << std::flush;
}
