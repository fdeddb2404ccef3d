// Why a ladder gives a bound.
//
// Cut the jobs, in order of due date, into rungs, and give the rungs lengths λ that never fall. Let a
// schedule run c jobs of the rungs so far, with total length L. These two statements hold, at first with all
// zeros:
//
//     c ≤ C    and    λ·c − L ≤ G.
//
// Raising λ adds at most C for each unit to the left side, and a new job adds at most max(λ − length, 0), so
// G grows by those amounts. Then L is at most the rung's last due date d, which gives C = ⌊(d + G)/λ⌋. In the
// end, no more than C jobs of the rungs are on time. The hint only chooses the rungs, and any choice is
// sound.
#include "oracles/audit/ladder.hpp"

#include "oracles/audit/proof.hpp"

namespace smdd {
namespace {

struct Candidate {
    Time due;
    Time length;
    bool runs;
};

struct Rung {
    std::size_t end;
    Time length;
};

// Each rung has the length of the shortest job still to come that the hint rejects, and ends where there is
// first no room for that job. The lengths never fall, since each is the least of fewer jobs.
std::vector<Rung> choose_rungs(const std::vector<Candidate>& jobs) {
    const std::size_t n = jobs.size();
    std::vector<std::size_t> shortest_rejected(n + 1, n);
    for (std::size_t k = n; k-- > 0;) {
        const std::size_t later = shortest_rejected[k + 1];
        const bool shortest = !jobs[k].runs && (later == n || jobs[k].length < jobs[later].length);
        shortest_rejected[k] = shortest ? k : later;
    }
    std::vector<Rung> rungs;
    Time load = 0;
    for (std::size_t k = 0, rejected = shortest_rejected[0]; k < n && rejected < n; ++k) {
        if (jobs[k].runs) load += jobs[k].length;
        if (k < rejected || load + jobs[rejected].length <= jobs[k].due) continue;
        rungs.push_back({k + 1, jobs[rejected].length});
        rejected = shortest_rejected[k + 1];
    }
    return rungs;
}

Wide most_on_time(const std::vector<Candidate>& jobs, const std::vector<Rung>& rungs) {
    Wide count = 0;
    Wide gain = 0;
    Rung below{0, 0};
    for (const Rung& rung : rungs) {
        gain += count * (rung.length - below.length);
        for (std::size_t k = below.end; k < rung.end; ++k)
            gain += std::max<Time>(rung.length - jobs[k].length, 0);
        count = std::min<Wide>((jobs[rung.end - 1].due + gain) / rung.length, rung.end);
        below = rung;
    }
    return count + (jobs.size() - below.end);
}

}  // namespace

Weight ladder_bound(const Instance& instance, const Schedule& hint) {
    std::vector<bool> runs(instance.jobs().size());
    for (const Placement& at : hint) runs[at.job] = true;
    std::vector<Candidate> jobs;
    Weight heaviest = 0;
    for (std::size_t j = 0; j < runs.size(); ++j) {
        const Job& job = instance.job(j);
        if (job.best_weight() == 0) continue;
        jobs.push_back({job.due[0], job.length, runs[j]});
        heaviest = std::max(heaviest, job.best_weight());
    }
    std::ranges::sort(jobs, {}, &Candidate::due);
    return proof::as_weight(most_on_time(jobs, choose_rungs(jobs)) * heaviest);
}

}  // namespace smdd
