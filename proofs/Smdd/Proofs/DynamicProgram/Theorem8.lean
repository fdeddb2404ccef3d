import Smdd.Proofs.DynamicProgram.BestGuess
import Smdd.Proofs.DynamicProgram.Counting
import Smdd.Proofs.Gaps.Optimum
import Smdd.Statements.DynamicProgram
/-!
# Theorem 8

The wider table is exact for any gap, since its transitions test the due date and the gap. The
program is therefore optimal with any gap that suffices: the paper's, or the quadratic one.
-/
namespace Smdd.Parallel
variable {I : Instance} {jobs : List Nat} {gap : Nat}

/-- The state is these loads, sorted, and they are within the gap. -/
structure SortedLoads (gap : Nat) (state loads : List Nat) : Prop where
  same : state.Perm loads
  sorted : state.Pairwise (· ≤ ·)
  within : Within gap state

theorem mem_lcmTable_moves {m p d start : Nat} {s next : List Nat} :
    (start, next) ∈ (lcmTable m gap).moves p d s ↔ start ∈ s ∧ start + p ≤ d ∧
      sortBy Int.ofNat ((start + p) :: s.erase start) = next ∧ Within gap next := by
  simp only [lcmTable, List.mem_filterMap, List.mem_eraseDups, Option.ite_none_right_eq_some,
    Option.some.injEq, Prod.mk.injEq]
  constructor
  · rintro ⟨_, mem, ⟨due, within⟩, rfl, rfl⟩
    exact ⟨mem, due, rfl, within⟩
  · rintro ⟨mem, due, rfl, within⟩
    exact ⟨_, mem, ⟨due, within⟩, rfl, rfl⟩

theorem sorted_next_perm {start p : Nat} {s rest : List Nat} (split : s.Perm (start :: rest)) :
    (sortBy Int.ofNat ((start + p) :: s.erase start)).Perm ((start + p) :: rest) :=
  (sortBy_perm ..).trans (.cons _ (by simpa using split.erase start))

theorem lcmTable_exact (m gap : Nat) (P : List Nat) :
    (lcmTable m gap).Exact (SortedLoads gap) m gap P where
  initial := ⟨.refl _, by simp [lcmTable], by simp +contextual [lcmTable, Within]⟩
  perm h same := { h with same := h.same.trans same }
  within h := h.within.perm h.same
  sound _ h _ move := by
    obtain ⟨mem, due, rfl, within⟩ := mem_lcmTable_moves.1 move
    exact ⟨h.same.subset mem, due, fun rest split =>
      ⟨sorted_next_perm (h.same.trans split), (sortBy_sorted Int.ofNat _).imp Int.ofNat_le.1,
        within⟩⟩
  complete _ h due within := ⟨_, mem_lcmTable_moves.2
    ⟨h.same.symm.subset List.mem_cons_self, due, rfl, within.perm (sorted_next_perm h.same).symm⟩⟩

/-- The states of a row are load profiles with one total, within the gap. -/
theorem lcmTable_length_le (edd : EddList I jobs) :
    (states I (lcmTable I.m gap) jobs).length ≤ min I.m (I.n + 1) ^ gap := by
  refine length_profiles_le (sum := total I jobs) edd.identical.machines_pos states_nodup
    fun s mem => ?_
  have ⟨a, fits, _, same, sorted, within⟩ :=
    (lcmTable_exact I.m gap _).states_sound (lengthsIn_lengths edd.identical) edd mem
  have few := edd.distinct.length_le_of_subset fun j hj => List.mem_range.2 (edd.known j hj)
  rw [same.length_eq, same.sum_nat, same.countP_eq]
  exact ⟨length_loads, sum_loads fits.machine_lt, within,
    Nat.le_trans (busy_le fits.machine_lt) (by simpa using few), sorted⟩

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.thm8 : Statement.thm8 := by
  intro I identical gap wide
  have lengths := lengthsIn_lengths identical
  have enough : GapSuffices I gap := by
    by_cases paper : theorem8Gap I.lengths ≤ gap
    · exact (gapSuffices_theorem8Gap identical lengths).mono paper
    · exact (gapSuffices_quadraticGap identical lengths).mono (by omega)
  exact ⟨bestGuess_optimal (lcmTable_exact ..) identical lengths enough, length_guesses_le I _,
    fun _ guess _ =>
      lcmTable_length_le ((eddList_of_guess identical guess).sublist (List.take_sublist ..))⟩

/-- The hypotheses hold here with the gap 6, and the program needs all of it. -/
example :
    let I := Instance.ofJobs 2 [(2, 2), (2, 4), (2, 6), (3, 6), (3, 6)]
    I.Identical ∧ min (theorem8Gap I.lengths) (quadraticGap I.lengths) = 6 ∧
      value I (lcmProgram I 6) = 5 ∧ value I (lcmProgram I 5) = 4 := by decide +kernel

end Smdd
