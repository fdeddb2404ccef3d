#include "properties/search/generators.hpp"

#include <rapidcheck/Gen.h>
#include <rapidcheck/Random.h>
#include <rapidcheck/Seq.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Operations.h>
#include <rapidcheck/shrink/Shrink.h>
#include <rapidcheck/shrinkable/Create.h>
#include <rapidcheck/shrinkable/Operations.h>
#include <rapidcheck/shrinkable/Transform.h>

#include "properties/domains/instances.hpp"
#include "properties/search/draft.hpp"
#include "properties/search/shrink.hpp"

namespace smdd {
namespace {

// The tree of ever simpler cases, worked out only as far as it is walked. The domain must outlive it.
rc::Shrinkable<Case> shrinkable(const Domain& domain, Case root, Sampling sampling) {
    return rc::shrinkable::shrinkRecur(std::move(root), [&domain, sampling](const Case& next) {
        std::vector<Case> steps;
        for (Input& step : domain.simpler(next.input, sampling)) steps.push_back({std::move(step)});
        return rc::seq::fromContainer(std::move(steps));
    });
}

rc::Gen<Case> generator(const Domain& domain, Sampling sampling) {
    return [&domain, sampling](const rc::Random& random, int size) {
        Rng rng(rc::Random(random).next());
        return shrinkable(domain, domain.draw(sampling, rng, size), sampling);
    };
}

}  // namespace

CaseSource random_cases(const Domain& domain, RandomCases options) {
    return [draw = generator(domain, options.sampling), growing = options.growing, drawn = std::uint64_t{0},
            random = rc::Random(rc::Random::Key{options.seed, options.name, options.block, 0})]() mutable {
        // A sweep goes in strides, so that a short run meets large inputs too.
        constexpr std::uint64_t stride = 7;
        const std::uint64_t size = growing ? std::min<std::uint64_t>(10 + 2 * drawn, largest_size)
                                           : drawn * stride % (largest_size + 1);
        ++drawn;
        return std::optional(draw(random.split(), static_cast<int>(size)).value());
    };
}

Input local_minimum(const Domain& domain, Input input, Sampling sampling, const InputPredicate& fails) {
    const auto case_fails = [&](const Case& step) { return fails(step.input); };
    return rc::shrinkable::findLocalMin(shrinkable(domain, {std::move(input)}, sampling), case_fails)
        .first.input;
}

rc::Gen<Instance> instances(const Family& family) {
    return [domain = over_instances({.random = {family}}).domain](const rc::Random& random, int size) {
        // The tree holds on to the domain, as it may outlive the generator.
        return rc::shrinkable::map(generator(*domain, Sampling::guided)(random, size),
                                   [domain](const Case& drawn) { return std::get<Instance>(drawn.input); });
    };
}

std::vector<Instance> stock_steps(const Instance& instance, const Family& family) {
    std::vector<Instance> steps;
    const auto keep = [&](const Draft& draft) {
        Instance step = draft.finish();
        if (family.contains(step) && is_simpler(step, instance)) steps.push_back(std::move(step));
    };
    const auto lower = [](std::int64_t value, std::int64_t least, const auto& use) {
        rc::seq::forEach(rc::shrink::towards(value, least), use);
    };
    Draft original(family, instance);
    for (std::size_t count = original.jobs(); count > 0; --count) {
        for (std::size_t first = 0; first + count <= original.jobs(); ++first) {
            Draft draft = original;
            draft.drop_jobs(first, count);
            keep(draft);
        }
    }
    lower(static_cast<std::int64_t>(original.machines()), family.machines.min, [&](std::int64_t machines) {
        Draft draft = original;
        draft.set_machines(machines);
        keep(draft);
    });
    for (std::size_t job = 0; job < original.jobs(); ++job) {
        for (std::size_t cell = 0; cell < original.row(job).size(); ++cell) {
            lower(original.row(job)[cell], 0, [&](std::int64_t value) {
                Draft draft = original;
                draft.row(job)[cell] = value;
                keep(draft);
            });
        }
    }
    return steps;
}

}  // namespace smdd
