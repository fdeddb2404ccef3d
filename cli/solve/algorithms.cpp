#include "cli/solve/algorithms.hpp"

#include <vector>

#include <fmt/format.h>

#include "model/formats/text.hpp"
#include "model/timeline.hpp"
#include "oracles/enumerate.hpp"
#include "oracles/z3_oracle.hpp"
#include "solvers/needs.hpp"

namespace smdd::cli {
namespace {

std::vector<const Solver*> algorithms() {
    static const Solver exhaustive{.name = "enumerate",
                                   .summary = "The exhaustive oracle: any instance of up to about 18 jobs",
                                   .refuses = needs::all<>,
                                   .solve = enumerate};
    static const Solver smt{.name = "z3",
                            .summary = "The SMT oracle: any small instance",
                            .refuses = needs::all<>,
                            .solve = z3_optimum};
    std::vector<const Solver*> all(all_solvers().begin(), all_solvers().end());
    all.insert(all.end(), {&exhaustive, &smt});
    return all;
}

void check_answer(const Instance& instance, const Answer& answer) {
    if (const auto violation = find_violation(instance, answer.schedule)) {
        throw std::logic_error(
            fmt::format("{} gave an invalid schedule: {}", answer.algorithm, violation->message));
    }
    if (value_of(instance, answer.schedule) != answer.value || answer.bound < answer.value) {
        throw std::logic_error(
            fmt::format("{} gave a value or a bound that its schedule belies", answer.algorithm));
    }
}

}  // namespace

const Solver& find_algorithm(std::string_view name) {
    std::string names;
    for (const Solver* algorithm : algorithms()) {
        if (algorithm->name == name) return *algorithm;
        names.append(names.empty() ? "" : ", ").append(algorithm->name);
    }
    throw InputError(fmt::format("--algorithm: {} is not one of {}", excerpt(name), names));
}

std::string describe_algorithms() {
    std::string text = "Algorithms:";
    for (const Solver* algorithm : algorithms())
        text += fmt::format("\n  {:<15} {}", algorithm->name, algorithm->summary);
    return text;
}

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
    sort_by_machine(answer.schedule);
    check_answer(instance, answer);
    return answer;
}

}  // namespace smdd::cli
