#include "properties/claims/search.hpp"

#include <fmt/format.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrinkable/Operations.h>

#include "properties/claims/optimum.hpp"
#include "properties/domains/shrinkable.hpp"

namespace smdd {
namespace {

// A generator that needs more draws than this for each case is starving the claim.
constexpr std::uint64_t most_draws_per_case = 100;
constexpr std::uint64_t spare_draws = 5'000;
constexpr int largest_size = 100;
constexpr int most_shrink_steps = 500;
constexpr std::uint64_t draws_for_a_smaller_failure = 3'000;
constexpr int most_restarts = 20;
constexpr std::size_t rarely_stalls_at = 6;

enum class Oracles { enumeration, both };

// FNV-1a, since std::hash differs between libraries.
std::uint64_t hash(std::string_view text) {
    std::uint64_t value = 0xcbf29ce484222325U;
    for (const char c : text) value = (value ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
    return value;
}

// Tries one input, and returns whether to go on.
bool record(Tally& tally, const Claim& claim, const Input& input, Oracles oracles) {
    ++tally.generated;
    try {
        const Outcome outcome = try_on(claim, input);
        if (outcome.status == Outcome::Status::skipped) return true;
        if (claim.both_oracles && (oracles == Oracles::both || outcome.failed())) {
            require_oracles_to_agree(std::get<Instance>(input));
        }
        ++(outcome.status == Outcome::Status::trivial ? tally.trivial : tally.cases);
        for (const std::string_view situation : outcome.reached) ++tally.coverage[situation];
        if (outcome.failed()) tally.failure = input;
    } catch (const OutOfReach& reason) {
        tally.undecided = reason.what();
    }
    return !tally.failure && tally.undecided.empty();
}

bool fails_on(const Claim& claim, const Input& input) {
    Tally alone;
    record(alone, claim, input, Oracles::enumeration);
    return alone.failure.has_value();
}

Input shrunk(const Claim& claim, const rc::Shrinkable<Input>& failure) {
    // A fault that needs huge numbers may let them fall by only a little at each step, almost for ever.
    int steps_left = most_shrink_steps;
    const auto fails = [&](const Input& input) {
        if (steps_left == 0 || !fails_on(claim, input)) return false;
        --steps_left;
        return true;
    };
    return rc::shrinkable::findLocalMin(failure, fails).first;
}

// The sizes sweep the whole range in strides, so that a short run meets large inputs too.
int size_of_draw(std::uint64_t number) {
    constexpr std::uint64_t stride = 7;
    return static_cast<int>(number * stride % (largest_size + 1));
}

// The smallest failures may lie outside every exhaustive scope. So this draws smaller inputs, and shrinks
// some larger failures too, which may lead further down. The draws are the same for every seed.
Input smallest_drawn(const Claim& claim, Input failure) {
    const rc::Gen<Input> generator = claim.property.domain->generator(Sampling::guided);
    rc::Random random(hash(claim.id));
    int restarts = 0;
    for (std::uint64_t draw = 0; draw < draws_for_a_smaller_failure && size_of(failure).first > 1; ++draw) {
        const auto drawn = generator(random.split(), size_of_draw(draw));
        const Input input = drawn.value();
        const std::size_t jobs = size_of(failure).first;
        const bool smaller = size_of(input).first < jobs;
        if (!smaller && (jobs <= rarely_stalls_at || restarts == most_restarts)) continue;
        if (!fails_on(claim, input)) continue;
        restarts += smaller ? 0 : 1;
        if (Input other = shrunk(claim, drawn); size_of(other).first < jobs) failure = std::move(other);
    }
    return failure;
}

std::optional<std::string_view> not_yet_reached(const Claim& claim, const Tally& tally) {
    for (const std::string_view situation : claim.must_reach) {
        if (!tally.coverage.contains(situation)) return situation;
    }
    return std::nullopt;
}

}  // namespace

void Tally::add(const Tally& later) {
    cases += later.cases;
    trivial += later.trivial;
    generated += later.generated;
    for (const auto& [situation, count] : later.coverage) coverage[situation] += count;
    if (!failure) failure = later.failure;
    if (undecided.empty()) undecided = later.undecided;
}

Outcome try_on(const Claim& claim, const Input& input) {
    try {
        return claim.property.test(input);
    } catch (const OutOfReach&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw OutOfReach("out of memory");
    } catch (const std::exception& error) {
        const std::string what = fmt::format("The code under test threw an exception: {}", error.what());
        if (claim.expected == Verdict::refuted) throw OutOfReach(what);
        return Outcome::fail(what);
    }
}

Tally search_randomly(const Claim& claim, const RandomSearch& search) {
    const rc::Gen<Input> generator = claim.property.domain->generator(search.sampling);
    rc::Random random(rc::Random::Key{search.seed, hash(claim.id), search.block, 0});
    Tally tally;
    while (tally.cases < search.cases || not_yet_reached(claim, tally)) {
        if (tally.generated >= spare_draws + most_draws_per_case * std::min(search.cases, tally.cases + 1)) {
            tally.undecided = tally.cases < search.cases
                                  ? fmt::format("too few cases: {} of {} random inputs exercised the claim",
                                                tally.cases, tally.generated)
                                  : fmt::format("too few cases: none of {} random inputs reached '{}'",
                                                tally.generated, *not_yet_reached(claim, tally));
            break;
        }
        const auto drawn = generator(random.split(), size_of_draw(tally.generated));
        if (record(tally, claim, drawn.value(), Oracles::both)) continue;
        if (tally.failure) tally.failure = shrunk(claim, drawn);
        break;
    }
    return tally;
}

Tally search_exhaustively(const Claim& claim, Depth depth, Part part, std::optional<InputSize> largest) {
    Tally tally;
    claim.property.domain->for_each(depth, part, [&](const Input& input) {
        return (!largest || size_of(input) <= *largest) && record(tally, claim, input, Oracles::enumeration);
    });
    return tally;
}

Tally search_given(const Claim& claim, const Input& given) {
    Tally tally;
    try {
        claim.property.domain->for_each_given(
            given, [&](const Input& input) { return record(tally, claim, input, Oracles::enumeration); });
    } catch (const OutOfReach& reason) {
        tally.undecided = reason.what();
    }
    return tally;
}

Tally search_for_smallest(const Claim& claim, Depth depth, const std::optional<Input>& failure) {
    Tally tally =
        search_exhaustively(claim, depth, {}, failure ? std::optional(size_of(*failure)) : std::nullopt);
    if (!tally.failure) tally.failure = failure;
    if (tally.failure) {
        const auto known = shrinkable_in(*claim.property.domain, *tally.failure);
        tally.failure = smallest_drawn(claim, shrunk(claim, known));
    }
    return tally;
}

}  // namespace smdd
