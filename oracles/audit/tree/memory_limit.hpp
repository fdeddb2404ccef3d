#pragma once

#include <cstddef>

#include "model/work_meter.hpp"

namespace smdd::tree_audit {

/// Throws OutOfReach if a table would have more than `most` entries.
inline void require_room(std::size_t entries, std::size_t most) {
    if (entries > most) throw OutOfReach("checking the certificate would take too much memory");
}

}  // namespace smdd::tree_audit
