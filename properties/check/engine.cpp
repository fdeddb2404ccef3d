#include "properties/check/engine.hpp"

#include <deque>
#include <utility>

#include <fmt/format.h>

#include "properties/check/cases.hpp"
#include "properties/check/minimise.hpp"
#include "properties/check/ratio.hpp"
#include "properties/check/saved.hpp"

namespace smdd::checking {
namespace {

constexpr double default_seconds = 20;

void validate(const Setup& setup) {
    const CheckOptions& options = setup.options;
    setup.family.validate();
    if (options.cases == 0U) throw InputError("cases: a run of no cases checks nothing");
    if (!is_valid(options.ratio))
        throw InputError("ratio: " + to_string(options.ratio) + " is not from 0 to 1");
    if (options.from && !setup.family.contains(*options.from))
        throw InputError("from: the instance is not in the family");
}

// The latest cases that a stream has answered, as many as fit in a few tens of megabytes.
class History {
public:
    void add(const Instance& instance) {
        cases_.push_back(instance);
        for (size_ += size_of(instance); size_ > most_size && cases_.size() > 1; cases_.pop_front()) {
            size_ -= size_of(cases_.front());
        }
    }
    std::size_t size() const { return cases_.size(); }
    std::vector<Instance> latest(std::size_t count) const {
        return {cases_.end() - static_cast<std::ptrdiff_t>(count), cases_.end()};
    }
    Instance take_last() {
        Instance last = std::move(cases_.back());
        cases_.pop_back();
        return last;
    }

private:
    static std::size_t size_of(const Instance& instance) {
        return 1 + instance.jobs().size() *
                       (instance.jobs().empty() ? 0 : 1 + instance.job(0).due.list().size() / 8);
    }

    static constexpr std::size_t most_size = 200'000;
    std::deque<Instance> cases_;
    std::size_t size_ = 0;
};

class Run {
public:
    Run(Subject& subject, const Setup& setup)
        : subject_(subject), setup_(setup), examiner_(subject, setup), saved_(setup) {
        report_.seed = setup.options.seed;
    }

    CheckReport run() {
        try {
            if (auto found = search()) {
                investigate(std::move(*found));
            } else {
                conclude_without_failure();
            }
        } catch (const Undecided& doubt) {
            report_.verdict = CheckVerdict::undecided;
            report_.note = doubt.what();
            report_.failure = CheckFailure{.instance = doubt.instance, .reason = doubt.what()};
        }
        if (report_.failure) report_.failure->saved_as = saved_.path();
        report_.calls = examiner_.calls();
        return std::move(report_);
    }

private:
    void show_progress() {
        report_.calls = examiner_.calls();
        if (setup_.progress) setup_.progress(report_);
    }

    std::optional<Finding> try_case(Sample sample) {
        Outcome outcome = examiner_.examine(sample);
        ++(outcome.verdict == CheckVerdict::undecided ? report_.unjudged : report_.cases);
        if (outcome.failed()) return Finding{std::move(sample), std::move(outcome)};
        if (outcome.verdict == CheckVerdict::passed) ++report_.passed_by[outcome.evidence];
        if (subject_.kind() == Subject::Kind::stream) history_.add(sample.instance);
        show_progress();
        return std::nullopt;
    }

