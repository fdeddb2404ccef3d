// Schedules in EDD order, as Claim 7 and Theorem 8 see them, and the lemmas that both use.
//
// The jobs are numbered from 1 in one fixed EDD order. Each machine runs its jobs in that order without idle
// time, so a schedule is no more than a machine for each job.
#pragma once

#include "properties/claims/z3/obligation.hpp"

namespace smdd::z3_steps {

struct EddSchedule {
    /// machine(k) runs job k.
    Function machine;
    /// load(k, u) is the load of machine u after job k.
    Function load;

    /// The definition of `load` on machine u, at 0 and at job k.
    Term loaded(const Term& k, const Term& u) const;

    Term start(const Term& k) const { return load(k - 1, machine(k)); }

    /// How far machine u is above machine v after job k.
    Term above(const Term& k, const Term& u, const Term& v) const { return load(k, u) - load(k, v); }
};

/// The schedules on either side of an exchange.
inline const EddSchedule before{{"machine"}, {"load"}};
inline const EddSchedule after{{"new_machine"}, {"new_load"}};

Term length_of(const Term& k);

/// The loads after job k are unchanged if it comes before `moved`, the first job to change machine.
Term same_prefix(const Term& moved, const Term& k, const Term& u);
Step prefix_step();

/// The load of a machine after job j is no more than after a later job k.
Term load_rises(const Term& j, const Term& k, const Term& u);
Step rise_step();

}  // namespace smdd::z3_steps
