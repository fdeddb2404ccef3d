#include "model/cores.hpp"

#include <algorithm>
#include <thread>

#include <sched.h>

namespace smdd {

std::size_t available_cores() {
    // The call fails on a machine with more cores than a mask can hold.
    cpu_set_t mask;
    if (sched_getaffinity(0, sizeof mask, &mask) == 0) return CPU_COUNT(&mask);
    return std::max(std::thread::hardware_concurrency(), 1U);
}

}  // namespace smdd
