// The bridge from a domain's draws and steps to RapidCheck's generators and shrink trees.
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/Random.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/shrinkable/Create.h>

#include "properties/domains/domain.hpp"
#include "properties/search/dice.hpp"

namespace smdd {

/// The tree of ever simpler inputs, worked out only as far as it is walked. The domain must outlive it.
inline rc::Shrinkable<Input> shrinkable_in(const Domain& domain, Input input) {
    return rc::shrinkable::shrinkRecur(std::move(input), [&domain](const Input& next) {
        return rc::seq::fromContainer(domain.simpler(next));
    });
}

/// `draw` takes dice and RapidCheck's size, from 0 to 100.
inline rc::Gen<Input> generator_in(const Domain& domain, std::function<Input(Dice&, int)> draw) {
    return [&domain, next = std::move(draw)](const rc::Random& random, int size) {
        Dice dice(rc::Random(random).next());
        return shrinkable_in(domain, next(dice, size));
    };
}

}  // namespace smdd
