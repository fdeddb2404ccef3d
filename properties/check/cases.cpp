#include "properties/check/cases.hpp"

#include "properties/search/draft.hpp"

namespace smdd::checking {
namespace {

constexpr std::uint64_t warm_up = 24;
constexpr std::size_t team_size = 12;

// Copies of one job, with its numbers at the ends of their ranges. The first to send comes last.
std::vector<Instance> edge_cases(const Family& family) {
    std::vector<Instance> cases;
    if (family.jobs.min > 2) return cases;
    const auto add = [&](std::int64_t jobs, std::int64_t machines, Time length, Time due, Time release,
                         Weight weight) {
        Draft draft(family, std::clamp(jobs, family.jobs.min, family.jobs.max), machines);
        const std::array values{length, std::min(due, time_limit(family)),
                                std::min(release, time_limit(family)), weight};
        for (const Field field : all_fields) {
            draft.change_all(field,
                             [&](std::int64_t& value) { value = values[static_cast<std::size_t>(field)]; });
        }
        cases.insert(cases.begin(), draft.finish());
    };
    const auto [fewest, most] = family.machines;
    const Time shortest = length_at_most(family, 0);
    const Time longest = length_at_most(family, max_magnitude);
    const Time last = time_limit(family);
    add(0, fewest, shortest, shortest, 0, 1);
    add(1, fewest, shortest, shortest, 0, 1);
    add(1, fewest, shortest, shortest - 1, 0, 1);
    add(1, fewest, shortest, barred, 0, 1);
    add(1, fewest, shortest, family.min_time, family.min_time, 1);
    add(1, fewest, shortest, shortest, 1, 1);
    add(1, fewest, shortest, shortest, 0, 0);
    add(2, fewest, shortest, shortest, 0, 1);
    add(0, most, shortest, shortest, 0, 1);
    add(1, most, longest, last, 0, family.max_weight);
    add(1, fewest, shortest, last, last - shortest, 1);
    add(3, fewest, longest, last, 0, family.max_weight);
    if (family.jobs.max <= 1000) add(family.jobs.max, most, longest, last, 0, family.max_weight);
    return cases;
}

Family small_part(Family family) {
    const auto cut = [](Range& range, std::int64_t most, std::int64_t least) {
        range = {range.min > most ? least : range.min, std::min(range.max, most)};
    };
    cut(family.jobs, Board::most_jobs, 0);
    cut(family.machines, Board::most_machines, 1);
    return family;
}

}  // namespace

CaseSource::CaseSource(Family family, Options options)
    : family_(std::move(family)),
      small_(small_part(family_)),
      options_(options),
      rng_(Rng(options.seed).next()),
      edge_cases_(edge_cases(family_)) {}

// Brings an instance up to the family's size with jobs and machines that are of no use.
Instance CaseSource::padded(const Instance& instance) {
    if (family_.contains(instance)) return instance;
    const std::size_t jobs = std::max<std::size_t>(instance.jobs().size(), family_.jobs.min);
    Draft core(family_, instance);
    Draft draft(family_, jobs, std::max<std::size_t>(instance.machines(), family_.machines.min));
    std::vector<std::size_t> rows = rng_.permutation(jobs);
    rows.resize(core.jobs());
    std::ranges::sort(rows);
    for (std::size_t job = 0; job < core.jobs(); ++job) {
        for (const Field field : all_fields)
            std::ranges::copy(core.cells(job, field), draft.cells(rows[job], field).begin());
    }
    return draft.finish();
}

Instance CaseSource::climb() {
    const auto recruit = [&] {
        return Climber(small_, options_.approximate ? !rng_.one_in(4) : rng_.one_in(16), rng_);
    };
    const std::size_t turn = turn_++ % team_size;
    if (turn == climbers_.size()) climbers_.push_back(recruit());
    if (climbers_[turn].exhausted()) {
        Climber next = recruit();
        if (rng_.one_in(2)) next.follow(climbers_[rng_.below(climbers_.size())]);
        climbers_[turn] = std::move(next);
    }
    // The first cases get the most care, so that a short run is worth something.
    const std::int64_t effort = options_.costly || sent_ < 200 ? 600'000 : 80'000;
    return padded(climbers_[turn].climb(effort, board_, rng_));
}

Sample CaseSource::draw(bool screened) {
    if (!edge_cases_.empty()) {
        Sample sample{std::move(edge_cases_.back())};
        edge_cases_.pop_back();
        return sample;
    }
    if (screened) return {climb()};
    Family sizes = family_;
    if (options_.favour_largest && family_.jobs.max == small_.jobs.max && sent_ > warm_up &&
        !rng_.one_in(4)) {
        sizes.jobs.min = sizes.jobs.max;
    }
    const auto growth = static_cast<int>(std::min<std::uint64_t>(sent_, 100));
    return draw_sample(family_, draw_size(sizes, growth, rng_), rng_);
}

Sample CaseSource::next() {
    constexpr std::size_t most_remembered = 1U << 20U;
    if (seen_.size() == most_remembered) seen_.clear();
    const bool needs_padding =
        family_.jobs.min > small_.jobs.max || family_.machines.min > small_.machines.max;
    const bool screened =
        sent_ >= warm_up && small_.jobs.max >= 2 && (needs_padding ? sent_ % 4 == 0 : sent_ % 5 >= 2);
    ++sent_;
    Sample sample = draw(screened);
    for (int tries = 0; !seen_.insert(fingerprint(sample.instance)).second && tries < 8; ++tries)
        sample = draw(false);
    return sample;
}

}  // namespace smdd::checking
