// Picks the fastest method that covers the instance, judged by the numbers that matter (fast/shape.hpp).
// Covers every instance, and names in its answer the method that it used.
#include <array>

#include "solvers/fast/methods.hpp"
#include "solvers/needs.hpp"

namespace smdd {

extern const Solver general_solver;
extern const Solver moore_hodgson_solver;

namespace {

// The first that covers an instance is the fastest on it.
constexpr std::array polynomial_methods{&fast::one_two, &fast::unit_identical, &fast::unit_chains,
                                        &fast::unit_windows};

// Up to here the general solver is as quick on one machine, and it writes a certificate.
constexpr std::size_t few_jobs = 2000;

std::optional<Answer> solve_in_polynomial_time(const Instance& instance, const Budget& budget) {
    const fast::Shape shape(instance);
    for (const fast::Method* method : polynomial_methods) {
        if (method->refuses(shape)) continue;
        Answer answer = method->solve(shape, budget);
        answer.algorithm = method->name;
        return answer;
    }
    if (shape.jobs.size() <= few_jobs || moore_hodgson_solver.refuses(instance)) return std::nullopt;
    return run_solver(moore_hodgson_solver, instance, budget);
}

Answer solve(const Instance& instance, const Budget& budget) {
    try {
        if (auto answer = solve_in_polynomial_time(instance, budget)) return *std::move(answer);
    } catch (
        const OutOfReach&) {  // NOLINT(bugprone-empty-catch): the general solver has an answer for any size
    }
    return run_solver(general_solver, instance, budget);
}

}  // namespace

extern const Solver auto_solver{
    .name = "auto",
    .summary = "The fastest method that covers the instance",
    .refuses = needs::all<>,
    .solve = solve,
};

}  // namespace smdd
