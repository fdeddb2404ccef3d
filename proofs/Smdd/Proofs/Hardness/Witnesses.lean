import Smdd.Proofs.Hardness.Claims
/-!
# What fails in Section 4

Each refutation is the ledger's smallest witness. A placement is written ⟨job, machine, start⟩.
-/
namespace Smdd
open Triplets

/-- Machines 0 and 1 have the same x, and both run two jobs if its dummy is rejected. -/
theorem Theorem.g_feasible_as_printed : ¬Statement.g_feasible_as_printed := fun claim =>
  absurd (claim ⟨2, [⟨0, 0, 0⟩, ⟨0, 1, 1⟩, ⟨1, 0, 0⟩]⟩ (by decide) ⟨[1, 2], by decide, rfl⟩
    [⟨0, 0, 0⟩, ⟨2, 0, 1⟩, ⟨1, 1, 0⟩, ⟨3, 1, 1⟩] (by decide)) (by decide)

/-- One job is rejected, and g′(s) has one triplet where a perfect matching has three. -/
theorem Theorem.g_repaired_beta1 : ¬Statement.g_repaired_beta1 := fun claim =>
  let T : Triplets := ⟨3, [⟨0, 0, 1⟩, ⟨0, 2, 2⟩, ⟨1, 1, 1⟩, ⟨2, 0, 0⟩]⟩
  have valid : T.Valid := by decide
  have perfect : T.HasPerfectMatching := ⟨[1, 2, 3], by decide, rfl⟩
  absurd (claim T 3 7 valid perfect (perfect.isOptimum valid) (perfect.isOptimum_f valid)
    [⟨0, 0, 0⟩, ⟨4, 0, 1⟩, ⟨2, 1, 0⟩, ⟨5, 1, 1⟩, ⟨1, 2, 0⟩, ⟨3, 3, 0⟩] (by decide)) (by decide)

namespace Triplets

/-- Every two of these triplets share an element. -/
def star : Triplets := ⟨2, [⟨0, 0, 0⟩, ⟨0, 0, 1⟩, ⟨0, 1, 0⟩, ⟨1, 0, 0⟩]⟩

theorem star_isOptimum : star.IsOptimum 1 := by
  have clash : ∀ i < star.m, ∀ j < star.m, ¬(star.get i).Disjoint (star.get j) := by decide
  refine ⟨⟨[0], by decide, rfl⟩, fun M ⟨known, disjoint⟩ => ?_⟩
  match M with
  | [] | [_] => simp
  | i :: j :: _ =>
    exact absurd (List.rel_of_pairwise_cons disjoint (by simp))
      (clash i (known i (by simp)) j (known j (by simp)))

theorem star_isOptimum_f : Smdd.IsOptimum star.f 5 := isOptimum_iff.2 (by decide +kernel)

/-- Every triplet holds y = 0 or z = 0, so a matching has at most two. -/
def twoStars : Triplets := ⟨3, [⟨0, 0, 1⟩, ⟨0, 0, 2⟩, ⟨0, 2, 0⟩, ⟨1, 1, 0⟩, ⟨2, 0, 0⟩]⟩

theorem twoStars_isOptimum : twoStars.IsOptimum 2 := by
  have holds : ∀ i < twoStars.m, (twoStars.get i).y = 0 ∨ (twoStars.get i).z = 0 := by decide
  refine ⟨⟨[0, 3], by decide, rfl⟩, fun M ⟨known, disjoint⟩ => ?_⟩
  refine Counting.length_le_of_keys_lt (fun i => if (twoStars.get i).y = 0 then 0 else 1)
    (disjoint.imp_of_mem fun {i j} hi hj ⟨_, y, z⟩ => ?_) fun _ _ => by split <;> decide
  have := holds i (known i hi)
  have := holds j (known j hj)
  split <;> split <;> omega

/-- Jobs 0 and 3 are y = 0 and z = 0. Besides those, machines 0 to 3 can each run one job, and
machine 4 none. So no two placements of a feasible schedule have the same one of six keys. -/
theorem twoStars_length_le {s : Schedule} (feasible : Feasible twoStars.f s) : s.length ≤ 6 := by
  let key (a : Placement) : Nat := if a.job = 0 then 4 else if a.job = 3 then 5 else a.machine
  let options := (List.range twoStars.f.n).flatMap (onTimePlacements twoStars.f)
  have listed : ∀ a ∈ s, a ∈ options := fun a ha => List.mem_flatMap.2
    ⟨a.job, List.mem_range.2 (feasible.1 a ha).job_lt, (feasible.1 a ha).mem_onTimePlacements⟩
  have keys : ∀ a ∈ options, key a < 6 ∧
      ∀ b ∈ options, key a = key b → ¬Compatible twoStars.f a b := by decide +kernel
  exact Counting.length_le_of_keys_lt key
    (feasible.2.imp_of_mem fun ha hb apart same =>
      (keys _ (listed _ ha)).2 _ (listed _ hb) same apart)
    fun a ha => (keys a (listed a ha)).1

theorem twoStars_isOptimum_f : Smdd.IsOptimum twoStars.f 6 := by
  refine ⟨[⟨0, 0, 0⟩, ⟨4, 0, 1⟩, ⟨5, 1, 0⟩, ⟨2, 2, 0⟩, ⟨1, 3, 0⟩, ⟨3, 3, 1⟩],
    ⟨by decide, fun s feasible => ?_⟩, rfl⟩
  rw [f_value, f_value]
  exact Int.ofNat_le.2 (twoStars_length_le feasible)

end Triplets

/-- OPT(f(T)) = 5 and OPT(T) = 1. -/
theorem Theorem.claim4_without_pm : ¬Statement.claim4_without_pm := fun claim =>
  absurd (claim star 1 5 (by decide) (by decide) (by decide) (by decide)
    star_isOptimum star_isOptimum_f) (by decide)

/-- With one job on each machine, OPT(T) - |g(s)| = 2 - 0 and OPT(f(T)) - sat(s) = 6 - 5. -/
theorem Theorem.claim5_without_pm : ¬Statement.claim5_without_pm := fun claim =>
  absurd (claim twoStars 2 6 (by decide) (by decide) (by decide) (by decide)
    twoStars_isOptimum twoStars_isOptimum_f
    [⟨4, 0, 0⟩, ⟨5, 1, 0⟩, ⟨2, 2, 0⟩, ⟨1, 3, 0⟩, ⟨0, 4, 0⟩] (by decide)) (by decide)

/-- The hypotheses of `reduction_gap` and `thm2` can be met without a perfect matching: ε = 1/2. -/
example : star.Valid ∧ star.Covers (·.x) ∧ Smdd.IsOptimum star.f 5 ∧
    ∀ M, star.IsMatching M → (M.length : Rat) ≤ (1 - 1 / 2) * star.k :=
  ⟨by decide, by decide, star_isOptimum_f, fun M matching =>
    Rat.le_trans (Rat.natCast_le_natCast.2 (star_isOptimum.2 M matching)) (by decide +kernel)⟩

end Smdd
