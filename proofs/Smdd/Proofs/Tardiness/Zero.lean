import Smdd.Proofs.Hardness.Witnesses
import Smdd.Proofs.Tardiness.Shift
/-!
# Telling tardiness 0 from more is as hard as 3DM-3

Tardiness 0 means that all the jobs fit, and those of f(T) do exactly with a perfect matching.
-/
namespace Smdd
namespace Tardiness
variable {I : Instance}

theorem least_max_zero_iff : IsLeast I maxTardiness 0 ↔ AllFit I := by
  have fit := allFit_shifted_iff (I := I) (Int.le_refl 0)
  rw [show shifted I 0 = I by simp [shifted]] at fit
  rw [← fit]
  exact ⟨fun ⟨⟨s, runs, zero⟩, _⟩ => ⟨s, runs, Int.le_of_eq zero⟩, fun ⟨s, runs, le⟩ =>
    ⟨⟨s, runs, Int.le_antisymm le (maxTardiness_nonneg I s)⟩, fun t _ => maxTardiness_nonneg I t⟩⟩

theorem least_total_zero_iff (valid : I.Valid) (unweighted : I.Unweighted) :
    IsLeast I totalTardiness 0 ↔ AllFit I := by
  rw [← least_max_zero_iff]
  exact and_congr (exists_congr fun _ => and_congr_right (·.total_eq_zero_iff unweighted))
    (iff_of_true (fun _ runs => runs.totalTardiness_nonneg valid)
      fun s _ => maxTardiness_nonneg I s)

end Tardiness
open Tardiness Triplets

theorem Theorem.tardiness_zero : Statement.tardiness_zero := fun _ valid covers =>
  have fit := (allFit_iff valid covers).symm
  ⟨fit.trans least_max_zero_iff.symm,
    fit.trans (least_total_zero_iff (f_valid valid) fun _ _ _ _ => rfl).symm⟩

/-- Its hypotheses can be met, with a perfect matching and without. -/
example : (tight.Valid ∧ tight.Covers (·.x) ∧ tight.HasPerfectMatching) ∧
    star.Valid ∧ star.Covers (·.x) ∧ ¬star.HasPerfectMatching :=
  ⟨⟨tight_valid, by decide, tight_perfect⟩, by decide, by decide, fun perfect =>
    absurd (star_isOptimum.unique (perfect.isOptimum (by decide))) (by decide)⟩

end Smdd
