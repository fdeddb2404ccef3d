import Smdd.Proofs.Exchanges.Lcm
import Smdd.Proofs.Exchanges.Swap
import Smdd.Proofs.Parallel.Runs
import Smdd.Statements.Exchanges
/-!
# Theorem 8's exchange

A and B are each shorter than lcm(P) (|P| + 1), since no job is longer than lcm(P). The two loads
are further apart than that. So A starts after the lower load, B ends before the higher, and any of
their subsets of one total length can change places.
-/
namespace Smdd.Parallel
variable {I : Instance} {a b : Nat → Nat} {P jobs A' B' : List Nat} {x : Excess}

theorem theorem8Gap_eq (P : List Nat) : theorem8Gap P = runLength P + lcmOf P := Nat.mul_succ ..

theorem runLength_pos (lengths : I.LengthsIn P) {j : Nat} (known : j < I.n) : 0 < runLength P :=
  Nat.mul_pos (lcmOf_pos lengths.1) (List.length_pos_of_mem (lengths.2 j known))

/-- Either j0 moves alone, or A, B and their subsets exist. -/
theorem exists_mayChangePlaces (edd : EddList I jobs) (lengths : I.LengthsIn P)
    (excess : FirstExcess I (theorem8Gap P) a jobs x) : ∃ A' B', MayChangePlaces I P a x A' B' := by
  by_cases little : load I a x.later x.i' < runLength P
  · exact ⟨_, _, .inr ⟨little, rfl, rfl⟩⟩
  have pos := runLength_pos lengths (edd.known _ excess.j0_mem)
  have apart := theorem8Gap_eq P ▸ excess.apart
  have ⟨A, runA⟩ := exists_shortest_suffix pos
    (show runLength P ≤ load I a x.upTo (a x.j0) by omega)
  have ⟨B, runB⟩ := exists_shortest_prefix pos (Nat.not_lt.1 little)
  have subset (run : List Nat) (part : run.Sublist jobs) (enough : runLength P ≤ total I run) :=
    exists_sublist_of_total (fun j hj => lengths.2 j (edd.known j (part.subset hj)))
      (fun _ => dvd_lcmOf) (Nat.lt_of_lt_of_le pos enough) enough
  have ⟨A', inA, totalA⟩ := subset A (runA.1.sublist.trans (excess.upTo_sublist _)) runA.2.1
  have ⟨B', inB, totalB⟩ := subset B (runB.1.sublist.trans (excess.later_sublist _)) runB.2.1
  exact ⟨A', B', .inl ⟨A, B, runA, runB, inA, inB, totalA, totalB⟩⟩

/-- Every choice that the exchange leaves open is a safe swap. -/
theorem MayChangePlaces.swappable (h : MayChangePlaces I P a x A' B') (edd : EddList I jobs)
    (lengths : I.LengthsIn P) (excess : FirstExcess I (theorem8Gap P) a jobs x) :
    ∃ kept A B rest, Swappable I a x kept A B rest A' B' := by
  have apart := theorem8Gap_eq P ▸ excess.apart
  have short : ∀ j ∈ jobs, I.p j ≤ lcmOf P := fun j hj => p_le_lcmOf lengths (edd.known j hj)
  rcases h with ⟨A, B, ⟨suffix, _, shortestA⟩, ⟨start, _, shortestB⟩, inA, inB, totalA, totalB⟩ |
    ⟨little, rfl, rfl⟩
  · have := total_le_tail fun j hj => short j ((excess.upTo_sublist _).subset (suffix.subset hj))
    have := total_le_dropLast fun j hj =>
      short j ((excess.later_sublist _).subset (start.subset hj))
    have ⟨kept, splitA⟩ := suffix
    have ⟨rest, splitB⟩ := start
    have : load I a x.upTo (a x.j0) = total I kept + total I A := by
      rw [load, ← splitA, total_append]
    exact ⟨kept, A, B, rest, {
      splitA := splitA.symm, splitB := splitB.symm, subsetA := inA, subsetB := inB
      shorter := by omega
      balanced := .inl (by omega)
      nonempty := fun empty => Nat.ne_of_lt (lcmOf_pos lengths.1) (empty ▸ totalA :)
      startsLate := by omega
      endsEarly := by omega }⟩
  · have := short _ excess.j0_mem
    exact ⟨_, _, _, _, swappable_alone (by omega) (by omega)⟩

