#include "solvers/solver.hpp"

#include <fmt/format.h>

namespace smdd {

const Solver* find_solver(std::string_view name) {
    for (const Solver* solver : all_solvers()) {
        if (solver->name == name) return solver;
    }
    return nullptr;
}

Answer run_solver(const Solver& solver, const Instance& instance, const Budget& budget) {
    if (const Refusal reason = solver.refuses(instance)) {
        throw InputError(fmt::format("{} does not cover this instance: {}", solver.name, *reason));
    }
    Answer answer = solver.solve(instance, budget);
    if (answer.algorithm.empty()) answer.algorithm = solver.name;
    return answer;
}

}  // namespace smdd
