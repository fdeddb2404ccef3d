// What `--algorithm` can name: every registered solver, and the two oracles.
#pragma once

#include <string>
#include <string_view>

#include "solvers/solver.hpp"

namespace smdd::cli {

/// Throws InputError, listing the names.
const Solver& find_algorithm(std::string_view name);

/// A line for each algorithm, for `--help`.
std::string describe_algorithms();

/// An answer that the schedule checker has accepted, sorted by machine. A method that the budget stops
/// empty-handed gives the empty schedule. Throws InputError on an instance that it does not cover or cannot
/// reach.
Answer run_algorithm(const Solver& algorithm, const Instance& instance, const Budget& budget);

}  // namespace smdd::cli
