import Smdd.Definitions.Tardiness
import Smdd.Proofs.Common.Schedules
/-!
# Bounds on the two objectives

Neither is negative, and a bound on Tmax is a bound on every job.
-/
namespace Smdd.Tardiness
open List
variable {I : Instance} {s : Schedule} {a : Placement} {T : Int}

theorem tardiness_nonneg (I : Instance) (a : Placement) : 0 ≤ tardiness I a := Int.le_max_left _ _

theorem maxTardiness_le_iff : maxTardiness I s ≤ T ↔ 0 ≤ T ∧ ∀ a ∈ s, tardiness I a ≤ T := by
  unfold maxTardiness
  induction s with
  | nil => simp
  | cons a s ih => simp [Int.max_le, ih, and_left_comm]

theorem maxTardiness_nonneg (I : Instance) (s : Schedule) : 0 ≤ maxTardiness I s :=
  (maxTardiness_le_iff.1 (Int.le_refl _)).1

theorem MayRun.weight_nonneg (may : MayRun I a) (valid : I.Valid) : 0 ≤ I.weight a.machine a.job :=
  (valid.2 _ may.2.1 _ may.1).2

theorem RunsAll.totalTardiness_nonneg (runs : RunsAll I s) (valid : I.Valid) :
    0 ≤ totalTardiness I s :=
  sum_map_nonneg fun a ha =>
    Int.mul_nonneg ((runs.1 a ha).weight_nonneg valid) (tardiness_nonneg I a)

/-- Without weights, the two objectives are 0 together. -/
theorem RunsAll.total_eq_zero_iff (runs : RunsAll I s) (unweighted : I.Unweighted) :
    totalTardiness I s = 0 ↔ maxTardiness I s = 0 := by
  rw [totalTardiness, sum_map_congr (g := tardiness I) fun a ha => by
    rw [unweighted _ (runs.1 a ha).2.1 _ (runs.1 a ha).1, Int.one_mul]]
  clear runs
  induction s with
  | nil => exact .rfl
  | cons a s ih =>
    have := tardiness_nonneg I a
    have := maxTardiness_nonneg I s
    have := sum_map_nonneg (l := s) fun a _ => tardiness_nonneg I a
    show tardiness I a + (s.map (tardiness I)).sum = 0 ↔ max (tardiness I a) (maxTardiness I s) = 0
    omega

end Smdd.Tardiness
