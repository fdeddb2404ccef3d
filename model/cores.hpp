#pragma once

#include <cstddef>

namespace smdd {

/// How many cores this process may run on: those of its affinity mask, as set by taskset or Slurm.
std::size_t available_cores();

}  // namespace smdd
