import Smdd.Proofs.Common.Edd
import Smdd.Statements.Foundations
/-! # EDD order is enough without release times, and not with them -/
namespace Smdd

theorem Theorem.edd : Statement.edd :=
  fun _ _ _ _ valid free feasible on same sorted => feasible.edd valid free on same sorted

/-- The hypotheses can be met by a schedule that is not in EDD order. -/
example :
    let I := Instance.ofJobs 1 [(1, 4), (2, 3)]
    let s : Schedule := [⟨0, 0, 0⟩, ⟨1, 0, 1⟩]
    I.Valid ∧ I.NoReleases ∧ Feasible I s ∧ (∀ a ∈ s, a.machine = 0) ∧
      [1, 0].Perm (s.map (·.job)) ∧ InEddOrder I 0 [1, 0] := by decide

/-- The job (1, 3) is released at 2. If the job (2, 4) waits for it, it ends at 5. -/
theorem Theorem.edd_with_releases : ¬ Statement.edd_with_releases := by
  intro claim
  let I := { Instance.ofJobs 1 [(1, 3), (2, 4)] with release := fun _ j => if j = 0 then 2 else 0 }
  obtain ⟨order, same, sorted, feasible⟩ :=
    claim I 0 [⟨0, 0, 2⟩, ⟨1, 0, 0⟩] (by decide) (by decide) (by decide)
  have antisymm : ∀ j ∈ [0, 1], ∀ k ∈ [0, 1],
      I.dueDate 0 j ≤ I.dueDate 0 k → I.dueDate 0 k ≤ I.dueDate 0 j → j = k := by decide
  obtain rfl : order = [0, 1] :=
    same.eq_of_pairwise (fun j k hj hk => antisymm j (same.subset hj) k hk) sorted (by decide)
  exact absurd feasible (by decide)

end Smdd
