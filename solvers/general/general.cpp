// Any lengths, weights, due dates and release times, on any machines.
//
// An opening in O(n log n) gives a schedule and a bound. Then two methods take turns until those meet:
// annealing raises the value, and branch and bound on a Lagrangian relaxation lowers the bound.
//
//   opening, list_schedule     the first bound and the first schedule
//   problem                    the options of each job, and which machines are alike
//   annealer, plan             local search
//   prover                     the trees: node, branching, repair and transcript are its parts
//   relaxation, volume         the bound of a node, and the search for its multipliers
//   machine/                   the best choice of one machine
//   subsets                    a way out for a few jobs with nearly tied schedules
//
// Exact given the time, which is exponential at worst. Deterministic. Memory is linear in the input, plus
// tables and a certificate of limited size.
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

void search(const Instance& instance, Tactics tactics, Record& record, Effort& effort) {
    if (record.proved()) return;
    const Opening opening = open(instance, record, effort);
    if (record.proved()) return;

    const Problem problem(instance, opening.scale, effort);
    const std::optional<Work> subsets = tactics.subsets ? work_of_subsets(problem) : std::nullopt;
    Annealer annealer(problem, opening, record, effort);
    Squeezer squeezer(problem, record, effort);
    Prover prover(problem, opening, record, effort);
    // A step of the prover can be long, and the annealer's next turn makes up for that.
    for (Work turn = 500 * problem.options(); !record.proved();) {
        if (tactics.annealing) annealer.run(turn / 5);
        if (tactics.annealing) squeezer.run(turn * 1);
        const Work before = effort.done();
        prover.run(std::min(turn, longest_turn) * 1);
        turn = std::max(effort.done() - before, std::min(turn + turn / 4, longest_turn));
        if (const Regrets* regrets = record.proved() ? nullptr : prover.fresh_regrets())
            squeezer.heed(*regrets);
        if (subsets && !record.proved() && effort.done() > *subsets + least_before_subsets) {
            solve_by_subsets(problem, record, effort);
        }
    }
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
    .refuses = [](const Instance&) { return Refusal(); },
    .solve = [](const Instance& instance,
                const Budget& budget) { return general::solve(instance, budget, {}); },
};

}  // namespace smdd
