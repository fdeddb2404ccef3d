// Keeps the checker of trees to its budget and its memory.
#pragma once

#include <cstddef>

#include "model/budget.hpp"

namespace smdd::tree_audit {

class Pace {
public:
    explicit Pace(const Budget& budget) : budget_(budget) {}

    /// Throws OutOfReach.
    void tick(std::size_t steps) {
        steps_ += steps;
        if (steps_ < 200'000) return;
        steps_ = 0;
        if (budget_.spent()) throw OutOfReach("time ran out while the certificate was being checked");
    }

private:
    const Budget& budget_;
    std::size_t steps_ = 0;
};

inline void require_room(std::size_t entries, std::size_t most) {
    if (entries > most) throw OutOfReach("checking the certificate would take too much memory");
}

}  // namespace smdd::tree_audit
