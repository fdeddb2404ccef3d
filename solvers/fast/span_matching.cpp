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
          unseen_(demand.goals.size()),
          node_of_(demand.goals.size()) {
        nodes_.reserve(demand.sources.size() + demand.goals.size());
        for (const Index source : demand.sources) nodes_.push_back({none, source});
        for (std::size_t first = 0; first < nodes_.size();) {
            const std::size_t first_arc = arcs_.size();
            for (; first < nodes_.size(); ++first) add_arcs(first);
            add_layer(std::span(arcs_).subspan(first_arc));
        }
    }

    bool reaches_a_goal() const { return reaches_a_goal_; }

    std::vector<bool> reached() const {
        std::vector<bool> slots(node_of_.size());
        for (const Node& node : nodes_) {
            if (node.slot != none) slots[node.slot] = true;
        }
        return slots;
    }

    void serve_sources() {
        Remaining untried(nodes_.size());
        const std::size_t sources = demand_.sources.size();
        demand_.sources.clear();
        for (Index node = 0; node < sources; ++node) {
            if (!serve(node, untried)) demand_.sources.push_back(nodes_[node].job);
        }
    }

private:
    // A source has no slot, a goal has no job to move on, and the mark before each layer has neither.
    struct Node {
        Index slot;
        Index job;
        Span arcs{0, 0};  // those that are not yet exhausted
    };

    // The slots of the next layer from `first_slot` to `top`, which is a slot until that layer's nodes exist.
    struct Arc {
        Index first_slot;
        Index top;
    };

    void add_arcs(std::size_t at) {
        prefetch_after(at);
        Node& node = nodes_[at];
        if (node.job == none) return;
        node.arcs.first = static_cast<Index>(arcs_.size());
        for (const Span span : graph_.of(node.job)) {
            if (const Index top = unseen_.last_in(span); top != none) arcs_.push_back({span.first, top});
        }
        node.arcs.last = static_cast<Index>(arcs_.size());
    }

    // A layer's jobs lie all over memory, and waiting for their spans would take most of the search's time.
    [[gnu::always_inline]] void prefetch_after(std::size_t at) const {
        constexpr std::size_t lead = 8;
        if (at + 2 * lead >= nodes_.size()) return;
        if (const Index job = nodes_[at + 2 * lead].job; job != none)
            __builtin_prefetch(&graph_.offsets[job]);
        if (const Index job = nodes_[at + lead].job; job != none) {
            __builtin_prefetch(graph_.spans.data() + graph_.offsets[job]);
            __builtin_prefetch(graph_.spans.data() + graph_.offsets[job + 1]);
        }
    }

    void add_layer(std::span<Arc> arcs) {
        if (arcs.empty()) return;
        std::vector<Span> runs;
        for (const Arc arc : arcs) {
            for (Index slot = 0; (slot = unseen_.take_last_in({arc.first_slot, arc.top + 1})) != none;) {
                if (runs.empty() || runs.back().first != slot + 1) runs.push_back({slot, slot + 1});
                runs.back().first = slot;
            }
        }
        std::ranges::sort(runs, {}, &Span::first);

        nodes_.push_back({none, none});
        for (const Span run : runs) {
            for (Index slot = run.first; slot < run.last; ++slot) {
                node_of_[slot] = static_cast<Index>(nodes_.size());
                nodes_.push_back({slot, demand_.goals[slot] ? none : matching_.job_in[slot]});
                reaches_a_goal_ |= demand_.goals[slot];
            }
        }
        for (Arc& arc : arcs) arc.top = node_of_[arc.top];
    }

    // A node of the next layer whose slot this node's job can take, and that no search has tried, or `none`.
    Index next_node(Node& node, Remaining& untried) {
        for (; node.arcs.first < node.arcs.last; ++node.arcs.first) {
            const Arc arc = arcs_[node.arcs.first];
            const Index next = untried.last_in({0, arc.top + 1});
            if (nodes_[next].slot != none && nodes_[next].slot >= arc.first_slot) {
                untried.remove(next);
                return next;
            }
        }
        return none;
    }

    bool serve(Index source, Remaining& untried) {
        path_.assign(1, source);
        while (nodes_[path_.back()].job != none) {
            if (const Index next = next_node(nodes_[path_.back()], untried); next != none) {
                path_.push_back(next);
            } else {
                path_.pop_back();
                if (path_.empty()) return false;
            }
        }
        demand_.goals[nodes_[path_.back()].slot] = false;
        for (std::size_t k = path_.size() - 1; k > 0; --k) {
            matching_.assign(nodes_[path_[k - 1]].job, nodes_[path_[k]].slot);
        }
        return true;
    }

    const SpanGraph& graph_;
    Matching& matching_;
    Demand& demand_;
    Remaining unseen_;
    std::vector<Node> nodes_;  // the sources, then for each layer a mark and its slots in order
    std::vector<Index> node_of_;
    std::vector<Arc> arcs_;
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
