// Any lengths, weights, due dates and release times, on any machines.
//
// An initial in O(n log n) gives a schedule and a bound. Then, until those meet, local search raises the
// value in turn with branch and bound on a Lagrangian relaxation, which lowers the bound.
//
//   initial, list_schedule     the first bound and the first schedule
//   problem                    the options of each job, and which machines are alike
//   annealer, overload         local search, among valid schedules and among overfull ones
//   root, tree               the bound without branching, and the trees (node, branching, certificate)
//   relaxation, repair         the bound of a node, and a schedule made from it
//   bundle, master            the search for multipliers
//   machine/                   the best choice of one machine
//   subsets                    a way out for a few jobs with nearly tied schedules
//
// Exact given the time, which is exponential at worst. Deterministic. Memory is limited: past 20 million
// pairs of a job and a kind of machine, the initial's answer stands.
#include "solvers/general/general.hpp"

#include "solvers/general/annealer.hpp"
#include "solvers/general/branch_and_bound.hpp"
#include "solvers/general/overload_search.hpp"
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
    LocalSearch(const Problem& problem, const InitialBounds& initial, Incumbent& incumbent, WorkMeter& meter)
        : incumbent_(incumbent),
          annealer_(problem, initial, incumbent, meter),
          overload_(problem, incumbent, meter) {}

    void run(Work work) {
        const Work annealing = annealer_leads_ ? work - work / 5 : work / 5;
        const Weight at_first = incumbent_.value();
        annealer_.run(annealing);
        const Weight in_between = incumbent_.value();
        if (!incumbent_.proved()) overload_.run(work - annealing);
        if (incumbent_.value() > at_first)
            annealer_leads_ = in_between - at_first > incumbent_.value() - in_between;
    }

    void use_reduced_costs(const ReducedCosts& reduced_costs) { overload_.use_reduced_costs(reduced_costs); }

private:
    Incumbent& incumbent_;
    Annealer annealer_;
    OverloadSearch overload_;
    bool annealer_leads_ = true;
};

// Once the root has settled, trees matter most, unless the gap is worth several jobs: no tree closes that.
Work local_turn(Work turn, const Root& root, const Incumbent& incumbent, const Problem& problem) {
    if (!root.settled()) return turn;
    const Wide jobs_in_gap = Wide{incumbent.bound() - incumbent.value()} * problem.jobs() / incumbent.bound();
    return jobs_in_gap >= 5 ? 4 * turn : turn / 2;
}

void take_turns(const Problem& problem, const InitialBounds& initial, Methods methods, Incumbent& incumbent,
                WorkMeter& meter) {
    const std::optional<Work> subsets = methods.subsets ? work_of_subsets(problem) : std::nullopt;
    LocalSearch local_search(problem, initial, incumbent, meter);
    Root root(problem, initial, methods, incumbent, meter);
    BranchAndBound tree(problem, root, methods, incumbent, meter);
    Work turn = std::max<Work>(500 * problem.options(), 2000);
    while (!incumbent.proved()) {
        if (methods.local_search) local_search.run(local_turn(turn, root, incumbent, problem));
        if (incumbent.proved()) return;

        const Work before = meter.done();
        const Work share = std::min(turn, longest_turn);
        root.run(root.settled() ? share / 16 : share);
        if (methods.local_search && !incumbent.proved()) local_search.use_reduced_costs(root.reduced_costs());
        if (root.settled()) tree.run(share);
        // One step of the relaxation can be long, and the next turn of the local search makes up for that.
        turn = std::max(std::min(turn + turn / 4, longest_turn), (meter.done() - before) / 2);

        if (subsets && !incumbent.proved() && meter.done() > *subsets + least_before_subsets) {
            solve_by_subsets(problem, incumbent, meter);
        }
    }
}

void search(const Instance& instance, Methods methods, Incumbent& incumbent, WorkMeter& meter) {
    if (incumbent.proved()) return;
    const InitialBounds initial = find_initial_bounds(instance, incumbent, meter);
    if (!incumbent.proved())
        take_turns(Problem(instance, initial.scale, meter), initial, methods, incumbent, meter);
}

}  // namespace

Answer solve(const Instance& instance, const Budget& budget, Methods methods) {
    Incumbent incumbent(instance, budget);
    WorkMeter meter(budget, 500'000);
    try {
        search(instance, methods, incumbent, meter);
    } catch (const OutOfReach&) {
        return std::move(incumbent).answer();
    }
    return std::move(incumbent).answer();
}

}  // namespace general

extern const Solver general_solver{
    .name = "branch-and-bound",
    .summary = "Lagrangian branch and bound beside annealing: every instance",
    .accepts = Features::machine_lengths,
    .needs = [](const Instance&) { return Refusal(); },
    .solve = [](const Instance& instance,
                const Budget& budget) { return general::solve(instance, budget, {}); },
};

}  // namespace smdd
