import Smdd.Definitions.Triplets
import Smdd.Proofs.Common.Counting
import Smdd.Proofs.Common.Sums
/-!
# Facts about 3DM-3

A matching has at most k triplets, a perfect one holds every x, and m ≤ 3k.
-/
namespace Smdd.Triplets
open List Counting
variable {T : Triplets} {M : List Nat}

theorem Valid.get_lt (valid : T.Valid) {i : Nat} (hi : i < T.m) :
    (T.get i).x < T.k ∧ (T.get i).y < T.k ∧ (T.get i).z < T.k :=
  valid.2.2.1 _ (by simp [get, getElem?_eq_getElem (show i < T.list.length from hi)])

/-- The positions of the triplets that hold `x`, which are the machines of type `x` in f(T). -/
def ofType (T : Triplets) (x : Nat) : List Nat := (range T.m).filter fun i => (T.get i).x = x

theorem mem_ofType {i x : Nat} : i ∈ T.ofType x ↔ i < T.m ∧ (T.get i).x = x := by simp [ofType]

theorem nodup_ofType (x : Nat) : (T.ofType x).Nodup := nodup_range.filter _

theorem length_ofType (x : Nat) : (T.ofType x).length = T.uses (·.x) x := by
  rw [ofType, ← countP_eq_length_filter]
  exact countP_positions T.list _ (·.x = x)

/-- Σ t_x = m. -/
theorem Valid.sum_uses (valid : T.Valid) :
    ((range T.k).map fun x => (T.uses (·.x) x : Int)).sum = T.m :=
  sum_countP_key (l := T.list) (·.x) fun t ht => (valid.2.2.1 t ht).1

/-- Each x is in at most three triplets, so m ≤ 3k. -/
theorem Valid.m_le (valid : T.Valid) : T.m ≤ 3 * T.k := by
  have : ((range T.k).map fun x => (T.uses (·.x) x : Int)).sum ≤ ((range T.k).map fun _ => 3).sum :=
    sum_map_le fun x hx => by have := (valid.2.2.2 x (mem_range.1 hx)).1; omega
  rw [valid.sum_uses, sum_map_const, length_range] at this
  omega

theorem IsMatching.x_differ (matching : T.IsMatching M) :
    M.Pairwise fun i i' => (T.get i).x ≠ (T.get i').x := matching.2.imp (·.1)

theorem IsMatching.length_le (matching : T.IsMatching M) (valid : T.Valid) : M.length ≤ T.k :=
  length_le_of_keys_lt _ matching.x_differ fun i hi => (valid.get_lt (matching.1 i hi)).1

/-- A perfect matching holds every x. -/
theorem IsMatching.holds_x (matching : T.IsMatching M) (valid : T.Valid) (perfect : M.length = T.k)
    {x : Nat} (hx : x < T.k) : ∃ i ∈ M, (T.get i).x = x :=
  exists_key_eq _ matching.x_differ (fun i hi => (valid.get_lt (matching.1 i hi)).1) perfect hx

theorem HasPerfectMatching.covers (perfect : T.HasPerfectMatching) (valid : T.Valid) :
    T.Covers (·.x) := fun x hx => by
  obtain ⟨M, matching, size⟩ := perfect
  obtain ⟨i, hi, holds⟩ := matching.holds_x valid size hx
  exact length_ofType x ▸ length_pos_of_mem (mem_ofType.2 ⟨matching.1 i hi, holds⟩)

/-- With a perfect matching, OPT(T) = k. -/
theorem HasPerfectMatching.isOptimum (perfect : T.HasPerfectMatching) (valid : T.Valid) :
    T.IsOptimum T.k := ⟨perfect, fun _ matching => matching.length_le valid⟩

theorem IsOptimum.unique {a b : Nat} (ha : T.IsOptimum a) (hb : T.IsOptimum b) : a = b := by
  obtain ⟨⟨A, matchingA, rfl⟩, largestA⟩ := ha
  obtain ⟨⟨B, matchingB, rfl⟩, largestB⟩ := hb
  exact Nat.le_antisymm (largestB A matchingA) (largestA B matchingB)

end Smdd.Triplets
