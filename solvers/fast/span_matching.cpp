#include "solvers/fast/span_matching.hpp"

#include <algorithm>

namespace smdd::fast {
namespace {

// One phase: a breadth-first search puts the slots in layers, and depth-first searches go down the layers.
class Phase {
public:
    Phase(const SpanGraph& graph, Matching& matching, Demand& demand)
        : graph_(graph),
          matching_(matching),
          demand_(demand),
          arcs_of_(matching.slot_of.size()),
          position_(matching.job_in.size(), none) {
        Remaining unseen(position_.size());
        for (std::vector<Index> jobs = demand.sources; !jobs.empty();) jobs = add_layer(jobs, unseen);
    }

    bool reaches_a_goal() const { return reaches_a_goal_; }

    std::vector<bool> reached() const {
        std::vector<bool> slots(position_.size());
        for (const Index slot : layers_) {
            if (slot != none) slots[slot] = true;
        }
        return slots;
    }

    void serve_sources() {
        Remaining untried(layers_.size());
        std::erase_if(demand_.sources, [&](Index source) { return serve(source, untried); });
    }

private:
    // Adds the unseen slots that these jobs can take, and returns the jobs that would have to make way.
    std::vector<Index> add_layer(const std::vector<Index>& jobs, Remaining& unseen) {
        const std::size_t first_arc = arcs_.size();
        for (const Index job : jobs) {
            arcs_of_[job].first = static_cast<Index>(arcs_.size());
            for (const Span span : graph_.of(job)) {
                const Index top = unseen.last_in(span);
                if (top != none) arcs_.push_back({span.first, top + 1});
            }
            arcs_of_[job].last = static_cast<Index>(arcs_.size());
        }

        layers_.push_back(none);
        const std::size_t first_slot = layers_.size();
        for (const Span arc : std::span(arcs_).subspan(first_arc)) {
            for (Index slot = 0; (slot = unseen.take_last_in(arc)) != none;) layers_.push_back(slot);
        }
        std::ranges::sort(std::span(layers_).subspan(first_slot));

        std::vector<Index> displaced;
        for (std::size_t k = first_slot; k < layers_.size(); ++k) {
            const Index slot = layers_[k];
            position_[slot] = static_cast<Index>(k);
            if (demand_.goals[slot]) {
                reaches_a_goal_ = true;
            } else {
                displaced.push_back(matching_.job_in[slot]);
            }
        }
        return displaced;
    }

    // A slot of the next layer that the job can take and that no search has tried, or `none`.
    Index next_slot(Index job, Remaining& untried) {
        for (Span& left = arcs_of_[job]; left.first < left.last; ++left.first) {
            const Span arc = arcs_[left.first];
            const Index at = untried.last_in({0, position_[arc.last - 1] + 1});
            if (layers_[at] != none && layers_[at] >= arc.first) {
                untried.remove(at);
                return layers_[at];
            }
        }
        return none;
    }

    bool serve(Index source, Remaining& untried) {
        const auto mover = [&] { return path_.empty() ? source : matching_.job_in[path_.back()]; };
        while (path_.empty() || !demand_.goals[path_.back()]) {
            if (const Index slot = next_slot(mover(), untried); slot != none) {
                path_.push_back(slot);
            } else if (path_.empty()) {
                return false;
            } else {
                path_.pop_back();
            }
        }
        demand_.goals[path_.back()] = false;
        while (!path_.empty()) {
            const Index slot = path_.back();
            path_.pop_back();
            matching_.assign(mover(), slot);
        }
        return true;
    }

    const SpanGraph& graph_;
    Matching& matching_;
    Demand& demand_;
    std::vector<Span> arcs_;       // spans, cut down to end at their last slot in the next layer
    std::vector<Span> arcs_of_;    // for each job, the arcs that it has yet to exhaust
    std::vector<Index> layers_;    // for each layer, `none` and then its slots in order
    std::vector<Index> position_;  // of each slot in layers_
    std::vector<Index> path_;
    bool reaches_a_goal_ = false;
};

}  // namespace

Demand unmatched(const Matching& matching) {
    Demand demand;
    for (Index job = 0; job < matching.slot_of.size(); ++job) {
        if (matching.slot_of[job] == none) demand.sources.push_back(job);
    }
    for (const Index job : matching.job_in) demand.goals.push_back(job == none);
    return demand;
}

void match_greedily(const SpanGraph& graph, Matching& matching, Demand& demand) {
    Remaining open(demand.goals.size());
    for (Index slot = 0; slot < demand.goals.size(); ++slot) {
        if (!demand.goals[slot]) open.remove(slot);
    }
    std::erase_if(demand.sources, [&](Index job) {
        for (const Span span : graph.of(job)) {
            const Index slot = open.take_last_in(span);
            if (slot == none) continue;
            matching.assign(job, slot);
            demand.goals[slot] = false;
            return true;
        }
        return false;
    });
}

Reach augment(const SpanGraph& graph, Matching& matching, Demand& demand, const Budget& budget) {
    match_greedily(graph, matching, demand);
    while (true) {
        Phase phase(graph, matching, demand);
        if (!phase.reaches_a_goal() || budget.spent()) return {phase.reached(), !phase.reaches_a_goal()};
        phase.serve_sources();
    }
}

}  // namespace smdd::fast
