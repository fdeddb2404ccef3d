// Scheduling instances as the inputs of a claim.
#pragma once

#include <smdd/family.hpp>

#include "properties/domains/domain.hpp"
#include "solvers/solver.hpp"

namespace smdd {

struct InstanceSearch {
    /// Why the claim does not speak of an instance. It may speak of far more than is searched.
    Refusal (*outside)(const Instance&) = nullptr;
    /// Each random instance is from one of these.
    std::vector<Family> random;
    /// Searched whole. No two may overlap, and each needs a `max_time`. A deep run allows one more job in
    /// each.
    std::vector<Family> exhaustive;
};

DomainOf<Instance> over_instances(InstanceSearch search);

/// The instance that a user gave. Throws InputError if it is triplets, or if `outside` refuses it.
const Instance& given_instance(const Input& given, Refusal (*outside)(const Instance&));

}  // namespace smdd
