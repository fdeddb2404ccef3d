// Shrinking stalls where no single edit keeps the failure, often at twice the fewest jobs. So each stall is
// followed by a search for a failure with fewer jobs, in three ways at once: new hard cases of the smaller
// sizes; a random walk among the failing instances, which tries to drop a job wherever it goes; and shrinking
// other failures.
//
// The limits count calls, so that a seed gives one result. The clock only stops a very slow program.
#include "properties/check/minimise.hpp"

#include <array>
#include <unordered_set>
#include <utility>

#include "properties/check/cases.hpp"
#include "properties/check/ratio.hpp"
#include "properties/search/draft.hpp"
#include "properties/search/shrink.hpp"

namespace smdd::checking {
namespace {

constexpr double seconds_for_a_stage = 30;
constexpr double seconds_in_all = 90;

class Minimiser {
public:
    Minimiser(Finding& best, Examiner& examiner, const Setup& setup,
              const std::function<void(const Finding&)>& keep)
        : best_(best),
          examiner_(examiner),
          setup_(setup),
          keep_(keep),
          rng_(~setup.options.seed),
          costly_(examiner.kind() == Subject::Kind::process_per_case),
          calls_to_find_(examiner.calls()) {}

    bool run() {
        bool complete = shrink_best();
        while (find_fewer_jobs()) complete = shrink_best();
        return complete && !stage_.spent() && !whole_.spent();
    }

private:
    std::size_t jobs() const { return best_.sample.instance.jobs().size(); }
    bool out_of_time() const { return stage_.spent() || whole_.spent(); }

    bool is_same_kind(const Outcome& outcome) const {
        const Outcome& known = best_.outcome;
        // Two answers that contradict each other can turn out to be either fault.
        if (known.failure.related && outcome.verdict == CheckVerdict::overclaim) return true;
        if (outcome.verdict != known.verdict) return false;
        return known.verdict != CheckVerdict::crash || outcome.failure.reason == known.failure.reason;
    }

    std::optional<Outcome> failure_on(const Sample& sample) {
        const CheckVerdict kind = best_.outcome.verdict;
        Outcome outcome = examiner_.examine(sample, kind >= CheckVerdict::overclaim);
        // How a stream ends is part of its answer, but only these kinds can hide there.
        if (!outcome.failed() && (kind == CheckVerdict::crash || kind == CheckVerdict::bad_output)) {
            outcome = examiner_.finish(sample.instance);
        }
        return is_same_kind(outcome) ? std::optional(std::move(outcome)) : std::nullopt;
    }

    bool adopt_if_failing(const Sample& sample) {
        std::optional<Outcome> outcome = failure_on(sample);
        // A stream's failure must not depend on what it was asked before.
        if (outcome && examiner_.kind() == Subject::Kind::stream) outcome = examiner_.examine_afresh(sample);
        if (!outcome || !is_same_kind(*outcome)) return false;
        // The schedule that beat the solver is kept, in case a time limit stops it from being found again.
        best_.sample = {sample.instance, outcome->failure.best_schedule.value_or(sample.planted)};
        best_.outcome = std::move(*outcome);
        keep_(best_);
        return true;
    }

    // Whether each call starts a process.
    bool calls_are_costly() const {
        const CheckVerdict kind = best_.outcome.verdict;
        return costly_ || (examiner_.kind() == Subject::Kind::stream && kind <= CheckVerdict::bad_output);
    }

