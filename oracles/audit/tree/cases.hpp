// The schedules that agree with the answers on a path of the tree.
#pragma once

#include <optional>
#include <vector>

#include "model/tree_certificate.hpp"
#include "oracles/audit/tree/pace.hpp"

namespace smdd::tree_audit {

/// A job's window and weight on a machine where it fits and earns something.
struct Offer {
    std::size_t job = 0;
    Time release = 0;
    Time length = 1;
    Time due = 0;
    Weight weight = 0;
};

std::optional<Offer> offer(const Instance& instance, std::size_t job, std::size_t machine);

/// Whether the job is written with a list, and so may differ between machines.
bool has_list(const Job& job);

/// The fresh machines that are alike, or one machine that is not fresh.
struct Seat {
    std::size_t group = 0;
    std::size_t machines = 1;
    /// Set if it is not fresh.
    std::optional<std::size_t> machine;
    /// For each offer of the group.
    std::vector<bool> barred;
};

class Cases {
public:
    Cases(const Instance& instance, Pace& pace);

    /// The question's job and machine must exist.
    void assume(const TreeNode& question, bool yes);

    /// Takes back the last assumption.
    void retract();

    const std::vector<Seat>& seats() const { return seats_; }
    bool must_run(std::size_t job) const { return jobs_[job].must_run; }

    /// Whether the seat's offers have different release times before any question is asked.
    bool staggered(std::size_t seat) const { return groups_[seats_[seat].group].staggered; }

    /// What the assumptions leave of the seat's offers.
    void list_offers(std::size_t seat, std::vector<Offer>& left) const;

private:
    struct Group {
        /// By due date, and longest first.
        std::vector<Offer> offers;
        bool staggered = false;
    };

    struct JobCase {
        bool must_run = false;
        bool cannot_run = false;
        std::optional<std::size_t> seat;
        Time first_start = 0;
        Time last_start = max_magnitude;
    };

    struct Undo {
        std::size_t job = 0;
        JobCase before;
        bool added_seat = false;
        /// A seat and one of its offers.
        std::optional<std::pair<std::size_t, std::size_t>> barred;
    };

    void add_group(std::size_t machine, std::size_t machines);
    std::size_t seat_of(std::size_t machine) const;
    void assume_on(std::size_t machine, Undo& undo);
    void assume_off(std::size_t machine, Undo& undo);

    const Instance& instance_;
    Pace& pace_;
    std::vector<Group> groups_;
    /// For each machine, unless no job has a list.
    std::vector<std::size_t> group_of_;
    /// Seat g holds the fresh machines of group g.
    std::vector<Seat> seats_;
    std::vector<JobCase> jobs_;
    std::vector<Undo> undos_;
    std::size_t stored_offers_ = 0;
};

}  // namespace smdd::tree_audit
