#pragma once

#include "model/triplets.hpp"

namespace smdd {

/// OPT(T): the most triplets that share no element, by trying every such set. Throws OutOfReach on a large T.
std::size_t largest_matching(const Triplets& triplets);

}  // namespace smdd
