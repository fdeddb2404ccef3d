// The core method (Balas and Zemel, 1980). Most items of a long list are plainly in or plainly out, and only
// the others, its core, need dynamic programming.
#pragma once

#include <vector>

#include "model/work_meter.hpp"
#include "solvers/general/machine/item.hpp"

namespace smdd::general {

/// The items, ranked by how much it costs to overrule the linear relaxation on them. They have positive
/// profits and no release times, and none is forced.
class Cores {
public:
    Cores(const Items& items, WorkMeter& meter);

    /// The items with all but the `size` least certain either forced or left out.
    Items core(std::size_t size) const;

    /// The size of a core that holds every choice worth more than `profit`.
    std::size_t size_to_beat(Wide profit) const;

private:
    struct Margin {
        Wide cost;
        Index position;
        bool taken;
    };

    const Items& items_;
    Wide bound_ = 0;
    /// In increasing order of cost.
    std::vector<Margin> margins_;
};

}  // namespace smdd::general
