#include "solvers/general/node.hpp"

#include <utility>

namespace smdd::general {

Node::Node(const Problem& problem) : problem_(problem), jobs_(problem.jobs()) {
    for (Index k = 0; k < problem.types().size(); ++k) {
        const MachineType& type = problem.types()[k];
        groups_.push_back({k, 0, type.machines.size(), std::vector<char>(type.options.size(), 1)});
        groups_of_type_.push_back({k});
    }
    for (Index job = 0; job < jobs_.size(); ++job) {
        for (const OptionRef ref : problem.options_of(job)) jobs_[job].eligible += groups_[ref.type].copies;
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
            on ? static_cast<Time>(machine(groups_[question.group])) : question.time};
}

// A job on any machine of a group might as well be on the first, so no to that one is no to them all.
void Node::answer(const Question& question, bool yes) {
    const Index job = question.job;
    if (question.kind == TreeNode::Kind::before) {
        restrict_start(job, question.time, yes);
    } else if (question.kind == TreeNode::Kind::out && yes) {
        for_each_eligible(job, [&](Index group, Index position) { bar(job, group, position); });
    } else if (question.kind == TreeNode::Kind::out) {
        require(job);
    } else if (yes) {
        const Index home = split_off(question.group);
        require(job);
        for_each_eligible(job, [&](Index group, Index position) {
            if (group != home) bar(job, group, position);
        });
    } else {
        bar(job, question.group, question.position);
    }
}

void Node::bar(Index job, Index group, Index position) {
    groups_[group].allowed[position] = 0;
    jobs_[job].eligible -= groups_[group].copies;
    trail_.push_back({Change::What::bar, job, group, position});
}

void Node::require(Index job) {
    if (!std::exchange(jobs_[job].required, true)) trail_.push_back({Change::What::require, job});
}

// The group that holds just the first machine of a group.
Index Node::split_off(Index group) {
    if (groups_[group].copies == 1) return group;
    MachineGroup single = groups_[group];
    single.copies = 1;
    ++groups_[group].first;
    --groups_[group].copies;
    const auto index = static_cast<Index>(groups_.size());
    groups_of_type_[single.type].push_back(index);
    groups_.push_back(std::move(single));
    trail_.push_back({.what = Change::What::split, .group = group});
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
    MachineGroup& group = groups_[change.group];
    switch (change.what) {
        case Change::What::bar:
            group.allowed[change.position] = 1;
            job.eligible += group.copies;
            break;
        case Change::What::require:
            job.required = false;
            break;
        case Change::What::split:
            --group.first;
            ++group.copies;
            groups_of_type_[group.type].pop_back();
            groups_.pop_back();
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
