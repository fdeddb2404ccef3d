// The six transitions of table S (Section 5 of the paper), as printed.
//
// The table is a template so that there is only one: the solver runs it on 64-bit integers, and the proofs
// run it on Z3's unbounded ones.
#pragma once

#include <array>

namespace smdd {

/// (L; x0, x1, x2): exactly x_z machines have load L - z, and x0 > 0.
template <class Number>
struct Profile {
    Number load;
    Number x0;
    Number x1;
    Number x2;
};

template <class Number, class Condition>
struct Transition {
    int length;         ///< Of the job that it places.
    Condition allowed;  ///< Whether it applies.
    Number start;       ///< The load of the machine that takes the job.
    Profile<Number> next;
};

/// The ways to place a job that is due at `d`. Three of them do not look at `d`: the jobs come in EDD order,
/// and an earlier job ended on time at L.
template <class Number>
auto transitions(const Profile<Number>& from, const Number& d) {
    const auto& [L, x0, x1, x2] = from;
    return std::array<Transition<Number, decltype(d > 0)>, 6>{{
        {1, x2 > 0, L - 2, {L, x0, x1 + 1, x2 - 1}},
        {1, x1 > 0, L - 1, {L, x0 + 1, x1 - 1, x2}},
        {1, d >= L + 1 && x2 == 0, L, {L + 1, 1, x0 - 1, x1}},
        {2, x2 > 0, L - 2, {L, x0 + 1, x1, x2 - 1}},
        {2, d >= L + 1 && x1 > 0 && x2 == 0, L - 1, {L + 1, 1, x0, x1 - 1}},
        {2, d >= L + 2 && x1 == 0 && x2 == 0, L, {L + 2, 1, 0, x0 - 1}},
    }};
}

}  // namespace smdd