    std::optional<Finding> try_new_cases() {
        const bool costly = subject_.kind() == Subject::Kind::process_per_case;
        const std::uint64_t wanted = setup_.options.cases.value_or(costly ? 1000 : 20'000);
        const Budget time = setup_.options.cases ? Budget() : Budget::seconds(default_seconds);
        CaseSource source(setup_.family,
                          {setup_.options.seed, costly, !asks_for_optimum(setup_.options.ratio)});
        Sample next = source.next();
        while (report_.cases < wanted && report_.unjudged < std::max<std::uint64_t>(wanted, 10)) {
            subject_.announce(next.instance);  // it works on this case while the next is screened
            if (auto found = try_case(std::exchange(next, source.next()))) return found;
            if (time.spent()) {
                report_.note = fmt::format("it stopped after {} seconds; name a number of cases for more",
                                           default_seconds);
                break;
            }
        }
        return std::nullopt;
    }

    std::optional<Finding> search() {
        if (setup_.options.from) {
            examiner_.set_patient(true);
            if (auto found = try_case({*setup_.options.from})) return found;
        } else {
            for (Instance& instance : saved_.load()) {
                if (auto found = try_case({std::move(instance)})) return found;
            }
            if (auto found = try_new_cases()) return found;
        }
        if (history_.size() == 0) return std::nullopt;
        Sample last{history_.take_last()};
        Outcome ending = examiner_.finish(last.instance);
        if (!ending.failed()) return std::nullopt;
        return Finding{std::move(last), std::move(ending)};
    }

    void conclude_without_failure() {
        const auto related = report_.passed_by.find(std::string(by_relations));
        const bool only_related = related != report_.passed_by.end() && related->second == report_.cases;
        if (report_.unjudged >= report_.cases || only_related) {
            report_.note =
                "no fault was found, but the optimum of most cases is out of reach; try fewer jobs";
            return;
        }
        report_.verdict = CheckVerdict::passed;
        if (setup_.options.from && !setup_.as_given)
            report_.note = "the given instance does not fail, so there is nothing to shrink";
    }

    // Runs a failure again. Its verdict becomes that of a run on its own, which is what a replay will see.
    void repeat(Finding& found, int times, std::span<const Instance> earlier = {}) {
        const Budget enough = Budget::seconds(15);
        int runs = 1;
        int failed_runs = 1;
        for (int time = 0; time < times; ++time) {
            const bool is_slow = found.outcome.verdict == CheckVerdict::timeout || enough.spent();
            if (is_slow && failed_runs > 1) break;
            Outcome again = examiner_.examine_afresh(found.sample, earlier);
            runs += again.verdict == CheckVerdict::undecided ? 0 : 1;
            if (!again.failed()) continue;
            ++failed_runs;
            found.outcome = std::move(again);
        }
        found.outcome.failure.runs = runs;
        found.outcome.failure.failed_runs = failed_runs;
    }

    // A stream can fail on a case because of those before it. Returns the ones that it takes.
    std::vector<Instance> blame_history(Finding& found) {
        if (history_.size() == 0 || examiner_.examine_afresh(found.sample).failed()) return {};
        // A line too many, or an exit, after one case is only noticed during the next.
        Sample previous{history_.latest(1)[0]};
        if (Outcome outcome = examiner_.examine_afresh(previous); outcome.failed()) {
            found = {std::move(previous), std::move(outcome)};
            return {};
        }
        for (std::size_t count = 1;; count = std::min(2 * count, history_.size())) {
            std::vector<Instance> earlier = history_.latest(count);
            if (examiner_.examine_afresh(found.sample, earlier).failed()) return earlier;
            if (count == history_.size()) return {};
        }
    }

    static bool is_steady(const Finding& found) {
        return found.outcome.failure.failed_runs == found.outcome.failure.runs;
    }

    void keep(const Finding& found) {
        saved_.save(found.sample.instance, found.outcome.verdict);
        report_.verdict = found.outcome.verdict;
        report_.failure = found.outcome.failure;
        show_progress();
    }

    void shrink(Finding& found) {
        keep(found);
        examiner_.set_patient(false);
        const Instance original = found.sample.instance;
        if (!minimise(found, examiner_, setup_, [this](const Finding& simpler) { keep(simpler); })) {
            report_.note = "shrinking reached its limit, so a smaller failure may exist";
        }
        if (found.sample.instance == original) return;
        repeat(found, 4);
        examiner_.confirm(found.outcome.failure);
    }

    void investigate(Finding found) {
        keep(found);
        const std::vector<Instance> earlier = blame_history(found);
        repeat(found, 9, earlier);
        CheckFailure& failure = found.outcome.failure;
        examiner_.confirm(failure);
        const std::size_t original_jobs = failure.instance.jobs().size();
        if (is_steady(found) && !earlier.empty()) {
            saved_.withdraw();
            failure.earlier_cases = earlier.size();
            // The run on its own passed, which makes it flaky. But a stream that ends early has crashed,
            // whenever it does.
            if (found.outcome.verdict != CheckVerdict::crash) ++failure.runs;
        } else if (is_steady(found) && !setup_.as_given) {
            shrink(found);
        }
        failure.original_jobs = original_jobs;
        report_.verdict = is_steady(found) ? found.outcome.verdict : CheckVerdict::flaky;
        report_.failure = std::move(failure);
    }

    Subject& subject_;
    const Setup& setup_;
    Examiner examiner_;
    SavedFailures saved_;
    History history_;
    CheckReport report_;
};

}  // namespace

CheckReport run_check(Subject& subject, const Setup& setup) {
    validate(setup);
    return Run(subject, setup).run();
}

}  // namespace smdd::checking
