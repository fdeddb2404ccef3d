#include "oracles/audit/tree/cases.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace smdd::tree_audit {
namespace {

constexpr std::size_t most_offers = 25'000'000;
constexpr std::size_t most_bars = 4'000'000'000;

bool sooner(const Offer& a, const Offer& b) {
    return std::tuple(a.due, -a.length, a.job) < std::tuple(b.due, -b.length, b.job);
}

// Starts with all machines in one group, and lets each job split the groups that it can tell apart.
std::vector<std::size_t> group_alike(const Instance& instance, Pace& pace) {
    std::vector<std::size_t> group_of;
    for (std::size_t j = 0; j < instance.jobs().size(); ++j) {
        if (!has_list(instance.job(j))) continue;
        group_of.resize(instance.machines(), 0);
        std::map<std::tuple<std::size_t, Time, Time, Weight>, std::size_t> parts;
        for (std::size_t i = 0; i < group_of.size(); ++i) {
            pace.tick(10);
            const Offer terms = offer(instance, j, i).value_or(Offer{});
            const std::tuple part(group_of[i], terms.release, terms.due, terms.weight);
            group_of[i] = parts.try_emplace(part, parts.size()).first->second;
        }
        if (parts.size() == group_of.size()) break;
    }
    return group_of;
}

}  // namespace

std::optional<Offer> offer(const Instance& instance, std::size_t job, std::size_t machine) {
    const Job& data = instance.job(job);
    const Offer terms{job, std::max<Time>(data.release[machine], 0), data.length, data.due[machine],
                      data.weight[machine]};
    if (terms.weight == 0 || terms.release + terms.length > terms.due) return std::nullopt;
    return terms;
}

bool has_list(const Job& job) { return job.due.is_list() || job.release.is_list() || job.weight.is_list(); }

Cases::Cases(const Instance& instance, Pace& pace)
    : instance_(instance),
      pace_(pace),
      group_of_(group_alike(instance, pace)),
      jobs_(instance.jobs().size()) {
    if (group_of_.empty()) add_group(0, instance.machines());
    // Groups are numbered in the order of their first machines.
    for (std::size_t i = 0; i < group_of_.size(); ++i) {
        if (group_of_[i] == groups_.size()) add_group(i, 0);
        ++seats_[group_of_[i]].machines;
    }
}

void Cases::add_group(std::size_t machine, std::size_t machines) {
    pace_.tick(jobs_.size());
    Group group;
    for (std::size_t j = 0; j < jobs_.size(); ++j) {
        const std::optional<Offer> terms = offer(instance_, j, machine);
        if (!terms) continue;
        group.offers.push_back(*terms);
        group.staggered = group.staggered || terms->release != group.offers[0].release;
    }
    require_room(stored_offers_ += group.offers.size(), most_offers);
    std::ranges::sort(group.offers, sooner);
    seats_.push_back({groups_.size(), machines, std::nullopt, std::vector<bool>(group.offers.size())});
    groups_.push_back(std::move(group));
}

std::size_t Cases::seat_of(std::size_t machine) const {
    pace_.tick(seats_.size() - groups_.size());
    for (std::size_t seat = groups_.size(); seat < seats_.size(); ++seat) {
        if (seats_[seat].machine == machine) return seat;
    }
    return group_of_.empty() ? 0 : group_of_[machine];
}

void Cases::assume(const TreeNode& question, bool yes) {
    JobCase& job = jobs_[question.index];
    Undo& undo = undos_.emplace_back(Undo{question.index, job});
    if (question.kind == TreeNode::Kind::out) {
        (yes ? job.cannot_run : job.must_run) = true;
    } else if (question.kind == TreeNode::Kind::before) {
        const Time time = std::clamp<Time>(question.value, 0, max_magnitude);  // every start is in between
        if (yes) job.last_start = std::min(job.last_start, time - 1);
        if (!yes) job.first_start = std::max(job.first_start, time);
    } else if (yes) {
        assume_on(question.value, undo);
    } else {
        assume_off(question.value, undo);
    }
}

void Cases::assume_on(std::size_t machine, Undo& undo) {
    std::size_t seat = seat_of(machine);
    if (!seats_[seat].machine) {
        require_room((seats_.size() - groups_.size()) * jobs_.size(), most_bars);
        pace_.tick(jobs_.size() / 64);
        --seats_[seat].machines;
        Seat own{seat, 1, machine, seats_[seat].barred};
        seat = seats_.size();
        seats_.push_back(std::move(own));
        undo.added_seat = true;
    }
    JobCase& job = jobs_[undo.job];
    job.must_run = true;
    if (job.seat && job.seat != seat) job.cannot_run = true;
    job.seat = seat;
}

void Cases::assume_off(std::size_t machine, Undo& undo) {
    const std::optional<Offer> terms = offer(instance_, undo.job, machine);
    if (!terms) return;
    const std::size_t seat = seat_of(machine);
    const std::vector<Offer>& offers = groups_[seats_[seat].group].offers;
    const std::size_t position = std::ranges::lower_bound(offers, *terms, sooner) - offers.begin();
    if (!seats_[seat].barred[position]) undo.barred.emplace(seat, position);
    seats_[seat].barred[position] = true;
}

void Cases::retract() {
    const Undo& undo = undos_.back();
    jobs_[undo.job] = undo.before;
    if (undo.barred) seats_[undo.barred->first].barred[undo.barred->second] = false;
    if (undo.added_seat) {
        ++seats_[seats_.back().group].machines;
        seats_.pop_back();
    }
    undos_.pop_back();
}

void Cases::list_offers(std::size_t seat, std::vector<Offer>& left) const {
    left.clear();
    if (seats_[seat].machines == 0) return;
    const std::vector<Offer>& offers = groups_[seats_[seat].group].offers;
    pace_.tick(1 + offers.size());
    for (std::size_t k = 0; k < offers.size(); ++k) {
        const JobCase& job = jobs_[offers[k].job];
        if (job.cannot_run || job.seat.value_or(seat) != seat || seats_[seat].barred[k]) continue;
        Offer terms = offers[k];
        terms.release = std::max(terms.release, job.first_start);
        terms.due = std::min(terms.due, job.last_start + terms.length);
        if (terms.release + terms.length <= terms.due) left.push_back(terms);
    }
    if (!std::ranges::is_sorted(left, sooner)) std::ranges::sort(left, sooner);
}

}  // namespace smdd::tree_audit
