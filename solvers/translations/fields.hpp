// Rewrites a field of a job, for the translations.
#pragma once

#include <smdd/instance.hpp>

#include "model/wide.hpp"
#include "solvers/tunables.hpp"

namespace smdd {

/// Applies `change` to each number. One number for all machines stays one.
template <class Change>
PerMachine map_field(const PerMachine& field, Change change) {
    if (!field.is_list()) return change(field[0]);
    std::vector<std::int64_t> each;
    each.reserve(field.list().size());
    for (const std::int64_t number : field.list()) each.push_back(change(number));
    return each;
}

/// The list of `number(machine)`, or one number if they are all the same.
template <class Number>
PerMachine make_field(std::size_t machines, Number number) {
    std::vector<std::int64_t> each(machines);
    for (std::size_t i = 0; i < machines; ++i) each[i] = number(i);
    PerMachine field(std::move(each));
    return field.varies() ? field : PerMachine(field[0]);
}

/// Whether every job could have a list without filling memory.
inline bool has_room_for_lists(std::size_t jobs, std::size_t machines) {
    return Wide{jobs} * machines <= tunables::most_options;
}

}  // namespace smdd
