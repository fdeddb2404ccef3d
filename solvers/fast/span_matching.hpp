// Bipartite matching of jobs to slots, when each job's neighbours are a few spans of consecutive slots.
//
// This is Hopcroft and Karp's algorithm (1973) without the edges: a search takes the slots of a span that it
// has not yet seen from a union-find, so a phase costs about one step for each span and each slot, however
// wide the spans are. There are O(√n) phases.
#pragma once

#include <span>

#include "model/budget.hpp"
#include "solvers/fast/remaining.hpp"

namespace smdd::fast {

struct SpanGraph {
    /// Each job's spans in turn, the one that it should try first at the front.
    std::vector<Span> spans;
    /// Where each job's spans begin, and where the last job's end.
    std::vector<Index> offsets{0};

    void end_job() { offsets.push_back(static_cast<Index>(spans.size())); }

    std::span<const Span> of(Index job) const {
        return std::span(spans).subspan(offsets[job], offsets[job + 1] - offsets[job]);
    }
};

struct Matching {
    Matching(std::size_t jobs, std::size_t slots) : slot_of(jobs, none), job_in(slots, none) {}

    /// Moves a job into a slot. A job that was there is left without one.
    void assign(Index job, Index slot) {
        if (slot_of[job] != none) job_in[slot_of[job]] = none;
        if (job_in[slot] != none) slot_of[job_in[slot]] = none;
        slot_of[job] = slot;
        job_in[slot] = job;
    }

    std::vector<Index> slot_of;
    std::vector<Index> job_in;
};

/// Jobs that should move, and slots in which a chain of moves may end. Each is struck off once it is served.
struct Demand {
    /// If such a job has a slot, it gives it up, and that slot must be in no span.
    std::vector<Index> sources;
    /// Every free slot that is in a span must be a goal. The job in any other goal is evicted.
    std::vector<bool> goals;
};

/// Every job without a slot, and every free slot.
Demand unmatched(const Matching& matching);

/// Serves the sources that have a goal in one of their own spans, in order. One pass.
void match_greedily(const SpanGraph& graph, Matching& matching, Demand& demand);

struct Reach {
    /// The slots that the last search reached from the sources that are left.
    std::vector<bool> slots;
    /// Whether none of them is a goal. It is false only if the budget was spent.
    bool closed = false;
};

/// Moves jobs along alternating paths from sources to goals, until there is no such path.
Reach augment(const SpanGraph& graph, Matching& matching, Demand& demand, const Budget& budget);

}  // namespace smdd::fast
