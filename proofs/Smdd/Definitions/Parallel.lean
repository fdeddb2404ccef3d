import Smdd.Definitions.Schedule
import Smdd.Definitions.Sort
/-!
# Identical parallel machines

Section 5 of the paper builds a schedule by taking jobs in EDD order and adding each to the end of a
machine. Such a schedule is given by a list `jobs` and an assignment `a`, where `a j` is the machine
of job `j`. Its gap is the largest load minus the smallest.
-/
namespace Smdd

namespace Instance
variable (I : Instance)

/-- The problem P || Σ(1 - U_j): no releases, no weights, and nothing depends on the machine. -/
def Identical : Prop := I.Valid ∧ I.NoReleases ∧ I.Unweighted ∧ I.LengthsByJob ∧ I.DueByJob
deriving Decidable

/-- The paper's p_j. -/
def p (j : Nat) : Nat := (I.length 0 j).toNat

/-- The paper's d_j. A negative due date counts as 0: no job meets either. -/
def d (j : Nat) : Nat := (I.dueDate 0 j).toNat

/-- `P` lists positive numbers, and among them is the length of every job. -/
def LengthsIn (P : List Nat) : Prop := (∀ p ∈ P, 0 < p) ∧ ∀ j < I.n, I.p j ∈ P

instance (P : List Nat) : Decidable (I.LengthsIn P) := by unfold LengthsIn; infer_instance

/-- The paper's set P: the lengths that occur, each once. -/
def lengths : List Nat := ((List.range I.n).map I.p).eraseDups

end Instance

namespace Parallel
variable (I : Instance)

/-- `order` lists all the jobs by due date, with ties in any order. -/
def IsEddOrder (order : List Nat) : Prop := order.Perm (List.range I.n) ∧ InEddOrder I 0 order
deriving Decidable

/-- The total length of the jobs. -/
def total (jobs : List Nat) : Nat := (jobs.map I.p).sum

/-- Those of the jobs that go to machine `i`, in order. -/
def queue (a : Nat → Nat) (jobs : List Nat) (i : Nat) : List Nat := jobs.filter (a · = i)

/-- The load of machine `i` once the jobs have been added. -/
def load (a : Nat → Nat) (jobs : List Nat) (i : Nat) : Nat := total I (queue a jobs i)

/-- The loads of all the machines once the jobs have been added. -/
def loads (a : Nat → Nat) (jobs : List Nat) : List Nat := (List.range I.m).map (load I a jobs)

/-- Each job starts when the earlier jobs of its machine are done. -/
def scheduleOf (a : Nat → Nat) (jobs : List Nat) : Schedule :=
  jobs.mapIdx fun k j => ⟨j, a j, load I a (jobs.take k) (a j)⟩

/-- No two of the loads differ by more than `gap`. -/
def Within (gap : Nat) (loads : List Nat) : Prop := ∀ x ∈ loads, ∀ y ∈ loads, x ≤ y + gap
deriving Decidable

/-- The loads are within `gap` of each other after every job. -/
def KeepsGap (gap : Nat) (a : Nat → Nat) (jobs : List Nat) : Prop :=
  ∀ k ≤ jobs.length, Within gap (loads I a (jobs.take k))

instance (gap a jobs) : Decidable (KeepsGap I gap a jobs) := by unfold KeepsGap; infer_instance

/-- However ties are ordered, some optimum adds its jobs in EDD order and keeps the gap. -/
def SomeOptimumKeepsGap (gap : Nat) : Prop :=
  ∀ order, IsEddOrder I order → ∃ a jobs,
    jobs.Sublist order ∧ Optimal I (scheduleOf I a jobs) ∧ KeepsGap I gap a jobs

/-- Jobs that can all be on time can be so in any EDD order, keeping the gap. -/
def GapSuffices (gap : Nat) : Prop :=
  ∀ s jobs, Feasible I s → jobs.Perm (s.map (·.job)) → InEddOrder I 0 jobs →
    ∃ a, Feasible I (scheduleOf I a jobs) ∧ KeepsGap I gap a jobs

/-- The least common multiple of the lengths. -/
def lcmOf (P : List Nat) : Nat := P.foldr Nat.lcm 1

/-- The paper's gap for Theorem 8: lcm(P) (|P| + 1). -/
def theorem8Gap (P : List Nat) : Nat := lcmOf P * (P.length + 1)

/-- L (L - 1), where L is the longest length, or 2 if that is larger. -/
def quadraticGap (P : List Nat) : Nat := P.foldr max 2 * (P.foldr max 2 - 1)

end Parallel
end Smdd
