// Whatever is done to a certificate or an answer, the auditor never confirms what enumeration shows to be
// false.
#include <limits>

#include <smdd/audit.hpp>

#include "for_all.hpp"
#include "formats/json/certificate.hpp"
#include "model/rng.hpp"
#include "oracles/audit/audit.hpp"
#include "oracles/audit/bounds.hpp"
#include "oracles/audit/ladder.hpp"
#include "oracles/enumerate.hpp"
#include "solvers/solver.hpp"

namespace smdd {
namespace {

using Verdict = Audit::Verdict;
using Limits = std::numeric_limits<std::int64_t>;

const std::vector<Family> polynomial{
    {.lengths = {{1, 1}}, .ineligible = true},
    {.lengths = {{3, 3}}},
    {.lengths = {{1, 1}}, .release = Per::machine, .weight = Per::machine, .min_time = -2},
    {.lengths = {{1, 1}},
     .release = Per::machine,
     .weight = Per::machine,
     .max_time = max_magnitude,
     .max_weight = max_magnitude},
    {.lengths = {{1, 1}}, .due = Per::job, .release = Per::job, .weight = Per::job},
    {.lengths = {{1, 2}}, .due = Per::job},
    {.lengths = {{2, 2}, {4, 4}}, .due = Per::job},
};
const Family any_variant{.release = Per::machine, .weight = Per::machine, .ineligible = true, .min_time = -2};

Answer solve(const Instance& instance) { return run_solver(*find_solver("auto"), instance); }

// Makes the changes that a bug or a forger might. It depends on the seed alone, so that failures shrink.
class Forger {
public:
    explicit Forger(std::uint64_t seed) : rng_(seed) {}

    void change(std::int64_t& number) {
        const std::int64_t down = number == Limits::min() ? 0 : number - 1;
        const std::int64_t up = number == Limits::max() ? 0 : number + 1;
        const auto extreme =
            rng_.one_of({Limits::min(), Limits::max(), max_magnitude, std::int64_t{1} << 62});
        number = rng_.one_of({down, down, up, up, number / 2, rng_.between(-3, 9), extreme});
    }

    template <class Entry>
    void change(std::vector<Entry>& list) {
        if (list.empty()) return list.resize(1);
        const std::size_t at = rng_.below(list.size());
        if (rng_.one_in(6)) {
            list.erase(list.begin() + at);
        } else if (rng_.one_in(6)) {
            list.push_back(Entry(list[at]));
        } else {
            change(list[at]);
        }
    }

    void change(PriceCertificate::Run& run) { change_one_of(run.first, run.last, run.price); }
    void change(CountingCertificate::Cut& cut) { change_one_of(cut.early, cut.late); }
    void change(ThresholdCertificate& c) { change_one_of(c.unit, c.price, c.thresholds, c.thresholds); }
    void change(PriceCertificate& c) { change_one_of(c.unit, c.prices, c.prices, c.prices); }
    void change(CountingCertificate& c) { change_one_of(c.unit, c.price, c.cuts, c.cuts); }
    void change(Placement& at) { change_one_of(at.job, at.machine, at.start); }
    void change(std::size_t& position) { position = rng_.below(4); }

    void change(Certificate& certificate) {
        change_if<ThresholdCertificate>(certificate);
        change_if<PriceCertificate>(certificate);
        change_if<CountingCertificate>(certificate);
    }
    template <class Kind>
    void change_if(Certificate& certificate) {
        if (const Kind* held = certificate_as<Kind>(certificate)) {
            Kind changed = *held;
            change(changed);
            certificate = changed;
        }
    }

    void change(ClaimedAnswer& answer) {
        change_one_of(*answer.value, *answer.bound, *answer.schedule, answer.certificate);
    }

