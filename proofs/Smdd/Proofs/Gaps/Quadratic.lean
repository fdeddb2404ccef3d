import Smdd.Proofs.Exchanges.Swap
import Smdd.Proofs.Gaps.Cuts
import Smdd.Proofs.Parallel.Runs
import Smdd.Statements.Gaps
/-!
# A gap of L (L - 1) suffices

Suppose that after some job one load, `hi`, exceeds another, `lo`, by more than L (L - 1). The
earlier jobs of the high machine and the later jobs of the low one cut the time from `lo` to `hi`
into pieces of at most L. So they share a cut, or have blocks of one length. Swapping all that
follows the cut, or the blocks, improves the schedule, and that cannot go on for ever.
-/
namespace Smdd.Parallel
variable {I : Instance} {a : Nat → Nat} {jobs : List Nat} {L : Nat} {x : Excess}

/-- `t` is a boundary between jobs when they run back to back from `start`. -/
def Boundary (I : Instance) (start : Nat) (jobs : List Nat) (t : Int) : Prop :=
  ∃ run, run <+: jobs ∧ t = start + total I run

/-- Jobs no longer than `L` cut any window that they span into pieces of at most `L`. -/
theorem dense_boundary {start : Nat} {lo hi : Int} (pos : 0 < L) (short : ∀ j ∈ jobs, I.p j ≤ L)
    (starts : start ≤ lo) (lasts : hi < start + total I jobs + L) :
    Dense L (Boundary I start jobs) lo hi := fun t _ _ =>
  have ⟨run, isPrefix, _⟩ := exists_prefix_near (wanted := (t - start).toNat) pos short (by omega)
  ⟨_, ⟨run, isPrefix, rfl⟩, by omega⟩

/-- Where the boundaries of the two machines meet, a swap improves the schedule. -/
theorem exists_improves_of_meet {gap : Nat} (edd : EddList I jobs) (fits : Fits I a jobs)
    (excess : FirstExcess I gap a jobs x)
    (h : Meet (Boundary I 0 (queue a x.upTo (a x.j0)))
      (Boundary I (load I a x.upTo x.i') (queue a x.later x.i'))
      (load I a x.upTo x.i') (load I a x.upTo (a x.j0))) : ∃ b, Improves I jobs a b := by
  cases h with
  | shared t high low inside =>
    obtain ⟨kept, ⟨A, splitA⟩, rfl⟩ := high
    obtain ⟨B, ⟨rest, splitB⟩, common⟩ := low
    refine improves_of_common_end edd fits excess splitA.symm splitB.symm (by omega) (by omega) ?_
    rintro rfl
    rw [load.eq_1 _ _ _ (a x.j0), ← splitA, List.append_nil] at inside
    omega
  | blocks _ _ _ _ startA endA startB endB inside =>
    obtain ⟨kept, keptPrefix, rfl⟩ := startA
    obtain ⟨throughA, prefixA, rfl⟩ := endA
    obtain ⟨stays, staysPrefix, rfl⟩ := startB
    obtain ⟨B, prefixB, rfl⟩ := endB
    obtain ⟨A', rfl⟩ := exists_block (I := I) keptPrefix prefixA (by omega)
    obtain ⟨B', rfl⟩ := exists_block (I := I) staysPrefix prefixB (by omega)
    have ⟨afterA, splitA⟩ := prefixA
    have ⟨rest, splitB⟩ := prefixB
    rw [total_append, total_append] at inside
    have swappable : Swappable I a x kept (A' ++ afterA) (stays ++ B') rest A' B' := {
      splitA := by rw [← splitA, List.append_assoc]
      splitB := splitB.symm
      subsetA := List.sublist_append_left ..
      subsetB := List.sublist_append_right ..
      shorter := by omega
      balanced := .inl (by omega)
      nonempty := by rintro rfl; rw [total_nil] at inside; omega
      startsLate := by omega
      endsEarly := by rw [total_append]; omega }
    exact ⟨_, swappable.improves edd fits excess⟩

/-- A schedule whose gap exceeds L (L - 1) can be improved. -/
theorem exists_improves_of_quadratic (two : 2 ≤ L) (short : ∀ j ∈ jobs, I.p j ≤ L)
    (edd : EddList I jobs) (fits : Fits I a jobs) (excess : FirstExcess I (L * (L - 1)) a jobs x) :
    ∃ b, Improves I jobs a b := by
  have apart := excess.apart
  have : L * 1 ≤ L * (L - 1) := Nat.mul_le_mul_left L (by omega)
  have := short _ excess.j0_mem
  -- If the later jobs of the low machine stop well short of `hi`, then j0 moves alone.
  by_cases room :
    load I a x.upTo x.i' + I.p x.j0 + load I a x.later x.i' ≤ load I a x.upTo (a x.j0)
  · exact ⟨_, (swappable_alone (by omega) room).improves edd fits excess⟩
  refine exists_improves_of_meet edd fits excess <| meet two
    (dense_boundary (by omega) (fun j hj => short j ((excess.upTo_sublist _).subset hj))
      (by omega) (by rw [← load]; omega))
    (dense_boundary (by omega) (fun j hj => short j ((excess.later_sublist _).subset hj))
      (by omega) (by rw [← load]; omega))
    ⟨_, List.prefix_rfl, by simp [load]⟩ ⟨[], List.nil_prefix, rfl⟩ (by omega)

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.gap_quadratic : Statement.gap_quadratic := fun _ _ identical two short =>
  gapSuffices_of_improves identical fun _ _ _ edd =>
    exists_improves_of_quadratic two (fun j hj => short j (edd.known j hj)) edd

example :
    let I := Instance.ofJobs 2 [(2, 2), (3, 5), (3, 5)]
    let s : Schedule := [⟨2, 1, 1⟩, ⟨0, 0, 0⟩, ⟨1, 0, 2⟩]
    I.Identical ∧ (∀ j < I.n, I.p j ≤ 3) ∧ Feasible I s ∧ [0, 1, 2].Perm (s.map (·.job)) ∧
      InEddOrder I 0 [0, 1, 2] := by decide

end Smdd
