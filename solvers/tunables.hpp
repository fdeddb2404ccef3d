// Every number that steers a solver, in one table. None affects whether an answer is true.
#pragma once

#include <cstddef>

namespace smdd::tunables {

/// Pairs of a job and a machine that a solver may list, whatever the size of the input.
inline constexpr std::size_t most_options = 20'000'000;

namespace half {

/// Under a deadline a machine may take this share of the time that is left, or more if fewer are left.
inline constexpr std::size_t most_shares = 4;
/// With release times, `audit` solves a machine exactly for up to so many jobs.
inline constexpr std::size_t most_ordered_jobs = 64;

}  // namespace half

namespace translations {

/// To make a clash of required jobs small: in all, and to decide one subset.
inline constexpr double clash_seconds = 5;
inline constexpr double one_try_seconds = 1;
/// For each of the three steps that bring a new plan close to the old one.
inline constexpr double closeness_seconds = 1;
/// Of a time limit, what the first solve gets when planning again, and when forcing a job in.
inline constexpr double share_before_closeness = 0.75;
inline constexpr double share_before_forcing = 0.5;
inline constexpr std::size_t gap_filling_steps = 20'000'000;

}  // namespace translations

/// A unit of work is about a nanosecond or two.
namespace tardiness {

/// Under a deadline, bisection first gives each question one of so many shares of the time.
inline constexpr double first_shares = 32;
/// Of a time limit, what the assignment to slots may take before local search takes over.
inline constexpr double share_for_slots = 0.8;

/// The dispatching rule compares so many of the jobs that are not yet late.
inline constexpr int dispatch_candidates = 8;

/// Turns of the local search double from the first to the longest. The bound's turns are a part of them.
inline constexpr std::size_t first_turn = 200'000;
inline constexpr std::size_t longest_turn = 50'000'000;
inline constexpr std::size_t search_for_each_bound_step = 2;
/// Without a deadline, it stops after this much work, and as much again as it took to find its best.
inline constexpr std::size_t patience = 1'500'000'000;

/// A move's ends are near enough that a pass tries about so many, but they may always be `least_reach` apart.
inline constexpr std::size_t moves_in_a_pass = 1'000'000;
inline constexpr std::size_t least_reach = 20;
/// A machine that has changed tries moves with so many machines.
inline constexpr std::size_t most_partners = 32;
/// Between machines, a job tries the positions that are so near to its own time.
inline constexpr std::size_t reach_between = 5;
/// Between two descents on one machine. On several, half as many.
inline constexpr int most_random_moves = 8;
inline constexpr std::size_t descents_before_return = 5;

/// Annealing's work for each unit of the descents', and the work of its rounds for each job.
inline constexpr std::size_t annealing_for_each_descent = 3;
inline constexpr std::size_t first_round = 20'000;
inline constexpr std::size_t longest_round = 10'000'000;
/// A round's first temperature, in typical weights times typical lengths, and its last as a share of that.
inline constexpr double hottest = 0.3;
inline constexpr double cooling = 0.15;
/// The last is also no more than this share of the mean cost of a job, which matters if few jobs are late.
inline constexpr double coldest = 0.15;
/// Most of its moves are this near. The others may go as far as `least_reach`.
inline constexpr std::size_t annealing_reach = 4;

/// The bound starts with at most so many buckets, and halves them each time that it has converged.
inline constexpr std::size_t first_buckets = 128;
/// Buckets of time are few enough that a step of the bound tries about so many starts.
inline constexpr std::size_t starts_in_a_step = 2'000'000;
inline constexpr std::size_t least_buckets = 16;
inline constexpr std::size_t most_buckets = 4000;
/// A step's size is a share of the way to the best known value. It shrinks after several steps that do not
/// close `least_progress` of the gap.
inline constexpr double first_step = 0.1;
inline constexpr double least_step = 0.001;
inline constexpr double least_progress = 0.0002;
inline constexpr double step_shrinkage = 0.7;
inline constexpr int failures_before_shrinking = 40;
/// The newest subgradient's share of the direction.
inline constexpr double new_direction = 0.1;
inline constexpr int price_denominator = 1 << 14;

/// These keep subsets within what `audit` can enumerate in its default time.
inline constexpr double most_subsets = 1 << 21;
inline constexpr double most_subset_work = 6e8;
inline constexpr std::size_t most_labels = 8'000'000;
inline constexpr std::size_t least_before_subsets = 10'000'000;

}  // namespace tardiness

}  // namespace smdd::tunables
