// The rival that stands for faults of no known kind. Whatever makes a solver overlook a schedule now and then
// shows soonest where there are many schedules and few of them are optimal.
#include <bit>

#include "properties/check/rivals.hpp"

namespace smdd::checking {
namespace {

// The assignments of one set of jobs to the machines so far.
struct Tally {
    std::int64_t all = 0;
    std::int64_t best = 0;
    Weight value = 0;

    void add(const Tally& more, Weight gain) {
        all += more.all;
        if (more.value + gain > value) best = 0;
        value = std::max(value, more.value + gain);
        if (more.value + gain == value) best += more.best;
    }
};

// With `near_only`, the hay is just the assignments that have nearly as many jobs as an optimal one.
Tally count_assignments(const Board& board, bool near_only, std::vector<Tally>& by_set) {
    const JobSet jobs = only(board.jobs()) - 1;
    by_set.assign(jobs + 1, Tally());
    by_set[0] = {1, 1, 0};
    for (std::size_t i = 0; i < board.machines(); ++i) {
        JobSet usable = 0;
        for (std::size_t job = 0; job < board.jobs(); ++job)
            usable |= board.fits(i, only(job)) ? only(job) : 0;
        // Downward, so that each set is read before this machine adds to it.
        for (JobSet before = jobs + 1; before-- > 0;) {
            const JobSet free = by_set[before].all == 0 ? 0 : usable & ~before;
            for (JobSet set = free; set != 0; set = (set - 1) & free) {
                if (board.fits(i, set)) by_set[before | set].add(by_set[before], board.weight(i, set));
            }
        }
    }
    const auto best_set =
        static_cast<JobSet>(std::ranges::max_element(by_set, {}, &Tally::value) - by_set.begin());
    Tally total;
    for (JobSet set = 0; set <= jobs; ++set) {
        if (!near_only || std::popcount(set) + 1 >= std::popcount(best_set)) total.add(by_set[set], 0);
    }
    return total;
}

}  // namespace

Rival needle_in_haystack(Rng& rng) {
    const auto solve = [near_only = rng.one_in(2), by_set = std::vector<Tally>()](const Board& board,
                                                                                  int level, Weight) mutable {
        const Tally tally = count_assignments(board, near_only, by_set);
        const std::int64_t time_for = std::int64_t{2 + level % 2} << (level / 2 + 1);
        return tally.all > tally.best * time_for ? tally.value - 1 : tally.value;
    };
    return {solve, 30, 3};
}

}  // namespace smdd::checking
