// Section 4 of the paper: the L-reduction behind Theorem 2. PM is the paper's assumption that T has a perfect
// matching.
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "model/reduction.hpp"
#include "oracles/all_schedules.hpp"
#include "oracles/largest_matching.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/domains/triplets.hpp"
#include "properties/ledger/sections.hpp"

namespace smdd::rows {
namespace {

// T and f(T), with both optima.
struct Reduced {
    explicit Reduced(const Triplets& from)
        : triplets(from),
          k(static_cast<Weight>(from.k())),
          m(static_cast<Weight>(from.m())),
          opt_t(static_cast<Weight>(largest_matching(from))),
          image(reduce(from)),
          best(optimum(image)) {}

    const Triplets& triplets;
    Weight k;
    Weight m;
    Weight opt_t;
    Instance image;
    Answer best;
};

using Statement = std::function<Outcome(const Reduced&)>;

auto always(const Statement& statement) {
    return [statement](const Triplets& triplets) { return statement(Reduced(triplets)); };
}

auto given_pm(const Statement& statement) {
    return [statement](const Triplets& triplets) {
        return largest_matching(triplets) == triplets.k() ? statement(Reduced(triplets)) : Outcome::skip();
    };
}

// An element of Y or Z that is in no triplet would make for cheaper, and less telling, counterexamples.
auto given_no_spare_element(const Statement& statement) {
    return [statement](const Triplets& triplets) {
        std::set<std::pair<int, std::size_t>> used;
        for (const auto& [x, y, z] : triplets.list()) used.insert({{0, x}, {1, y}, {2, z}});
        return used.size() == 3 * triplets.k() ? statement(Reduced(triplets)) : Outcome::skip();
    };
}

// `fault` says what is wrong with one schedule, or nothing.
template <class Fault>
Outcome for_all_schedules(const Reduced& r, Fault fault) {
    Outcome outcome = true;
    bool clash = false;
    for_each_schedule(r.image, [&](const Schedule& s) {
        clash = clash || !r.triplets.is_matching(full_machines(r.triplets, s));
        std::string found = fault(s);
        if (!found.empty()) outcome = Outcome::fail(std::move(found), {{"The schedule s of f(T)", s}});
        return !outcome.failed();
    });
    if (clash) outcome.reached.emplace_back("g(s) repeats an x");
    return outcome;
}

Outcome all_jobs_fit(const Reduced& r) {
    if (r.best.value == r.m + r.k) return true;
    return Outcome::fail(fmt::format("OPT(f(T)) = {}, and m + k = {}.", r.best.value, r.m + r.k),
                         {{"An optimal schedule of f(T)", r.best.schedule}});
}

Outcome alpha_is_four(const Reduced& r) {
    if (r.best.value > 4 * r.opt_t) {
        return Outcome::fail(
            fmt::format("OPT(f(T)) = {} is more than 4 times OPT(T) = {}.", r.best.value, r.opt_t),
            {{"An optimal schedule of f(T)", r.best.schedule}});
    }
    Outcome outcome = true;
    if (r.best.value == 4 * r.opt_t) outcome.reached.emplace_back("equality");
    return outcome;
}

// A way back from schedules to sets of triplets.
struct Back {
    const char* name;
    TripletSet (*of)(const Triplets&, const Schedule&);
};
constexpr Back g{"g", full_machines};
constexpr Back repaired_g{"g'", one_full_machine_per_x};

std::string not_a_matching(const Reduced& r, const Back& back, const Schedule& s) {
    const TripletSet chosen = back.of(r.triplets, s);
    if (r.triplets.is_matching(chosen)) return "";
    return fmt::format("{}(s) holds the triplets of machines {}, and two of them share an element.",
                       back.name, fmt::join(chosen, ", "));
}

// Condition 2 of an L-reduction, as a count.
std::string loses_too_much(const Reduced& r, const Back& back, Weight beta, const Schedule& s) {
    const Weight kept = std::ssize(back.of(r.triplets, s));
    if (r.opt_t - kept <= beta * (r.best.value - std::ssize(s))) return "";
    return fmt::format("OPT(T) - |{}(s)| = {} - {} is more than {} times OPT(f(T)) - sat(s) = {} - {}.",
                       back.name, r.opt_t, kept, beta, r.best.value, s.size());
}

Statement beta_is_one(const Back& back) {
    return [&back](const Reduced& r) {
        return for_all_schedules(r, [&](const Schedule& s) { return loses_too_much(r, back, 1, s); });
    };
}

Outcome g_is_a_matching(const Reduced& r) {
    return for_all_schedules(r, [&](const Schedule& s) { return not_a_matching(r, g, s); });
}

Outcome repaired_g_has_beta_two(const Reduced& r) {
    return for_all_schedules(r, [&](const Schedule& s) {
        return not_a_matching(r, repaired_g, s) + loses_too_much(r, repaired_g, 2, s);
    });
}

Outcome gap_is_kept(const Reduced& r) {
    Outcome outcome = for_all_schedules(r, [&](const Schedule& s) -> std::string {
        const Weight kept = std::ssize(one_full_machine_per_x(r.triplets, s));
        if (r.k - kept <= 2 * (r.m + r.k - std::ssize(s))) return "";
        return fmt::format("k - |g'(s)| = {} - {} is more than 2 times m + k - sat(s) = {} - {}.", r.k, kept,
                           r.m + r.k, s.size());
    });
    outcome.reached.emplace_back(r.opt_t == r.k ? "PM" : "no PM");
    return outcome;
}

}  // namespace

std::vector<Claim> hardness() {
    const auto for_optima = over_triplets({.random = 12, .exhaustive = 8, .deep = 9});
    const auto for_schedules = over_triplets({.random = 7, .exhaustive = 6, .deep = 8});
    const char* const with_pm = "a T with a perfect matching";
    return {
        {
            .id = "reduction-opt",
            .source = "proof of Theorem 2",
            .statement = "If T has a perfect matching, then OPT(f(T)) = m + k.",
            .counts = with_pm,
            .property = for_all(for_optima, given_pm(all_jobs_fit)),
        },
        {
            .id = "claim4",
            .source = "Claim 4",
            .statement =
                "If T has a perfect matching, then OPT(f(T)) <= 4 OPT(T): alpha = 4, and it is tight.",
            .counts = with_pm,
            .property = for_all(for_optima, given_pm(alpha_is_four)),
            .must_reach = {"equality"},
        },
        {
            .id = "claim5",
            .source = "Claim 5",
            .statement = "If T has a perfect matching, then OPT(T) - |g(s)| <= OPT(f(T)) - sat(s) for every "
                         "schedule s: "
                         "beta = 1, as a count.",
            .counts = "a T with a perfect matching, with all the schedules of f(T)",
            .property = for_all(for_schedules, given_pm(beta_is_one(g))),
            .must_reach = {"g(s) repeats an x"},
        },
        {
            .id = "g-feasible-as-printed",
            .source = "proof of Theorem 2, as printed",
            .statement = "If T has a perfect matching, then g(s) is a matching for every schedule s.",
            .repair = "g-repaired-beta2",
            .property = for_all(for_schedules, given_pm(g_is_a_matching)),
        },
        {
            .id = "g-repaired-beta1",
            .source = not_the_papers,
            .statement = "Claim 5 holds with beta = 1 for g', which keeps one triplet of g(s) for each x.",
            .repair = "g-repaired-beta2",
            .property = for_all(for_schedules, given_pm(beta_is_one(repaired_g))),
        },
        {
            .id = "g-repaired-beta2",
            .source = "proof of Theorem 2, repaired",
            .statement = "If T has a perfect matching, then for every schedule s, g'(s) is a matching and "
                         "OPT(T) - |g'(s)| <= 2 (OPT(f(T)) - sat(s)): beta = 2.",
            .counts = "a T with a perfect matching, with all the schedules of f(T)",
            .property = for_all(for_schedules, given_pm(repaired_g_has_beta_two)),
            .must_reach = {"g(s) repeats an x"},
        },
        {
            .id = "claim4-without-pm",
            .source = not_the_papers,
            .statement = "OPT(f(T)) <= 4 OPT(T) for every T in which each element occurs, with or without a "
                         "perfect matching.",
            .repair = "claim4",
            .property = for_all(for_schedules, given_no_spare_element(alpha_is_four)),
        },
        {
            .id = "claim5-without-pm",
            .source = not_the_papers,
            .statement =
                "Claim 5 holds for every T in which each element occurs, with or without a perfect matching.",
            .repair = "reduction-gap",
            .property = for_all(for_schedules, given_no_spare_element(beta_is_one(g))),
        },
        {
            .id = "reduction-gap",
            .source = not_the_papers,
            .statement =
                "With or without a perfect matching, k - |g'(s)| <= 2 (m + k - sat(s)) for every schedule s.",
            .counts = "a T, with all the schedules of f(T)",
            .property = for_all(for_schedules, always(gap_is_kept)),
            .must_reach = {"PM", "no PM", "g(s) repeats an x"},
        },
    };
}

}  // namespace smdd::rows
