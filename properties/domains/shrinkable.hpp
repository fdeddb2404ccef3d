// The bridge from a domain's draws and steps to RapidCheck's generators and shrink trees.
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/Random.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/shrinkable/Create.h>

#include "model/rng.hpp"
#include "properties/domains/domain.hpp"

namespace smdd {

/// The tree of ever simpler inputs, worked out only as far as it is walked. The domain must outlive it.
inline rc::Shrinkable<Input> shrinkable_in(const Domain& domain, Input input) {
    return rc::shrinkable::shrinkRecur(std::move(input), [&domain](const Input& next) {
        return rc::seq::fromContainer(domain.simpler(next));
    });
}

/// `draw` takes rng and RapidCheck's size, from 0 to 100.
inline rc::Gen<Input> generator_in(const Domain& domain, std::function<Input(Rng&, int)> draw) {
    return [&domain, next = std::move(draw)](const rc::Random& random, int size) {
        Rng rng(rc::Random(random).next());
        return shrinkable_in(domain, next(rng, size));
    };
}

}  // namespace smdd
