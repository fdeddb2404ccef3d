#include "properties/claims/optimum.hpp"

#include <fmt/format.h>

#include <smdd/json.hpp>

#include "oracles/enumerate.hpp"
#include "oracles/z3_oracle.hpp"

namespace smdd {

Answer optimum(const Instance& instance) {
    try {
        return enumerate(instance);
    } catch (const OutOfReach&) {
        constexpr double seconds = 10;
        return z3_optimum(instance, Budget::seconds(seconds));
    }
}

void require_oracles_to_agree(const Instance& instance) {
    const Answer first = optimum(instance);
    if (first.algorithm == "z3") return;
    try {
        if (first.value == z3_optimum(instance).value) return;
    } catch (const std::logic_error& error) {
        throw OutOfReach(fmt::format("{}, on {}", error.what(), to_json(instance)));
    }
    throw OutOfReach("the oracles disagree on " + to_json(instance));
}

bool is_contested(const Instance& instance, const Answer& best) {
    return best.value < instance.total_weight();
}

Outcome is_optimal(const Instance& instance, const Schedule& schedule, std::string_view whose) {
    const auto figure = [&] { return Figure{fmt::format("The schedule of {}", whose), schedule}; };
    if (const auto violation = find_violation(instance, schedule)) {
        return Outcome::fail(fmt::format("The schedule of {} is invalid: {}.", whose, violation->message),
                             {figure()});
    }
    const Weight value = value_of(instance, schedule);
    const Answer best = optimum(instance);
    if (value == best.value) return Outcome::pass(is_contested(instance, best));
    return Outcome::fail(
        fmt::format("The schedule of {} is worth {}, and the optimum is {}.", whose, value, best.value),
        {figure(), {"An optimal schedule", best.schedule}});
}

Outcome solves_optimally(const Solver& solver, const Instance& instance) {
    const Answer answer = run_solver(solver, instance);
    Outcome outcome = is_optimal(instance, answer.schedule, solver.name);
    if (outcome.failed() || (answer.value == value_of(instance, answer.schedule) && answer.optimal()))
        return outcome;
    return Outcome::fail(fmt::format("{} reports value {} and bound {} for an optimal schedule worth {}.",
                                     solver.name, answer.value, answer.bound,
                                     value_of(instance, answer.schedule)));
}

}  // namespace smdd
