// Any lengths, weights, due dates and release times, on any machines.
//
// An opening in O(n log n) gives a schedule and a bound. Then, until those meet, local search raises the
// value in turn with branch and bound on a Lagrangian relaxation, which lowers the bound.
//
//   opening, list_schedule     the first bound and the first schedule
//   problem                    the options of each job, and which machines are alike
//   annealer, squeezer         local search, among valid schedules and among overfull ones
//   root, prover               the bound without branching, and the trees (node, branching, transcript)
//   relaxation, repair         the bound of a node, and a schedule made from it
//   bundle, mixture            the search for multipliers
//   machine/                   the best choice of one machine
//   subsets                    a way out for a few jobs with nearly tied schedules
//
// Exact given the time, which is exponential at worst. Deterministic. Memory is limited: past 20 million
// pairs of a job and a kind of machine, the opening's answer stands.
#include "solvers/general/general.hpp"

#include "solvers/general/annealer.hpp"
#include "solvers/general/prover.hpp"
#include "solvers/general/squeezer.hpp"
#include "solvers/general/subsets.hpp"
#include "solvers/solver.hpp"

namespace smdd {
namespace general {
namespace {

constexpr Work longest_turn = 20'000'000;

// A tree is given at least this long, since it brings a certificate and subsets do not.
constexpr Work least_before_subsets = 1'000'000;

/// The two local searches. The one that last found something gets most of their time.
class LocalSearch {
public:
    LocalSearch(const Problem& problem, const Opening& opening, Record& record, Effort& effort)
        : record_(record), annealer_(problem, opening, record, effort), squeezer_(problem, record, effort) {}

    void run(Work work) {
        const Work annealing = annealer_leads_ ? work - work / 5 : work / 5;
        const Weight at_first = record_.value();
        annealer_.run(annealing);
        const Weight in_between = record_.value();
        if (!record_.proved()) squeezer_.run(work - annealing);
        if (record_.value() > at_first)
            annealer_leads_ = in_between - at_first > record_.value() - in_between;
    }

    void heed(const Regrets& regrets) { squeezer_.heed(regrets); }

private:
    Record& record_;
    Annealer annealer_;
    Squeezer squeezer_;
    bool annealer_leads_ = true;
};

// Once the root has settled, trees matter most, unless the gap is worth several jobs: no tree closes that.
Work local_turn(Work turn, const Root& root, const Record& record, const Problem& problem) {
    if (!root.settled()) return turn;
    const Wide jobs_in_gap = Wide{record.bound() - record.value()} * problem.jobs() / record.bound();
    return jobs_in_gap >= 5 ? 4 * turn : turn / 2;
}

void take_turns(const Problem& problem, const Opening& opening, Tactics tactics, Record& record,
                Effort& effort) {
    const std::optional<Work> subsets = tactics.subsets ? work_of_subsets(problem) : std::nullopt;
    LocalSearch local_search(problem, opening, record, effort);
    Root root(problem, opening, tactics, record, effort);
    Prover prover(problem, root, tactics, record, effort);
    Work turn = std::max<Work>(500 * problem.options(), 2000);
    while (!record.proved()) {
        if (tactics.local_search) local_search.run(local_turn(turn, root, record, problem));
        if (record.proved()) return;

        const Work before = effort.done();
        const Work share = std::min(turn, longest_turn);
        root.run(root.settled() ? share / 16 : share);
        if (tactics.local_search && !record.proved()) local_search.heed(root.regrets());
        if (root.settled()) prover.run(share);
        // One step of the relaxation can be long, and the next turn of the local search makes up for that.
        turn = std::max(std::min(turn + turn / 4, longest_turn), (effort.done() - before) / 2);

        if (subsets && !record.proved() && effort.done() > *subsets + least_before_subsets) {
            solve_by_subsets(problem, record, effort);
        }
    }
}

void search(const Instance& instance, Tactics tactics, Record& record, Effort& effort) {
    if (record.proved()) return;
    const Opening opening = open(instance, record, effort);
    if (!record.proved())
        take_turns(Problem(instance, opening.scale, effort), opening, tactics, record, effort);
}

}  // namespace

Answer solve(const Instance& instance, const Budget& budget, Tactics tactics) {
    Record record(instance, budget);
    Effort effort(budget);
    try {
        search(instance, tactics, record, effort);
    } catch (const Stopped&) {
        return std::move(record).answer();
    }
    return std::move(record).answer();
}

}  // namespace general

extern const Solver general_solver{
    .name = "branch-and-bound",
    .summary = "Lagrangian branch and bound beside annealing: every instance",
    .needs = [](const Instance&) { return Refusal(); },
    .solve = [](const Instance& instance,
                const Budget& budget) { return general::solve(instance, budget, {}); },
};

}  // namespace smdd
