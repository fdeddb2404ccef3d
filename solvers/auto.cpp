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

// On machines that differ, the fast methods start by listing every pair of a job and a machine, and cannot
// stop until they have. The general solver treats alike machines as one, and can stop at any time.
bool has_time_to_start(const fast::Shape& shape, const Budget& budget) {
    constexpr double pairs_a_second = 5e6;
    if (shape.identical_machines || !budget.deadline) return true;
    const std::chrono::duration<double> left = *budget.deadline - Budget::Clock::now();
    return static_cast<double>(shape.options) <= pairs_a_second * std::max(left.count(), 0.5);
}

// Nothing if no fast method covers the instance, or if the one that does would fill memory or overrun the
// budget.
std::optional<Answer> solve_fast(const Instance& instance, const Budget& budget) {
    const fast::Shape shape(instance);
    if (!has_time_to_start(shape, budget)) return std::nullopt;
    for (const fast::Method* method : polynomial_methods) {
        if (method->refuses(shape)) continue;
        try {
            Answer answer = method->solve(shape, budget);
            answer.algorithm = method->name;
            return answer;
        } catch (const OutOfReach&) {
            return std::nullopt;
        }
    }
    return std::nullopt;
}

Answer solve(const Instance& instance, const Budget& budget) {
    if (std::optional<Answer> answer = solve_fast(instance, budget)) return *std::move(answer);
    const bool by_rule = instance.jobs().size() > few_jobs && !moore_hodgson_solver.refuses(instance);
    return run_solver(by_rule ? moore_hodgson_solver : general_solver, instance, budget);
}

}  // namespace

extern const Solver auto_solver{
    .name = "auto",
    .summary = "The fastest method that covers the instance",
    .needs = needs::all<>,
    .solve = solve,
};

}  // namespace smdd
