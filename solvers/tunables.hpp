// Every number that steers a solver, in one table. None affects whether an answer is true.
#pragma once

#include <cstddef>

namespace smdd::tunables {

/// Pairs of a job and a machine that a solver may list, whatever the size of the input.
inline constexpr std::size_t most_options = 20'000'000;

}  // namespace smdd::tunables
