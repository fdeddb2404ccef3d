// What a claim ranges over: where its inputs come from, at random or all in turn, and how they shrink.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <variant>

#include "model/triplets.hpp"
#include "properties/exchanges/edd_assignment.hpp"

namespace rc {
template <class T>
class Gen;
}

namespace smdd {

using Input = std::variant<Instance, Triplets, EddAssignment>;

/// Jobs and then machines; for 3DM-3, triplets and then k. Counterexamples are smallest in this order.
using InputSize = std::pair<std::size_t, std::size_t>;
InputSize size_of(const Input& input);

/// Returns whether to go on.
using InputVisitor = std::function<bool(const Input&)>;

enum class Depth { normal, deep };

enum class Sampling {
    /// Tight inputs, which shrink as what they are.
    guided,
    /// Uniform numbers with stock shrinking: the baseline for measuring the other.
    uniform,
};

/// One of `count` disjoint parts of an exhaustive search, from 0.
struct Part {
    std::uint64_t index = 0;
    std::uint64_t count = 1;
};

/// Deals candidates out to the parts in turn.
class Dealer {
public:
    explicit Dealer(Part part) : wait_(part.index), count_(part.count) {}

    bool next_is_mine() {
        if (wait_-- > 0) return false;
        wait_ = count_ - 1;
        return true;
    }

private:
    std::uint64_t wait_;
    std::uint64_t count_;
};

struct Scope {
    std::string text;
    /// How many inputs it holds, worked out by other means than listing them.
    std::uint64_t count = 0;
};

class Domain {
public:
    virtual ~Domain() = default;

    virtual rc::Gen<Input> generator(Sampling sampling) const = 0;

    /// The inputs that are one step simpler, the boldest steps first.
    virtual std::vector<Input> simpler(const Input& input) const = 0;

    virtual Scope scope(Depth depth) const = 0;

    /// Visits every input in scope once, up to relabelling, from the smallest size up.
    virtual void for_each(Depth depth, Part part, const InputVisitor& visit) const = 0;

    /// Visits the inputs that a user's own instance or triplets stand for. Throws InputError, saying why, if
    /// the claim does not speak of them.
    virtual void for_each_given(const Input& given, const InputVisitor& visit) const = 0;
};

/// A domain whose inputs are all of one type.
template <class Subject>
struct DomainOf {
    std::shared_ptr<const Domain> domain;
};

}  // namespace smdd
