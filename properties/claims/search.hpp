// Looking for a counterexample to one claim. Each search depends on its arguments alone, never on the clock
// or the thread, and stops at the first failure.
#pragma once

#include "properties/claims/claim.hpp"

namespace smdd {

/// What a search saw.
struct Tally {
    /// The inputs that exercised the claim, a failing one included.
    std::uint64_t cases = 0;
    /// The inputs on which it was true too easily to count.
    std::uint64_t trivial = 0;
    std::uint64_t generated = 0;
    std::map<std::string_view, std::uint64_t> coverage;
    std::optional<Input> failure;
    /// Why the search proves nothing, if so.
    std::string undecided;

    /// Adds a later search; the first failure is kept.
    void add(const Tally& later);
};

/// The claim's test. An exception from the code under test fails a claim that should hold, but never passes
/// for an expected refutation: that throws OutOfReach, as does a test that cannot tell.
Outcome try_on(const Claim& claim, const Input& input);

struct RandomSearch {
    std::uint64_t seed = 1;
    /// Searches with different block numbers are independent.
    std::uint64_t block = 0;
    /// Goes on until this many inputs have exercised the claim, and each situation that it names is reached.
    std::uint64_t cases = 0;
    Sampling sampling = Sampling::guided;
};

/// A failure comes back shrunk by its generator's own steps.
Tally search_randomly(const Claim& claim, const RandomSearch& search);

/// From the smallest size up, and no further than `largest`.
Tally search_exhaustively(const Claim& claim, Depth depth, Part part, std::optional<InputSize> largest = {});

/// Throws InputError if the claim does not speak of the input.
Tally search_given(const Claim& claim, const Input& given);

/// Shrinking can stall above the smallest size, so this searches all the sizes up to the failure's afresh:
/// exhaustively, and then at random. The tally is of the first, and its failure the smallest known, shrunk.
Tally search_for_smallest(const Claim& claim, Depth depth, const std::optional<Input>& failure);

}  // namespace smdd
