#include <fmt/format.h>

#include <smdd/solve.hpp>

#include "api/algorithms.hpp"
#include "api/time_limit.hpp"
#include "model/cores.hpp"
#include "model/timeline.hpp"
#include "solvers/forcing.hpp"

namespace smdd {
namespace {

void check_answer(const Instance& instance, const Answer& answer) {
    if (const auto violation = find_violation(instance, answer.schedule)) {
        throw std::logic_error(
            fmt::format("{} gave an invalid schedule: {}", answer.algorithm, violation->message));
    }
    if (value_of(instance, answer.schedule) != answer.value ||
        is_better(instance.objective(), answer.value, answer.bound)) {
        throw std::logic_error(
            fmt::format("{} gave a value or a bound that contradicts its schedule", answer.algorithm));
    }
}

// A method that the budget stops empty-handed gives the empty schedule.
Answer run_algorithm(const Solver& algorithm, const Instance& instance, const Budget& budget) {
    Answer answer;
    try {
        answer = run_solver(algorithm, instance, budget);
    } catch (const OutOfReach& error) {
        if (!budget.spent()) {
            throw InputError(fmt::format("{} cannot reach this instance: {}", algorithm.name, error.what()));
        }
        answer = feasible_answer(instance, {});
        answer.algorithm = algorithm.name;
    }
    answer.objective = instance.objective();
    sort_by_machine(answer.schedule);
    check_answer(instance, answer);
    return answer;
}

}  // namespace

Answer solve(const Instance& instance, const SolveOptions& options) {
    const Solver& algorithm = find_algorithm(options.algorithm);
    Budget whole = budget_for(options.time_limit, options.interrupted);
    whole.threads = options.threads == 0 ? available_cores() : options.threads;
    whole.seed = options.seed;
    whole.progress = options.progress;
    if (!options.force) return run_algorithm(algorithm, instance, whole);

    if (*options.force >= instance.jobs().size()) {
        throw InputError(fmt::format("force: there is no job {}", *options.force));
    }
    Budget first = whole;
    if (options.time_limit) first.deadline = Budget::seconds(*options.time_limit / 2).deadline;
    Answer answer = run_algorithm(algorithm, instance, first);
    answer.forcing = force_job(instance, answer, *options.force, find_algorithm("auto"), whole);
    return answer;
}

}  // namespace smdd
