// The slots that unit jobs with windows can need, and each job's spans among them.
//
// Run all of a machine's candidates as early as they can start, whatever their due dates: any feasible subset
// of them fits within the same busy periods. So only those are kept, which makes at most two slots for each
// option however large the times are. Each period has one spare slot at its end. An optimal dual solution
// prices the spare at 0, since the period has too few jobs to fill it, and a window that reaches a slot that
// was left out also holds a spare. So prices that are right for this graph are right for the instance.
#pragma once

#include "solvers/fast/profile.hpp"
#include "solvers/fast/span_matching.hpp"

namespace smdd::fast {

struct SlotGraph {
    /// O(nm log n). Throws OutOfReach rather than fill memory.
    explicit SlotGraph(const Profile& profile);

    /// Consecutive slots of one machine.
    struct Period {
        Time start;
        Span slots;
        /// False if the period ends with its last due date before it gets that far.
        bool ends_with_spare;
    };

    /// For each machine, in order of time.
    std::vector<std::vector<Period>> periods;
    Index slots = 0;
    /// The jobs are numbered as in `Profile::jobs`, and each has its heaviest option first.
    SpanGraph windows;
    /// One for each of `windows.spans`.
    std::vector<Weight> weights;
};

}  // namespace smdd::fast
