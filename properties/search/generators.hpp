// RapidCheck generators of instances.
#pragma once

#include <rapidcheck/Gen.h>
#include <rapidcheck/Random.h>

#include <smdd/family.hpp>

namespace smdd {

/// Small, tight, non-trivial instances of a family, from a mix of strategies. RapidCheck's size, from 0 to
/// 100, steers the number of jobs. Values shrink as instances, through `simpler_instances`.
rc::Gen<Instance> instances(const Family& family);

/// Every number drawn uniformly, with RapidCheck's stock shrinking: the baseline that the suite is measured
/// by.
rc::Gen<Instance> uniform_instances(const Family& family);

}  // namespace smdd
