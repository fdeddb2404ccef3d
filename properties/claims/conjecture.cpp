#include <smdd/conjecture.hpp>

#include "properties/claims/describe.hpp"
#include "properties/claims/optimum.hpp"
#include "properties/claims/verify.hpp"
#include "properties/domains/all_instances.hpp"
#include "properties/domains/instances.hpp"

namespace smdd {
namespace {

std::vector<Range> shortest_lengths(std::vector<Range> ranges, std::size_t count) {
    std::ranges::sort(ranges, {}, &Range::min);
    std::vector<Range> kept;
    for (const Range range : ranges) {
        const Time first = kept.empty() ? range.min : std::max(range.min, kept.back().max + 1);
        if (count == 0 || first > range.max) continue;
        kept.push_back({first, std::min(range.max, first + static_cast<Time>(count) - 1)});
        count -= kept.back().max - first + 1;
    }
    return kept;
}

// Grows the smallest corner of a family one step at a time, in each direction in turn, while it stays within
// the limit. Empty if even the corner is too large.
std::vector<Family> small_end(const Family& family, std::uint64_t limit) {
    const auto fits = [&](const Family& part) { return count_instances(part).value_or(UINT64_MAX) <= limit; };
    const Time latest = family.max_time.value_or(max_magnitude);
    Family part = family;
    std::size_t lengths = 1;
    part.lengths = shortest_lengths(family.lengths, lengths);
    part.jobs.max = family.jobs.min;
    part.machines.max = family.machines.min;
    part.max_time = std::min(latest, part.lengths[0].min);
    part.max_weight = std::min<Weight>(family.max_weight, 1);
    if (!fits(part)) return {};

    for (bool grew = true; grew;) {
        grew = false;
        const auto attempt = [&](bool allowed, auto step) {
            Family wider = part;
            if (allowed) step(wider);
            if (!allowed || !fits(wider)) return false;
            part = wider;
            return grew = true;
        };
        attempt(part.jobs.max < family.jobs.max, [](Family& f) { ++f.jobs.max; });
        // Longer jobs are worth having only once they fit, and later times only while the jobs can fill them.
        const std::vector<Range> longer = shortest_lengths(family.lengths, lengths + 1);
        const Time longest = part.lengths.back().max;
        attempt(*part.max_time < latest && *part.max_time / (part.jobs.max + 1) < longer.back().max,
                [](Family& f) { ++*f.max_time; });
        if (attempt(longer.back().max > longest && longer.back().max <= *part.max_time,
                    [&](Family& f) { f.lengths = longer; }))
            ++lengths;
        attempt(part.machines.max < std::min(family.machines.max, part.jobs.max),
                [](Family& f) { ++f.machines.max; });
        attempt(family.weight != Per::none && part.max_weight < std::min(family.max_weight, part.jobs.max),
                [](Family& f) { ++f.max_weight; });
    }
    return {part};
}

}  // namespace

ConjectureReport test_conjecture(const Conjecture& conjecture, const ConjectureOptions& options) {
    conjecture.family.validate();
    if (options.cases == 0) throw InputError("cases: a run of zero cases decides nothing");
    const auto test = [&](const Instance& instance) {
        try {
            return conjecture.test(instance);
        } catch (const std::exception& error) {
            throw OutOfReach(std::string("the test threw an exception: ") + error.what());
        }
    };
    const auto domain =
        over_instances({.random = {conjecture.family},
                        .exhaustive = small_end(conjecture.family, options.exhaustive_limit)});
    const Claim claim{
        .id = "conjecture", .statement = conjecture.statement, .property = for_all(domain, test)};
    ClaimReport row =
        verify({&claim}, {.seed = options.seed, .cases = options.cases, .threads = 1}).claims.at(0);
    // Nothing was expected of it, and `smdd verify` does not know it.
    row.fault = false;
    row.replay.clear();

    ConjectureReport report{.verdict = row.verdict, .text = describe(row)};
    for (const Evidence& evidence : row.evidence) {
        (evidence.kind == Evidence::Kind::random ? report.random_cases : report.exhaustive_cases) =
            evidence.cases;
    }
    if (row.counterexample) report.counterexample = row.counterexample->instance;
    return report;
}

Schedule optimal_schedule(const Instance& instance) { return optimum(instance).schedule; }

Weight optimal_value(const Instance& instance) { return optimum(instance).value; }

}  // namespace smdd
