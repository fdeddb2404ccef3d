// A seeded RapidCheck property over a family of instances, as a Catch2 assertion.
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/Random.h>
#include <rapidcheck/shrinkable/Operations.h>

#include <smdd/json.hpp>

#include "catch.hpp"
#include "properties/search/generators.hpp"

namespace smdd {

/// Fails with the shrunk instance unless `holds` is true of so many instances of the family.
template <class Predicate>
void for_all(const Family& family, int cases, Predicate holds) {
    const rc::Gen<Instance> generator = instances(family);
    for (int seed = 0; seed < cases; ++seed) {
        const rc::Shrinkable<Instance> drawn = generator(rc::Random(seed), 20 + seed % 81);
        if (holds(drawn.value())) continue;
        const auto fails = [&](const Instance& instance) { return !holds(instance); };
        FAIL("seed " << seed << ": " << to_json(rc::shrinkable::findLocalMin(drawn, fails).first));
    }
    SUCCEED();
}

}  // namespace smdd