theorem Theorem8Step.improves (step : Theorem8Step I P jobs a b) (edd : EddList I jobs)
    (lengths : I.LengthsIn P) (fits : Fits I a jobs) : Improves I jobs a b := by
  obtain ⟨x, A', B', excess, choice, rfl⟩ := step
  have ⟨_, _, _, _, swappable⟩ := choice.swappable edd lengths excess
  exact swappable.improves edd fits excess

theorem exists_theorem8Step (edd : EddList I jobs) (lengths : I.LengthsIn P)
    (excess : FirstExcess I (theorem8Gap P) a jobs x) : ∃ b, Theorem8Step I P jobs a b :=
  have ⟨A', B', choice⟩ := exists_mayChangePlaces edd lengths excess
  ⟨_, x, A', B', excess, choice, rfl⟩

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.thm8_exchange : Statement.thm8_exchange := by
  intro I P identical lengths a jobs onTime x excess
  have edd := onTime.eddList identical
  have fits := onTime.fits identical
  refine ⟨exists_mayChangePlaces edd lengths excess, fun A' B' choice => ?_⟩
  have ⟨_, _, _, _, swappable⟩ := choice.swappable edd lengths excess
  exact (swappable.sound edd fits excess).keepsAllOnTime edd fits

theorem Theorem.thm8_exchange_ends : Statement.thm8_exchange_ends := by
  intro I P identical lengths a jobs onTime
  have edd := onTime.eddList identical
  have fits := onTime.fits identical
  exact ⟨fun b step => (step.improves edd lengths fits).2,
    alwaysEnds_of_improves edd (fun _ _ fits step => step.improves edd lengths fits)
      (fun _ _ _ excess _ => exists_theorem8Step edd lengths excess) fits⟩

/-- The hypotheses of both theorems hold here, and subsets change places: job 2 with job 3. -/
example :
    let I := Instance.ofJobs 2 [(1, 1), (1, 2), (1, 3), (1, 3)]
    let x : Excess := ⟨[0, 1], 2, [3], 1⟩
    I.Identical ∧ I.LengthsIn [1] ∧ OnTimeInEddOrder I (· / 3) [0, 1, 2, 3] ∧
      FirstExcess I (theorem8Gap [1]) (· / 3) [0, 1, 2, 3] x ∧
      MayChangePlaces I [1] (· / 3) x [2] [3] :=
  ⟨by decide, by decide, by decide, by decide, .inl ⟨[2], [3], by decide⟩⟩

/-- Three unit jobs on machine 0 exceed the gap of 2, and machine 1 has no later job. -/
theorem Theorem.thm8_b_exists_as_printed : ¬Statement.thm8_b_exists_as_printed :=
  fun claim => absurd
    (claim (.ofJobs 2 [(1, 1), (1, 2), (1, 3)]) (by decide) (fun _ => 0) [0, 1, 2] (by decide)
      ⟨[0, 1], 2, [], 1⟩ (by decide))
    (by decide)

/-- A has the lengths 2, 2 and 1, and j0 is the last: a subset that holds it has an odd length. -/
theorem Theorem.thm8_subset_holds_j0 : ¬Statement.thm8_subset_holds_j0 := by
  intro claim
  let I := Instance.ofJobs 2 [(2, 2), (2, 4), (2, 6), (1, 7), (2, 7), (2, 7)]
  have ⟨A', subset, length, holds⟩ := claim I (by decide) (· / 4) [0, 1, 2, 3, 4, 5] (by decide)
    ⟨[0, 1, 2], 3, [4, 5], 1⟩ [1, 2, 3] [4, 5] (by decide) (by decide) (by decide)
  obtain ⟨long, last, rfl, inLong, inLast⟩ := (List.sublist_append_iff (r₁ := [1, 2])).1 subset
  obtain rfl | rfl : last = [] ∨ last = [3] := by simpa [List.sublist_cons_iff] using inLast
  · exact absurd (inLong.subset (List.append_nil long ▸ holds)) (by decide)
  · have alike : ∀ j ∈ [1, 2], I.p j = 2 := by decide
    rw [total_append, total_of_length fun j hj => alike j (inLong.subset hj)] at length
    rw [show total I [3] = 1 by decide, show lcmOf I.lengths = 2 by decide] at length
    omega

end Smdd