    // Small numbers with no instance in mind.
    Certificate invent(std::size_t machines) {
        const Time unit = rng_.between(1, 3);
        const std::size_t lists = rng_.one_of({std::size_t{1}, machines});
        const Weight price = rng_.one_in(2) ? 1 : rng_.between(0, 9);
        ThresholdCertificate thresholds{unit, price};
        CountingCertificate counting{unit, price};
        PriceCertificate prices{unit};
        for (std::size_t i = 0; i < lists; ++i) {
            const Time a = rng_.between(0, 4);
            const Time b = a + rng_.between(1, 4);
            thresholds.thresholds.push_back(a);
            counting.cuts.push_back({a, b - 1});
            prices.prices.push_back({{a, b, rng_.between(0, 4)}, {b + a % 2, b + 3, rng_.between(0, 4)}});
        }
        return rng_.one_of<Certificate>({thresholds, counting, prices});
    }

private:
    template <class... Parts>
    void change_one_of(Parts&... parts) {
        std::size_t skip = rng_.below(sizeof...(parts));
        ((skip-- == 0 ? change(parts) : void()), ...);
    }

    Rng rng_;
};

// How the certificates fared, to show that the property had both sides to judge.
struct Tally {
    int flawed = 0;
    int tight = 0;

    bool is_sound(const Instance& instance, const Certificate& certificate, Weight optimum) {
        try {
            const Weight bound = certified_bound(instance, certificate).value();
            tight += bound == optimum && optimum < instance.total_weight() ? 1 : 0;
            return bound >= optimum;
        } catch (const FlawedCertificate&) {
            ++flawed;
            return true;
        }
    }
};

bool is_true(const Instance& instance, const ClaimedAnswer& answer, Weight optimum) {
    return !find_violation(instance, *answer.schedule) &&
           value_of(instance, *answer.schedule) == answer.value && answer.bound >= optimum &&
           (!answer.says_optimal || answer.value == optimum);
}

TEST_CASE("every optimal answer of ours is confirmed by its certificate, as stored") {
    for (const Family& family : polynomial) {
        for_all(family, 300, [](const Instance& instance) {
            ClaimedAnswer answer = as_claim(solve(instance));
            std::string stored;
            write_certificate(stored, answer.certificate);
            const Audit result = audit_answer(instance, answer);
            return read_certificate(stored) == answer.certificate && answer.says_optimal &&
                   result.verdict() == Verdict::confirmed && result.evidence == Audit::Evidence::certificate;
        });
    }
}

TEST_CASE("no doctored certificate proves a false bound") {
    for (const Family& family : polynomial) {
        Tally tally;
        for_all(family, 300, [&](const Instance& instance) {
            const Weight optimum = enumerate(instance).value;
            const Certificate original = solve(instance).certificate;
            Forger forger(optimum + instance.jobs().size());
            for (int attempt = 0; attempt < 30; ++attempt) {
                Certificate doctored = original;
                for (int k = 0; k <= attempt % 3; ++k) forger.change(doctored);
                if (!tally.is_sound(instance, doctored, optimum)) return false;
            }
            return true;
        });
        CHECK(tally.flawed > 100);
        CHECK(tally.tight > 50);
    }
}

TEST_CASE("no certificate proves a false bound on a variant that it was not meant for") {
    Tally tally;
    for (const Family& family :
         {any_variant, Family{}, Family{.lengths = {{1, 3}}, .due = Per::job, .release = Per::job}}) {
        for_all(family, 600, [&](const Instance& instance) {
            const Weight optimum = enumerate(instance).value;
            Forger forger(optimum + 100 * instance.jobs().size());
            for (int attempt = 0; attempt < 60; ++attempt) {
                if (!tally.is_sound(instance, forger.invent(instance.machines()), optimum)) return false;
            }
            return true;
        });
    }
    CHECK(tally.tight > 100);
}

TEST_CASE("a doctored answer is confirmed only if it is true, and without a certificate exactly then") {
    int confirmed = 0;
    int refuted = 0;
    for (const Family& family : polynomial) {
        for_all(family, 100, [&](const Instance& instance) {
            const Weight optimum = enumerate(instance).value;
            const ClaimedAnswer original = as_claim(solve(instance));
            Forger forger(optimum + instance.jobs().size());
            for (int attempt = 0; attempt < 12; ++attempt) {
                ClaimedAnswer answer = original;
                forger.change(answer);
                if (attempt % 2 == 0 && !find_violation(instance, *answer.schedule)) {
                    answer.bound = answer.value = value_of(instance, *answer.schedule);
                }
                answer.says_optimal = attempt % 3 != 0;
                const bool truth = is_true(instance, answer, optimum);
                ++(truth ? confirmed : refuted);
                if (!truth && audit_answer(instance, answer).verdict() != Verdict::refuted) return false;
                answer.certificate = {};
                if (audit_answer(instance, answer).verdict() !=
                    (truth ? Verdict::confirmed : Verdict::refuted))
                    return false;
            }
            return true;
        });
    }
    CHECK(confirmed > 500);
    CHECK(refuted > 500);
}

TEST_CASE("a ladder is a true bound whatever the hint") {
    const Family small{.lengths = {{1, 9}}, .machines = {1, 1}};
    Family mixed = any_variant;
    mixed.machines = {1, 1};
    for (const Family& family : {small, mixed}) {
        for_all(family, 1500, [](const Instance& instance) {
            const Answer best = enumerate(instance);
            for (Schedule hint = best.schedule; !hint.empty(); hint.erase(hint.begin() + hint.size() / 2)) {
                if (ladder_bound(instance, hint) < best.value) return false;
            }
            return ladder_bound(instance, {}) >= best.value;
        });
    }
}

TEST_CASE("a ladder proves Moore and Hodgson's schedule optimal") {
    for (const Time longest : {Time{3}, Time{50}, max_magnitude / 8}) {
        for_all({.lengths = {{1, longest}}, .machines = {1, 1}, .jobs = {0, 40}}, 1000,
                [](const Instance& instance) {
                    const Answer answer = run_solver(*find_solver("moore-hodgson"), instance);
                    return ladder_bound(instance, answer.schedule) == answer.value;
                });
    }
}

TEST_CASE("our answers to any variant are confirmed") {
    for_all(any_variant, 200, [](const Instance& instance) {
        const Answer answer = solve(instance);
        return answer.optimal() && audit_answer(instance, as_claim(answer)).verdict() == Verdict::confirmed;
    });
}

TEST_CASE("Z3 settles what is too large to enumerate") {
    const Instance instance(1, std::vector<Job>(30, {.length = 2, .due = 9, .release = 4}));
    const Audit right =
        audit_answer(instance, {.schedule = Schedule{{0, 0, 4}, {1, 0, 7}}, .says_optimal = true});
    CHECK(right.verdict() == Verdict::confirmed);
    CHECK(right.evidence == Audit::Evidence::z3);
    CHECK(audit_answer(instance, {.schedule = Schedule{{0, 0, 5}}, .says_optimal = true}).better_worth == 2);
}

TEST_CASE("a second opinion is checked, not believed") {
    const Instance instance(2, std::vector<Job>(1000, {.due = 1}));
    const ClaimedAnswer modest{.schedule = Schedule{{0, 0, 0}}, .says_optimal = true};
    const ClaimedAnswer right{.schedule = Schedule{{0, 0, 0}, {1, 1, 0}}, .says_optimal = true};
    CHECK(audit_answer(instance, modest).finding == Audit::Finding::unproved_bound);
    CHECK(audit(instance, modest).finding == Audit::Finding::better_schedule);
    CHECK(audit(instance, right).verdict() == Verdict::confirmed);
    CHECK(audit(instance, right).evidence == Audit::Evidence::second_opinion);

    const SecondOpinion liar = [](const Instance&, const Budget&) {
        return Answer{{{0, 0, 0}, {1, 1, 0}, {2, 0, 1}}, 3, 1, "liar", ThresholdCertificate{1, 1, {0}}};
    };
    CHECK(audit_answer(instance, modest, {}, liar).verdict() == Verdict::undecided);
    CHECK(audit_answer(instance, right, {}, liar).verdict() == Verdict::undecided);
}

TEST_CASE("numbers that would wrap around 128 bits give a useless bound, not a small one") {
    constexpr std::int64_t big = std::int64_t{1} << 61;
    const Instance instance(big, {{.due = 5}});
    CHECK(proved_bound(instance, ThresholdCertificate{1, big, {big}}) == Limits::max());
    CHECK(proved_bound(instance, PriceCertificate{1, {{{0, Limits::max(), Limits::max()}}}}) ==
          Limits::max());
    CHECK(proved_bound(instance, CountingCertificate{1, big, {{big, big}}}) == Limits::max());
    CHECK(proved_bound(instance, CountingCertificate{1, big, {{Limits::max(), Limits::max()}}}) ==
          Limits::max());
}

}  // namespace
}  // namespace smdd
