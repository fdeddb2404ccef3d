#include "properties/check/climber.hpp"

#include "oracles/enumerate.hpp"
#include "properties/search/draft.hpp"

namespace smdd::checking {
namespace {

constexpr std::int64_t cost_of_drawing = 1500;

// Tabulating and enumerating.
std::int64_t cost_of_solving(const Instance& instance) {
    return static_cast<std::int64_t>(8 * instance.machines() << instance.jobs().size());
}

Rival draw_rival(const Family& family, Rng& rng) {
    const bool one_length = length_at_most(family, 0) == length_at_most(family, max_magnitude);
    if (one_length && rng.one_in(2)) return rng.one_in(3) ? bounded_chains(rng) : bounded_augmenting(rng);
    if (family.machines.max > 1 && rng.one_in(12)) return machine_by_machine(rng);
    return rng.one_of({many_greedies, many_shuffles, many_shuffles, needle_in_haystack, needle_in_haystack,
                       bounded_exchanges, bounded_exchanges, bounded_chains, pruned_states, pruned_states,
                       pruned_states})(rng);
}

// Mostly as many jobs as most faults need, and enough machines to matter but too few to take all jobs.
Size draw_climbing_size(const Family& family, Rng& rng) {
    const std::int64_t most = rng.one_in(8) ? family.jobs.max : std::min<std::int64_t>(family.jobs.max, 8);
    const std::int64_t jobs =
        std::max(most - rng.one_of({0, 0, 0, 0, 1, 2}), std::min<std::int64_t>(most, 3));
    const std::int64_t useful = rng.one_in(3) ? jobs : (jobs + 1) / 2;
    const Range range{family.machines.min, std::clamp(useful, family.machines.min, family.machines.max)};
    std::int64_t machines = rng.between(range.min, range.max);
    if (machines == 1 && rng.one_in(2)) machines = rng.between(range.min, range.max);
    return {static_cast<std::size_t>(std::max(jobs, family.jobs.min)), static_cast<std::size_t>(machines)};
}

}  // namespace

Climber::Climber(const Family& family, bool widen_gap, Rng& rng)
    : family_(&family),
      rival_(draw_rival(family, rng)),
      widen_gap_(widen_gap),
      size_(draw_climbing_size(family, rng)),
      samples_left_(rng.one_of({10, 30, 60})),
      patience_(rng.one_of({100, 200, 400, 800})),
      steps_left_(patience_) {
    if (widen_gap) beaten_ = rng.one_of({0, 0, 1, 2});
}

void Climber::follow(const Climber& other) {
    current_ = other.current_;
    size_ = other.size_;
    samples_left_ = 0;
}

bool Climber::is_no_easier(const Instance& candidate, Board& board) {
    board.load(candidate);
    const Weight total = candidate.total_weight();
    const Weight found = rival_.solve(board, widen_gap_ ? beaten_ : std::max(beaten_ - 1, 0), total);
    const Weight optimum = found == total ? total : enumerate(candidate).value;
    if (widen_gap_) {
        if (optimum == 0 || Wide{found} * optimum_ > Wide{found_} * optimum) return false;
        found_ = found;
        optimum_ = optimum;
        return true;
    }
    // Until something is beaten, stay where jobs compete.
    if (found == optimum) return beaten_ == 0 && optimum < total;
    const int before = std::exchange(beaten_, std::max(beaten_, 1));
    while (beaten_ < rival_.levels && rival_.solve(board, beaten_, optimum) < optimum) ++beaten_;
    if (beaten_ > before) steps_left_ = patience_;
    return true;
}

Instance Climber::climb(std::int64_t effort, Board& board, Rng& rng) {
    Instance candidate;
    bool moved = false;
    credit_ += effort;
    do {
        const bool sampling =
            samples_left_-- > 0 || current_.jobs().empty() || (beaten_ == 0 && rng.one_in(4));
        candidate = sampling ? draw_sample(*family_, size_, rng).instance
                             : draw_neighbour(current_, *family_, size_.jobs, rng);
        --steps_left_;
        credit_ -= cost_of_drawing;
        if (candidate == current_) continue;
        if (is_no_easier(candidate, board)) {
            current_ = candidate;
            moved = true;
        }
        credit_ -= board.look_ups() * rival_.cost + cost_of_solving(candidate);
    } while (credit_ > 0);
    return moved ? current_ : candidate;
}

}  // namespace smdd::checking
