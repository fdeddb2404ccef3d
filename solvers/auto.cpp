// Picks the fastest method that covers the instance, judged by the numbers that matter (fast/shape.hpp).
// Covers every instance, and names in its answer the method that it used.
#include <array>

#include "solvers/fast/methods.hpp"
#include "solvers/needs.hpp"

namespace smdd {

extern const Solver general_solver;

namespace {

// The first that covers an instance is the fastest on it.
constexpr std::array polynomial_methods{&fast::one_two, &fast::unit_identical, &fast::unit_chains,
                                        &fast::unit_windows};

Answer solve(const Instance& instance, const Budget& budget) {
    const fast::Shape shape(instance);
    for (const fast::Method* method : polynomial_methods) {
        if (method->refuses(shape)) continue;
        Answer answer = method->solve(shape, budget);
        answer.algorithm = method->name;
        return answer;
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
