#include "solvers/fast/dual_step.hpp"

#include <queue>

namespace smdd::fast {
namespace {

constexpr Weight never = std::numeric_limits<Weight>::max();

struct Search {
    // The time is never later than that at which the option reaches its next slot.
    struct Event {
        Weight time;
        Index job;
        Index option;

        friend bool operator<(const Event& a, const Event& b) { return a.time > b.time; }
    };

    const SlotGraph& graph;
    const SlotPrices& prices;
    const JobDuals& duals;
    const Matching& matching;
    const Demand& demand;
    Direction direction;

    Weight end = never;
    std::vector<Weight> slot_time = std::vector<Weight>(prices.size(), never);
    std::vector<Weight> job_time = std::vector<Weight>(duals.profit.size(), never);
    MinTree unreached;
    std::priority_queue<Event> events;

    void start_from(const Reach& reach) {
        for (const Index job : demand.sources) reach_job(job, 0);
        for (Index rank = 0; rank < prices.size(); ++rank) {
            const bool falling = direction == Direction::down;
            if (falling && demand.goals[rank]) end = std::min(end, prices.price_at(rank));
            if (!reach.slots[rank] && !(falling && prices.price_at(rank) == 0)) continue;
            slot_time[rank] = 0;
            if (matching.job_in[rank] != none) reach_job(matching.job_in[rank], 0);
        }
    }

    void run() {
        std::vector<Index> ranks(prices.size());
        for (Index rank = 0; rank < prices.size(); ++rank) {
            ranks[prices.slot_at(rank)] = slot_time[rank] == never ? rank : none;
        }
        unreached = MinTree(ranks);
        for (Index job = 0; job < job_time.size(); ++job) {
            if (job_time[job] == 0) queue_options(job);
        }

        for (Index cheapest = direction == Direction::down ? 0 : prices.size();;) {
            const Weight next_free = cheapest < prices.size() ? prices.price_at(cheapest) : never;
            const Weight next_event = events.empty() ? never : events.top().time;
            if (std::min(next_free, next_event) >= end) return;
            if (next_free <= next_event) {
                reach_slot(cheapest++, next_free);
            } else {
                const Event event = events.top();
                events.pop();
                follow(event);
            }
        }
    }

    void reach_job(Index job, Weight time) {
        job_time[job] = time;
        if (direction == Direction::up) end = std::min(end, time + duals.profit[job]);
    }

    void reach_slot(Index rank, Weight time) {
        if (slot_time[rank] != never) return;
        slot_time[rank] = time;
        unreached.erase(prices.slot_at(rank));
        if (demand.goals[rank]) {
            end = time;
        } else {
            reach_job(matching.job_in[rank], time);
            queue_options(matching.job_in[rank]);
        }
    }

    void queue(Index job, Index option, Weight slack) {
        if (slack < end - job_time[job]) events.push({job_time[job] + slack, job, option});
    }

    void queue_options(Index job) {
        const Weight least = job_time[job] == 0 ? 1 : 0;  // what could be reached at once already is
        for (Index option = graph.windows.offsets[job]; option < graph.windows.offsets[job + 1]; ++option) {
            queue(job, option, std::max(duals.slack[option], least));
        }
    }

    void follow(const Event& event) {
        const auto [time, job, option] = event;
        const Weight weight = graph.weights[option] >> duals.hidden_bits;
        for (Index rank = 0;
             time < end && (rank = unreached.least_in(graph.windows.spans[option])) != none;) {
            const Weight slack = duals.profit[job] - (weight - prices.price_at(rank));
            if (slack > time - job_time[job]) return queue(job, option, slack);
            reach_slot(rank, time);
        }
    }
};

}  // namespace

DualStep find_dual_step(const SlotGraph& graph, const SlotPrices& prices, const JobDuals& duals,
                        const Matching& matching, const Demand& demand, const Reach& reach,
                        Direction direction) {
    Search search{graph, prices, duals, matching, demand, direction};
    search.start_from(reach);
    if (search.end > 1) search.run();
    DualStep step{search.end, std::move(search.slot_time)};
    for (Weight& time : step.reached_for) time = step.length - std::min(time, step.length);
    return step;
}

}  // namespace smdd::fast
