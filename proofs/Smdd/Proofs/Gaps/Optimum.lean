import Smdd.Proofs.Exchanges.Theorem8
import Smdd.Proofs.Gaps.Quadratic
/-!
# Claim 7, and the gap of Theorem 8

A gap that suffices for every feasible set of jobs suffices for the jobs of an optimum. Claim 7 is
the quadratic gap with L = 2, and Theorem 8's gap comes from its exchange.
-/
namespace Smdd.Parallel
variable {I : Instance} {P : List Nat} {gap wider : Nat}

theorem GapSuffices.mono (h : GapSuffices I gap) (le : gap ≤ wider) : GapSuffices I wider :=
  fun s jobs feasible same sorted =>
    (h s jobs feasible same sorted).imp fun _ ⟨onTime, kept⟩ => ⟨onTime, kept.mono le⟩

/-- Take the jobs of any optimum, in the given order, and assign them within the gap. -/
theorem GapSuffices.someOptimum (h : GapSuffices I gap) (identical : I.Identical) :
    SomeOptimumKeepsGap I gap := by
  intro order edd
  have ⟨s, optimal⟩ := exists_optimal I
  have same := edd.filter_perm optimal.1
  have ⟨a, feasible, kept⟩ := h s _ optimal.1 same (List.Pairwise.filter _ edd.2)
  refine ⟨a, _, List.filter_sublist, identical.optimal_of_length_le optimal feasible ?_, kept⟩
  rw [length_scheduleOf, same.length_eq, List.length_map]
  exact Nat.le_refl _

theorem gapSuffices_two (identical : I.Identical) (lengths : I.LengthsIn [1, 2]) :
    GapSuffices I 2 :=
  Theorem.gap_quadratic I 2 identical (Nat.le_refl _) fun _ => p_le_lcmOf lengths

theorem gapSuffices_theorem8Gap (identical : I.Identical) (lengths : I.LengthsIn P) :
    GapSuffices I (theorem8Gap P) :=
  gapSuffices_of_improves identical fun _ _ _ edd fits excess =>
    (exists_theorem8Step edd lengths excess).imp fun _ step => step.improves edd lengths fits

theorem gapSuffices_quadraticGap (identical : I.Identical) (lengths : I.LengthsIn P) :
    GapSuffices I (quadraticGap P) := by
  have longest : ∀ Q : List Nat, 2 ≤ Q.foldr max 2 ∧ ∀ p ∈ Q, p ≤ Q.foldr max 2 := fun Q => by
    induction Q <;> grind
  exact Theorem.gap_quadratic I _ identical (longest P).1
    fun j hj => (longest P).2 _ (lengths.2 j hj)

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.claim7 : Statement.claim7 := fun _ identical lengths =>
  (gapSuffices_two identical lengths).someOptimum identical

theorem Theorem.thm8_gap : Statement.thm8_gap := fun _ _ identical lengths =>
  (gapSuffices_theorem8Gap identical lengths).someOptimum identical

/-- The hypotheses of both theorems hold here, with two orders of the tied jobs. -/
example :
    let I := Instance.ofJobs 2 [(2, 3), (1, 3), (2, 2)]
    I.Identical ∧ I.LengthsIn [1, 2] ∧ IsEddOrder I [2, 0, 1] ∧ IsEddOrder I [2, 1, 0] := by decide

end Smdd
