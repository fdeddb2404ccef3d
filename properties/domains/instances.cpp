#include "properties/domains/instances.hpp"

#include <rapidcheck/shrinkable/Transform.h>

#include "properties/domains/all_instances.hpp"
#include "properties/domains/shrinkable.hpp"
#include "properties/domains/sizes.hpp"
#include "properties/search/generators.hpp"
#include "properties/search/shrink.hpp"

namespace smdd {
namespace {

class Instances final : public Domain {
public:
    explicit Instances(InstanceSearch search) : search_(std::move(search)) {}

    rc::Gen<Input> generator(Sampling sampling) const override {
        std::vector<rc::Gen<Instance>> choices;
        choices.reserve(search_.random.size());
        for (const Family& family : search_.random) {
            choices.push_back(sampling == Sampling::guided ? instances(family) : uniform_instances(family));
        }
        return [choices](rc::Random random, int size) {
            const auto& chosen = choices[random.split().next() % choices.size()];
            return rc::shrinkable::map(chosen(random, size),
                                       [](Instance drawn) { return Input(std::move(drawn)); });
        };
    }

    std::vector<Input> simpler(const Input& input) const override {
        const auto& instance = std::get<Instance>(input);
        for (const auto* families : {&search_.random, &search_.exhaustive}) {
            for (const Family& family : *families) {
                if (!family.contains(instance)) continue;
                const std::vector<Instance> steps = simpler_instances(instance, family);
                return {steps.begin(), steps.end()};
            }
        }
        return {};
    }

    Scope scope(Depth depth) const override {
        Scope whole;
        for (const Family& family : at_depth(search_.exhaustive, depth)) {
            whole.text += (whole.text.empty() ? "every instance, up to relabelling, with " : "; ") +
                          describe_scope(family);
            whole.count += count_instances(family).value();
        }
        return whole;
    }

    void for_each(Depth depth, Part part, const InputVisitor& visit) const override {
        const std::vector<Family> all = at_depth(search_.exhaustive, depth);
        Dealer dealer(part);
        for (const auto& [n, m, f] : sizes_of(all)) {
            if (!for_each_instance(all[f], n, m, dealer, visit)) return;
        }
    }

    void for_each_given(const Input& given, const InputVisitor& visit) const override {
        visit(given_instance(given, search_.outside));
    }

private:
    InstanceSearch search_;
};

}  // namespace

DomainOf<Instance> over_instances(InstanceSearch search) {
    return {std::make_shared<Instances>(std::move(search))};
}

const Instance& given_instance(const Input& given, Refusal (*outside)(const Instance&)) {
    const auto* instance = std::get_if<Instance>(&given);
    if (instance == nullptr) throw InputError("it speaks of scheduling instances, not of triplets");
    if (const Refusal reason = outside != nullptr ? outside(*instance) : std::nullopt)
        throw InputError(*reason);
    return *instance;
}

}  // namespace smdd
