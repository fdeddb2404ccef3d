// Picks the fastest method that covers the instance, judged by the numbers that matter (fast/shape.hpp).
// Covers every instance, and names in its answer the method that it used.
#include <array>

#include "solvers/fast/methods.hpp"
#include "solvers/needs.hpp"

namespace smdd {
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
    for (const char* name : {"moore-hodgson", "lcm-dp"}) {
        if (!find_solver(name)->refuses(instance)) return run_solver(*find_solver(name), instance, budget);
    }
    throw OutOfReach("no method covers this instance");
}

}  // namespace

extern const Solver auto_solver{
    .name = "auto",
    .summary = "The fastest method that covers the instance",
    .refuses = needs::all<>,
    .solve = solve,
};

}  // namespace smdd
