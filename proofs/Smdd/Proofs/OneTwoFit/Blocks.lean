import Smdd.Proofs.Common.Counting
/-!
# Reserving time for the 2-jobs

Blocks of length 2 are numbered 0, 1, 2, … and dealt to the machines in turn, so that `y t` of them
end by time `t`. They do not overlap, and of the m t unit cells before time `t` they cover at most
`y t + y (t + 1)`.
-/
namespace Smdd.OneTwoFit
open List Counting

/-- `y t` blocks end by time `t`, on `m` machines, and block `r` ends at `finish r`. -/
structure Blocks where
  m : Nat
  y : Nat → Nat
  finish : Nat → Nat
  none_early : y 1 = 0
  mono : ∀ {t u}, t ≤ u → y t ≤ y u
  rate : ∀ t, y (t + 2) ≤ y t + m
  first : ∀ {r t}, r < y t → r < y (finish r) ∧ finish r ≤ t

/-- For each `r`, there is a first time at which `y` exceeds it, if there is any. -/
theorem exists_first (y : Nat → Nat) (r : Nat) : ∃ e, ∀ t, r < y t → r < y e ∧ e ≤ t := by
  refine Classical.byContradiction fun none => ?_
  have never (t : Nat) : ¬r < y t := by
    induction t using Nat.strongRecOn with
    | ind t earlier =>
      exact fun exceeds => none ⟨t, fun u hu => ⟨exceeds, Nat.le_of_not_lt (earlier u · hu)⟩⟩
  exact none ⟨0, fun t exceeds => absurd exceeds (never t)⟩

namespace Blocks
variable (B : Blocks) {r r' t u : Nat}

theorem two_le_finish (block : r < B.y t) : 2 ≤ B.finish r := by
  have := (B.first block).1
  have := B.none_early
  have := @B.mono (B.finish r) 1
  omega

/-- Blocks on one machine are at least `m` apart in number, and so at least 2 apart in time. -/
theorem apart (block : r' < B.y t) (lt : r < r') (same : r % B.m = r' % B.m) :
    B.finish r + 2 ≤ B.finish r' := by
  have : B.m ≤ r' - r :=
    Nat.le_of_dvd (by omega) (Nat.dvd_of_mod_eq_zero (Nat.sub_mod_eq_zero_of_mod_eq same.symm))
  have two := B.two_le_finish block
  have rate := B.rate (B.finish r' - 2)
  rw [Nat.sub_add_cancel two] at rate
  have := (B.first block).1
  have := (@B.first r (B.finish r' - 2) (by omega)).2
  omega

/-- A cell is a machine and the start of one unit of time. These lie before time `t`. -/
def cells (t : Nat) : List (Nat × Nat) := (range B.m).flatMap fun i => (range t).map (i, ·)

/-- The first cells of the blocks that end by `t + 1`, and the second of those that end by `t`. -/
def covered (t : Nat) : List (Nat × Nat) :=
  (range (B.y (t + 1))).map (fun r => (r % B.m, B.finish r - 2)) ++
    (range (B.y t)).map fun r => (r % B.m, B.finish r - 1)

/-- The cells before time `t` that no block covers. -/
def free (t : Nat) : List (Nat × Nat) := (B.cells t).filter (· ∉ B.covered t)

theorem nodup_cells (t : Nat) : (B.cells t).Nodup :=
  pairwise_flatMap.2 ⟨fun _ _ => pairwise_map.2 (nodup_range.imp (by simp)),
    nodup_range.imp fun ne => by simp [ne]⟩

theorem length_free (t : Nat) : B.m * t ≤ (B.free t).length + B.y t + B.y (t + 1) := by
  have := (B.nodup_cells t).length_le_of_subset (l₂ := B.free t ++ B.covered t) fun cell mem => by
    by_cases cell ∈ B.covered t <;> simp [free, *]
  simp [cells, covered, map_const'] at this
  omega

theorem bounds_of_free {cell : Nat × Nat} (free : cell ∈ B.free t) : cell.1 < B.m ∧ cell.2 < t := by
  obtain ⟨i, hi, mem⟩ := mem_flatMap.1 (mem_filter.1 free).1
  obtain ⟨start, early, rfl⟩ := mem_map.1 mem
  exact ⟨mem_range.1 hi, mem_range.1 early⟩

/-- A free cell lies before or after each block of its machine. -/
theorem apart_of_free {cell : Nat × Nat} (free : cell ∈ B.free t) (block : r < B.y u)
    (same : r % B.m = cell.1) : B.finish r ≤ cell.2 ∨ cell.2 + 3 ≤ B.finish r := by
  have := (B.bounds_of_free free).2
  have := (B.first block).1
  have uncovered := of_decide_eq_true (mem_filter.1 free).2
  simp only [covered, mem_append, mem_map, mem_range, not_or, not_exists, Prod.ext_iff] at uncovered
  have := uncovered.1 r
  have := uncovered.2 r
  have := @B.mono (B.finish r) t
  have := @B.mono (B.finish r) (t + 1)
  omega

end Blocks
end Smdd.OneTwoFit
