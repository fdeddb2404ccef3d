import Smdd.Proofs.Common.Representatives
import Smdd.Proofs.OneTwoFit.Blocks
import Smdd.Proofs.OneTwoFit.Necessary
import Smdd.Proofs.OneTwoFit.Recurrence
/-!
# Jobs that pass the test on Y fit

Reserve blocks so that Y_t of them end by time t. There are at least A_t of those, and at least B_t
free cells before t. So each 2-job gets a block of its own in time, and each 1-job a cell.
-/
namespace Smdd.OneTwoFit
open List Counting
variable {I : Instance} {Y : Nat → Int}

/-- The due date of a job, or 0 if that is negative. -/
def deadline (I : Instance) (j : Nat) : Nat := (I.dueDate 0 j).toNat

/-- The jobs of length `p`. -/
def ofLength (I : Instance) (p : Int) : List Nat := (range I.n).filter (I.length 0 · = p)

theorem mem_ofLength {p : Int} {j : Nat} : j ∈ ofLength I p ↔ j < I.n ∧ I.length 0 j = p := by
  simp [ofLength]

theorem countP_ofLength (p : Int) (t : Nat) :
    (ofLength I p).countP (deadline I · ≤ t) = dueBy I p t := by
  rw [ofLength, countP_filter]
  exact countP_congr fun j _ => by simp [deadline, and_comm]

/-- Jobs of length `p` that end by their deadlines and do not overlap are a feasible schedule. -/
theorem feasible_ofLength (applies : Applies I) {p : Nat} (machine start : Nat → Nat)
    (onTime : ∀ j ∈ ofLength I p, machine j < I.m ∧ start j + p ≤ deadline I j)
    (apart : ∀ j ∈ ofLength I p, ∀ k ∈ ofLength I p, j ≠ k → machine j = machine k →
      start j + p ≤ start k ∨ start k + p ≤ start j) :
    Feasible I ((ofLength I p).map fun j => ⟨j, machine j, start j⟩) := by
  have length : ∀ j ∈ ofLength I p, I.length (machine j) j = p := fun j hj =>
    (applies.length_eq (onTime j hj).1 (mem_ofLength.1 hj).1).trans (mem_ofLength.1 hj).2
  refine ⟨forall_mem_map.2 fun j hj => ?_, pairwise_map.2 ((nodup_range.filter _).imp_of_mem ?_)⟩
  · have ⟨hi, ends⟩ := onTime j hj
    have known := (mem_ofLength.1 hj).1
    have := (applies.1.2 _ hi j known).1
    have := length j hj
    simp only [deadline] at ends
    simp only [onTime_iff applies.1, applies.2.1.earliest hi known, applies.dueDate_eq hi known]
    omega
  · intro j k hj hk ne
    have := apart j hj k hk ne
    simp only [Compatible, Placement.completion, length j hj, length k hk]
    omega

/-- If each 2-job has a block and each 1-job a free cell, in time, then all the jobs fit. -/
theorem allFit_of_blocks (applies : Applies I) (B : Blocks) (machines : B.m = I.m)
    {block : Nat → Nat} {cell : Nat → Nat × Nat}
    (twos : Represents (fun t => range (B.y t)) (deadline I) (ofLength I 2) block)
    (ones : Represents B.free (deadline I) (ofLength I 1) cell) : AllFit I := by
  have inTime := fun j hj => mem_range.1 (twos.mem j hj)
  have long := feasible_ofLength applies (p := 2) (block · % B.m) (fun j => B.finish (block j) - 2)
    (fun j hj => by
      have := B.two_le_finish (inTime j hj)
      have := (B.first (inTime j hj)).2
      exact ⟨machines ▸ Nat.mod_lt _ (machines ▸ applies.1.1), by omega⟩)
    (fun j hj k hk ne same => by
      have := mt (twos.injective j hj k hk) ne
      have := B.two_le_finish (inTime j hj)
      have := B.two_le_finish (inTime k hk)
      have := (B.apart (inTime k hk) · same)
      have := (B.apart (inTime j hj) · same.symm)
      omega)
  have short := feasible_ofLength applies (p := 1) (fun j => (cell j).1) (fun j => (cell j).2)
    (fun j hj => machines ▸ B.bounds_of_free (ones.mem j hj))
    (fun j hj k hk ne same => by
      have := mt (fun h => ones.injective j hj k hk (Prod.ext same h)) ne
      omega)
  refine ⟨_, feasible_append.2 ⟨long, short, ?_⟩, ?_⟩
  · refine forall_mem_map.2 fun j hj => forall_mem_map.2 fun k hk => ?_
    have ⟨knownJ, two⟩ := mem_ofLength.1 hj
    have ⟨knownK, one⟩ := mem_ofLength.1 hk
    refine ⟨fun (same : j = k) => by subst same; omega, fun (same : _ = (cell k).1) => ?_⟩
    have hi := machines ▸ (B.bounds_of_free (ones.mem k hk)).1
    have := B.apart_of_free (ones.mem k hk) (inTime j hj) same
    have := B.two_le_finish (inTime j hj)
    dsimp only at same
    simp only [Placement.completion, same, applies.length_eq hi knownJ, applies.length_eq hi knownK]
    omega
  · have split := length_eq_countP_add_countP (I.length 0 · = 2) (l := range I.n)
    rw [countP_congr (p := fun j => ¬decide (I.length 0 j = 2)) (q := (I.length 0 · = 1))
      fun j hj => by have := applies.2.2.2.2 j (mem_range.1 hj); simp; omega] at split
    simpa [ofLength, countP_eq_length_filter] using split.symm

theorem RecurrenceTest.allFit (test : RecurrenceTest I Y) (applies : Applies I)
    (recurrence : IsRecurrence I Y) : AllFit I := by
  obtain ⟨finish, first⟩ := Classical.axiomOfChoice (exists_first fun t => (Y t).toNat)
  let B : Blocks := {
    m := I.m, y := fun t => (Y t).toNat, finish, first := first _ _
    none_early := by rw [test.2.1]; rfl
    mono := fun le => Int.toNat_le_toNat (recurrence.mono le)
    rate := fun t => by have := recurrence.1 t; omega }
  obtain ⟨block, twos⟩ := exists_represents (options := fun t => range (B.y t)) (due := deadline I)
    (ofLength I 2) (fun _ => nodup_range) fun t => by
      have := recurrence.1 t
      simp only [countP_ofLength, length_range, B]
      omega
  obtain ⟨cell, ones⟩ := exists_represents (options := B.free) (due := deadline I)
    (ofLength I 1) (fun t => (B.nodup_cells t).filter _) fun t => by
      have : I.m * t ≤ (B.free t).length + (Y t).toNat + (Y (t + 1)).toNat := B.length_free t
      have room := test.2.2 t
      have := recurrence.1 t
      have := recurrence.le_succ t
      rw [← Int.natCast_mul] at room
      rw [countP_ofLength]
      omega
  exact allFit_of_blocks applies B rfl twos ones

end Smdd.OneTwoFit