    bool shrink_best() {
        stage_ = Budget::seconds(seconds_for_a_stage);
        const std::uint64_t last_call = examiner_.calls() + (calls_are_costly() ? 5000 : 50'000);
        const auto stop = [&] { return examiner_.calls() >= last_call || out_of_time(); };
        const auto fails = [&](const Instance& instance) { return adopt_if_failing({instance}); };
        shrink(best_.sample.instance, setup_.family, fails, stop);
        return !stop();
    }

    // How many instances to try before giving up on a size. There are few different small ones, and a fault
    // that was long in coming gets more.
    std::size_t patience(std::size_t size) const {
        constexpr std::array<std::size_t, 7> tries{8, 60, 160, 900, 2000, 2500, 3000};
        if (size > 2 * tries.size()) return 400;
        const std::size_t usual = tries[std::min(size, tries.size() - 1)];
        return (usual + std::min<std::size_t>(calls_to_find_ / 2, usual)) * (calls_are_costly() ? 1 : 16);
    }

    bool is_new(const Instance& instance) { return tried_.insert(fingerprint(instance)).second; }

    // A step to a neighbour that fails too is followed by tries at dropping its jobs.
    bool walk(Instance& walker) {
        Instance step = draw_neighbour(walker, setup_.family, jobs() + 1, rng_);
        if (!is_new(step)) return false;
        if (step.jobs().size() < jobs()) return adopt_if_failing({std::move(step)});
        if (!failure_on({step})) return false;
        walker = std::move(step);
        Draft draft(setup_.family, walker);
        draft.drop_jobs(rng_.below(draft.jobs()));
        Instance smaller = draft.finish();
        if (!is_new(smaller)) return false;
        if (smaller.jobs().size() < jobs()) return adopt_if_failing({std::move(smaller)});
        if (failure_on({smaller})) walker = std::move(smaller);
        return false;
    }

    // Another failure, even a larger one, may lie on a slope that leads further down.
    bool start_over(const Sample& sample) {
        if (!is_new(sample.instance) || !failure_on(sample)) return false;
        const std::uint64_t last_call = examiner_.calls() + (calls_are_costly() ? 60 : 200);
        const auto fails = [&](const Instance& instance) { return failure_on({instance}).has_value(); };
        const auto stop = [&] { return examiner_.calls() >= last_call || out_of_time(); };
        Instance shrunk = shrink(sample.instance, setup_.family, fails, stop);
        return shrunk.jobs().size() < jobs() && adopt_if_failing({std::move(shrunk)});
    }

    CaseSource source_up_to(std::size_t most_jobs) {
        Family family = setup_.family;
        family.jobs.max = std::min(family.jobs.max, static_cast<std::int64_t>(most_jobs));
        return {family, {rng_.next(), calls_are_costly(), !asks_for_optimum(setup_.options.ratio), true}};
    }

    bool find_fewer_jobs() {
        if (std::cmp_less_equal(jobs(), setup_.family.jobs.min)) return false;
        stage_ = Budget::seconds(seconds_for_a_stage);
        CaseSource smaller = source_up_to(jobs() - 1);
        CaseSource larger = source_up_to(jobs() + 1);
        Instance walker = best_.sample.instance;
        const auto try_smaller = [&](const Sample& sample) {
            return is_new(sample.instance) && adopt_if_failing(sample);
        };
        // The way that has spent the least goes next. Being listed twice doubles a way's share.
        const std::array<std::function<bool()>, 4> ways{
            [&] { return try_smaller(smaller.next()); }, [&] { return walk(walker); },
            [&] { return try_smaller(smaller.next()); },
            [&] { return jobs() > 2 && start_over(larger.next()); }};
        std::array<std::uint64_t, 4> spent{};
        const std::uint64_t share = patience(jobs() - 1) / ways.size();
        while (!out_of_time()) {
            auto* const least = std::ranges::min_element(spent);
            if (*least >= share) break;
            const std::uint64_t calls_before = examiner_.calls();
            if (ways[least - spent.begin()]()) return true;
            *least += std::max<std::uint64_t>(examiner_.calls() - calls_before, 1);
        }
        return false;
    }

    Finding& best_;
    Examiner& examiner_;
    const Setup& setup_;
    const std::function<void(const Finding&)>& keep_;
    Rng rng_;
    bool costly_;
    std::uint64_t calls_to_find_;
    Budget whole_ = Budget::seconds(seconds_in_all);
    Budget stage_;
    std::unordered_set<std::uint64_t> tried_;
};

}  // namespace

bool minimise(Finding& finding, Examiner& examiner, const Setup& setup,
              const std::function<void(const Finding&)>& keep) {
    return Minimiser(finding, examiner, setup, keep).run();
}

}  // namespace smdd::checking
