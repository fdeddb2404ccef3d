// The bound that a row of multipliers puts on a leaf. All figures are in `unit / denominator`.
#pragma once

#include <optional>
#include <vector>

#include "model/tree_certificate.hpp"
#include "oracles/audit/tree/cases.hpp"
#include "oracles/audit/tree/one_machine.hpp"

namespace smdd::tree_audit {

using Row = std::vector<std::int64_t>;

/// The certificate's unit, denominator and rows must have been checked.
class Leaves {
public:
    Leaves(const Instance& instance, const TreeCertificate& certificate, Pace& pace)
        : instance_(instance), certificate_(certificate), pace_(pace) {}

    /// Nothing if the case has no schedule. Takes more trouble only while the bound is above the
    /// certificate's.
    std::optional<Wide> bound(const Cases& cases, const Row& row);

    /// A weaker bound on all schedules, in O(n log n) after one pass over the instance.
    Wide pooled_bound(const Row& row);

private:
    /// A machine's problem that was solved lately. Neighbouring leaves share most of theirs.
    struct Solved {
        Tasks tasks;
        bool thorough = false;
        std::optional<Wide> most;
    };

    Wide gain(const Offer& terms, const Row& row) const;
    std::optional<Wide> add_seats(const Cases& cases, const Row& row, Wide total);
    std::optional<Wide> seat_bound(const Cases& cases, std::size_t seat, const Row& row, bool thorough);
    std::optional<Wide> solve(std::vector<Solved>& lately, bool thorough);

    const Instance& instance_;
    const TreeCertificate& certificate_;
    Pace& pace_;
    /// For each seat.
    std::vector<std::vector<Offer>> offers_;
    std::vector<std::vector<Solved>> lately_;
    /// For each job, the machines that may run it: 0, 1, or 2 for more.
    std::vector<std::size_t> machines_;
    Tasks tasks_;
};

}  // namespace smdd::tree_audit
