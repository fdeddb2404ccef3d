import Smdd.Definitions.MooreHodgson
/-! # Section 2: what the rest stands on -/
namespace Smdd.Statement

/-- Rejecting the late jobs of any schedule leaves all its other jobs on time.

As in the paper, such a schedule gives each machine an order of jobs, and they run as early as they
may. So the jobs that are kept move up. -/
def reject_late : Prop :=
  ∀ (I : Instance) (order : Nat → List Nat), I.Valid →
    ((List.range I.m).flatMap order).Nodup → (∀ i < I.m, ∀ j ∈ order i, j < I.n) →
    let kept i := ((runInOrder I i 0 (order i)).filter (OnTime I ·)).map (·.job)
    Feasible I ((List.range I.m).flatMap fun i => runInOrder I i 0 (kept i))

/-- Without release times, jobs that fit on a machine in some order also fit in the order of their
due dates on that machine. -/
def edd : Prop :=
  ∀ (I : Instance) (i : Nat) (s : Schedule) (order : List Nat), I.Valid → I.NoReleases →
    Feasible I s → (∀ a ∈ s, a.machine = i) → order.Perm (s.map (·.job)) → InEddOrder I i order →
    Feasible I (runInOrder I i 0 order)

/-- With release times too, jobs that fit on a machine also fit in EDD order.

Refuted, although it asks for only one EDD order, so that no tie is to blame. -/
def edd_with_releases : Prop :=
  ∀ (I : Instance) (i : Nat) (s : Schedule), I.Valid → Feasible I s → (∀ a ∈ s, a.machine = i) →
    ∃ order, order.Perm (s.map (·.job)) ∧ InEddOrder I i order ∧ Feasible I (runInOrder I i 0 order)

/-- Moore and Hodgson's rule is optimal on one machine.

Its jobs have equal weights and no release times. Ties in due date may be in any order. -/
def moore_hodgson : Prop :=
  ∀ (I : Instance) (order : List Nat), I.Valid → I.m = 1 → I.NoReleases →
    (∀ j < I.n, I.weight 0 j = I.weight 0 0) → order.Perm (List.range I.n) → InEddOrder I 0 order →
    Optimal I (mooreHodgson I order)

end Smdd.Statement
