// Solves the problem of one machine, by whichever method suits the items.
#pragma once

#include <vector>

#include "solvers/general/machine/item.hpp"
#include "solvers/general/machine/table.hpp"
#include "solvers/general/metered_sort.hpp"

namespace smdd::general {

class SingleMachineSolver {
public:
    /// With release times, lists of up to `most_ordered` items are solved exactly, until that proves too
    /// slow.
    SingleMachineSolver(std::size_t most_ordered, WorkMeter& meter)
        : most_ordered_(most_ordered), meter_(meter) {}

    /// A choice whose profit no schedule of the items exceeds. It is a best schedule unless the machine is
    /// `staggered`, so that release times may differ (see periods.hpp), or the outcome is `too_large`, when
    /// it is simply every item. Only forced items may be without profit. Uses up `items`.
    Outcome choose(Items& items, bool staggered, Choice& choice);

    /// Sets `losses[item.id]`, for the items that are not forced, to no more than the truth. The forced items
    /// must be able to run together. Uses up `items`.
    void find_losses(Items& items, bool staggered, std::vector<Losses>& losses);

private:
    Outcome choose_with_releases(const Items& items, Choice& choice);
    Outcome choose_exactly(const Items& items, Choice& choice);
    Outcome choose_by_cores(const Items& items, Choice& choice);

    std::size_t most_ordered_;
    WorkMeter& meter_;
    Table table_;
};

}  // namespace smdd::general
