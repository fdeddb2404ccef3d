// A node of the search tree: the schedules that agree with the answers given so far.
#pragma once

#include <optional>
#include <vector>

#include "model/tree_certificate.hpp"
#include "solvers/general/problem.hpp"

namespace smdd::general {

/// Machines that the answers so far do not tell apart. Lane k starts as all the machines of kind k, and one
/// of them gets a lane of its own when a job is put on it.
struct Lane {
    Index kind = 0;
    /// Its machines are `copies` of the kind's, from this position on.
    std::size_t first = 0;
    std::size_t copies = 1;
    /// For each of the kind's options.
    std::vector<char> allowed;
};

/// As a TreeNode, but `on` names a lane and the job's position among its options. `before` is asked only of a
/// forced job, and leaves it a start on either side.
struct Question {
    TreeNode::Kind kind = TreeNode::Kind::out;
    Index job = 0;
    Index lane = 0;
    Index position = 0;
    Time time = 0;
};

class Node {
public:
    explicit Node(const Problem& problem);

    const std::vector<Lane>& lanes() const { return lanes_; }
    const Items& options(const Lane& lane) const { return problem_.kinds()[lane.kind].options; }
    std::size_t machine(const Lane& lane, std::size_t copy = 0) const {
        return problem_.kinds()[lane.kind].machines[lane.first + copy];
    }

    /// How many machines may still run the job.
    std::size_t homes(Index job) const { return jobs_[job].homes; }
    bool required(Index job) const { return jobs_[job].required; }
    bool forced(Index job) const { return required(job) && homes(job) == 1; }

    /// Whether some job's start has been restricted.
    bool narrowed() const { return narrowings_ > 0; }

    /// An option within its job's restrictions.
    Item narrow(Item option) const;

    /// Calls `visit(lane, position)` for each lane that may still run the job.
    template <class Visit>
    void for_each_home(Index job, Visit visit) const {
        for (const Spot spot : problem_.spots(job)) {
            for (const Index lane : lanes_of_kind_[spot.kind]) {
                if (lanes_[lane].allowed[spot.position] != 0) visit(lane, spot.position);
            }
        }
    }

    /// The question as the certificate puts it. Ask before answering.
    TreeNode wording(const Question& question) const;
    void answer(const Question& question, bool yes);

    /// `rewind(mark())` takes back the answers given in between.
    std::size_t mark() const { return trail_.size(); }
    void rewind(std::size_t mark);

private:
    struct JobState {
        std::size_t homes = 0;
        bool required = false;
        Time first_start = 0;
        Time last_start = max_magnitude;
    };

    struct Change {
        enum class What { bar, require, split, first_start, last_start };

        What what;
        Index job = 0;
        Index lane = 0;
        Index position = 0;
        Time old_time = 0;
    };

    void bar(Index job, Index lane, Index position);
    void require(Index job);
    Index split_off(Index lane);
    void restrict_start(Index job, Time time, bool before);
    void undo(const Change& change);

    const Problem& problem_;
    std::vector<Lane> lanes_;
    std::vector<std::vector<Index>> lanes_of_kind_;
    std::vector<JobState> jobs_;
    std::size_t narrowings_ = 0;
    std::vector<Change> trail_;
};

}  // namespace smdd::general
