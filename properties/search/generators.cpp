#include "properties/search/generators.hpp"

#include <memory>

#include <rapidcheck/Seq.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Operations.h>
#include <rapidcheck/shrink/Shrink.h>
#include <rapidcheck/shrinkable/Create.h>

#include "properties/search/draft.hpp"
#include "properties/search/sample.hpp"
#include "properties/search/shrink.hpp"

namespace smdd {
namespace {

// What RapidCheck does to a container of numbers: remove a run of elements, or lower one number.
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

using Draw = Instance (*)(const Family&, int size, Rng&);
using Steps = std::vector<Instance> (*)(const Instance&, const Family&);

// The steps are only worked out when a case has failed and its shrinks are asked for.
rc::Gen<Instance> generator(const Family& family, Draw draw, Steps steps) {
    family.validate();
    return
        [shared = std::make_shared<const Family>(family), draw, steps](const rc::Random& random, int size) {
            Rng rng(rc::Random(random).next());
            return rc::shrinkable::shrinkRecur(draw(*shared, size, rng),
                                               [shared, steps](const Instance& instance) {
                                                   return rc::seq::fromContainer(steps(instance, *shared));
                                               });
        };
}

}  // namespace

rc::Gen<Instance> instances(const Family& family) {
    const Draw draw = [](const Family& from, int size, Rng& rng) {
        return draw_sample(from, draw_size(from, size, rng), rng).instance;
    };
    return generator(family, draw, simpler_instances);
}

rc::Gen<Instance> uniform_instances(const Family& family) {
    return generator(
        family, [](const Family& from, int, Rng& rng) { return draw_uniform(from, rng); }, stock_steps);
}

}  // namespace smdd
