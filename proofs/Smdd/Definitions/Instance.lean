/-!
# Instances

Section 2 of Rosner and Tamir (doi:10.4230/OASIcs.ATMOS.2025.5), with lengths that may depend on
the machine too, and the special cases that the theorems speak of.
-/
namespace Smdd

/-- The jobs are `0, …, n - 1` and the machines `0, …, m - 1`. Each function takes a machine `i`,
then a job `j`: the paper's p_j, r_ij, d_ij and w_ij. A job is barred where it has no due date. -/
structure Instance where
  n : Nat
  m : Nat
  length : Nat → Nat → Int
  release : Nat → Nat → Int := fun _ _ => 0
  due : Nat → Nat → Option Int
  weight : Nat → Nat → Int := fun _ _ => 1

namespace Instance
variable (I : Instance)

/-- There is a machine, lengths are positive, and weights are not negative. -/
def Valid : Prop := 0 < I.m ∧ ∀ i < I.m, ∀ j < I.n, 0 < I.length i j ∧ 0 ≤ I.weight i j

/-- The first moment at which job `j` may start on machine `i`. Time starts at 0. -/
def earliest (i j : Nat) : Int := max (I.release i j) 0

/-- The due date as a number, for sorting. A barred job counts as due at 0, which no job meets. -/
def dueDate (i j : Nat) : Int := (I.due i j).getD 0

/-- Every job may start at time 0. -/
def NoReleases : Prop := ∀ i < I.m, ∀ j < I.n, I.release i j ≤ 0

/-- Every job is worth 1, so the value of a schedule is its number of jobs. -/
def Unweighted : Prop := ∀ i < I.m, ∀ j < I.n, I.weight i j = 1

/-- Every length is 1. -/
def UnitLengths : Prop := ∀ i < I.m, ∀ j < I.n, I.length i j = 1

/-- A job has the same length on every machine. -/
def LengthsByJob : Prop := ∀ i < I.m, ∀ j < I.n, I.length i j = I.length 0 j

/-- A job has the same due date on every machine. -/
def DueByJob : Prop := ∀ i < I.m, ∀ j < I.n, I.due i j = I.due 0 j

/-- `m` identical machines, and unweighted jobs given as (length, due date), without releases. -/
def ofJobs (m : Nat) (jobs : List (Int × Int)) : Instance where
  n := jobs.length
  m := m
  length _ j := (jobs.getD j (1, 0)).1
  due _ j := some (jobs.getD j (1, 0)).2

instance : Decidable I.Valid := by unfold Valid; infer_instance
instance : Decidable I.NoReleases := by unfold NoReleases; infer_instance
instance : Decidable I.Unweighted := by unfold Unweighted; infer_instance
instance : Decidable I.UnitLengths := by unfold UnitLengths; infer_instance
instance : Decidable I.LengthsByJob := by unfold LengthsByJob; infer_instance
instance : Decidable I.DueByJob := by unfold DueByJob; infer_instance

end Instance
end Smdd
