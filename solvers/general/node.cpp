#include "solvers/general/node.hpp"

#include <utility>

namespace smdd::general {

Node::Node(const Problem& problem) : problem_(problem), jobs_(problem.jobs()) {
    for (Index k = 0; k < problem.kinds().size(); ++k) {
        const Kind& kind = problem.kinds()[k];
        lanes_.push_back({k, 0, kind.machines.size(), std::vector<char>(kind.options.size(), 1)});
        lanes_of_kind_.push_back({k});
    }
    for (Index job = 0; job < jobs_.size(); ++job) {
        for (const Spot spot : problem.spots(job)) jobs_[job].homes += lanes_[spot.kind].copies;
    }
}

Item Node::narrow(Item option) const {
    option.release = std::max(option.release, jobs_[option.id].first_start);
    option.due = std::min(option.due, jobs_[option.id].last_start + option.length);
    return option;
}

TreeNode Node::wording(const Question& question) const {
    const bool on = question.kind == TreeNode::Kind::on;
    return {question.kind, question.job,
            on ? static_cast<Time>(machine(lanes_[question.lane])) : question.time};
}

// A job on any machine of a lane might as well be on the first, so no to that one is no to them all.
void Node::answer(const Question& question, bool yes) {
    const Index job = question.job;
    if (question.kind == TreeNode::Kind::before) {
        restrict_start(job, question.time, yes);
    } else if (question.kind == TreeNode::Kind::out && yes) {
        for_each_home(job, [&](Index lane, Index position) { bar(job, lane, position); });
    } else if (question.kind == TreeNode::Kind::out) {
        require(job);
    } else if (yes) {
        const Index home = split_off(question.lane);
        require(job);
        for_each_home(job, [&](Index lane, Index position) {
            if (lane != home) bar(job, lane, position);
        });
    } else {
        bar(job, question.lane, question.position);
    }
}

void Node::bar(Index job, Index lane, Index position) {
    lanes_[lane].allowed[position] = 0;
    jobs_[job].homes -= lanes_[lane].copies;
    trail_.push_back({Change::What::bar, job, lane, position});
}

void Node::require(Index job) {
    if (!std::exchange(jobs_[job].required, true)) trail_.push_back({Change::What::require, job});
}

// The lane that holds just the first machine of a lane.
Index Node::split_off(Index lane) {
    if (lanes_[lane].copies == 1) return lane;
    Lane single = lanes_[lane];
    single.copies = 1;
    ++lanes_[lane].first;
    --lanes_[lane].copies;
    const auto index = static_cast<Index>(lanes_.size());
    lanes_of_kind_[single.kind].push_back(index);
    lanes_.push_back(std::move(single));
    trail_.push_back({.what = Change::What::split, .lane = lane});
    return index;
}

void Node::restrict_start(Index job, Time time, bool before) {
    Time& limit = before ? jobs_[job].last_start : jobs_[job].first_start;
    trail_.push_back({.what = before ? Change::What::last_start : Change::What::first_start,
                      .job = job,
                      .old_time = limit});
    limit = before ? time - 1 : time;
    ++narrowings_;
}

void Node::rewind(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) undo(trail_.back());
}

void Node::undo(const Change& change) {
    JobState& job = jobs_[change.job];
    Lane& lane = lanes_[change.lane];
    switch (change.what) {
        case Change::What::bar:
            lane.allowed[change.position] = 1;
            job.homes += lane.copies;
            break;
        case Change::What::require:
            job.required = false;
            break;
        case Change::What::split:
            --lane.first;
            ++lane.copies;
            lanes_of_kind_[lane.kind].pop_back();
            lanes_.pop_back();
            break;
        case Change::What::first_start:
            job.first_start = change.old_time;
            --narrowings_;
            break;
        case Change::What::last_start:
            job.last_start = change.old_time;
            --narrowings_;
            break;
    }
}

}  // namespace smdd::general
