import Smdd.Proofs.Exchanges.Excess
/-!
# Swapping earlier jobs of a high machine with later jobs of a low one

Just after j0, let machine i have load `hi` and machine i′ load `lo`. Jobs of i that start after
`lo` only gain by moving to i′. Later jobs are due no earlier than `hi`, so they may run anywhere
before it. These two facts make each swap below an improvement.
-/
namespace Smdd.Parallel
variable {I : Instance} {a : Nat → Nat} {jobs : List Nat} {gap : Nat} {x : Excess}

/-- Subsets `A'` and `B'` that can change places. Up to j0, machine i runs `kept ++ A`; after j0,
machine i′ runs `B ++ rest`. -/
structure Swappable (I : Instance) (a : Nat → Nat) (x : Excess) (kept A B rest A' B' : List Nat) :
    Prop where
  splitA : queue a x.upTo (a x.j0) = kept ++ A
  splitB : queue a x.later x.i' = B ++ rest
  subsetA : A'.Sublist A
  subsetB : B'.Sublist B
  /-- The later jobs on i are not delayed, -/
  shorter : total I B' ≤ total I A'
  /-- nor are those of `rest`. -/
  balanced : total I B' = total I A' ∨ rest = []
  nonempty : A' ≠ []
  /-- `A` starts after `lo`. -/
  startsLate : load I a x.upTo x.i' < total I kept
  /-- `A'` and what is left of `B` end on i′ by `hi`. -/
  endsEarly : load I a x.upTo x.i' + total I A' + total I B ≤ load I a x.upTo (a x.j0) + total I B'

namespace Swappable
variable {kept A B rest A' B' : List Nat}

/-- The swap keeps every job, and keeps it on time. -/
theorem sound (h : Swappable I a x kept A B rest A' B') (edd : EddList I jobs)
    (fits : Fits I a jobs) (excess : FirstExcess I gap a jobs x) :
    (swapSubsets a x A' B').Sound I a jobs := by
  have machines := excess.machines fits
  have distinctB := edd.distinct.sublist (excess.later_sublist x.i')
  have inA : A'.Sublist (queue a x.upTo (a x.j0)) := h.splitA ▸ h.subsetA.trans (by simp)
  have inB : B.Sublist (queue a x.later x.i') := by simp [h.splitB]
  have permA := filter_not_mem_append_perm (edd.distinct.sublist (excess.upTo_sublist _)) inA
  have permB := filter_not_mem_append_perm distinctB (h.subsetB.trans inB)
  have totalA := total_perm (I := I) permA
  have totalB := total_perm (I := I) (filter_not_mem_append_perm (distinctB.sublist inB) h.subsetB)
  rw [total_append] at totalA totalB
  obtain rfl := excess.1
  have due : ∀ j ∈ B, load I a x.upTo (a x.j0) ≤ I.d j :=
    fun j hj => fits.left.load_le_due edd _ (mem_queue.1 (inB.subset hj)).1
  have ⟨_, _, _, _, shorter, balanced, _, startsLate, endsEarly⟩ := h
  unfold load at startsLate endsEarly due
  refine ⟨machines, List.perm_iff_count.2 fun j => ?_, ?_, ?_⟩
  · have countA := permA.count_eq j
    have countB := permB.count_eq j
    simp only [swapSubsets, queue_append, List.count_append] at countA countB ⊢
    omega
  · simp only [swapSubsets, onTimeFrom_append, total_append, Nat.zero_add]
    exact ⟨⟨(fits.left.onTime _).sublist List.filter_sublist,
      onTimeFrom_of_due (fun j hj => due j (h.subsetB.subset hj)) (by omega)⟩,
      (fits.right _).earlier (by unfold load; omega)⟩
  · have onTimeA := (onTimeFrom_append.1 (h.splitA ▸ fits.left.onTime _)).2
    have onTimeRest := (onTimeFrom_append.1 (h.splitB ▸ fits.right _)).2
    simp only [swapSubsets, h.splitB, List.filter_append, onTimeFrom_append, total_append,
      Nat.zero_add]
    refine ⟨⟨fits.left.onTime _, (onTimeA.sublist h.subsetA).earlier (by omega)⟩,
      onTimeFrom_of_due (fun j hj => due j (List.mem_filter.1 hj).1) (by omega), ?_⟩
    rcases balanced with balanced | rfl
    · exact (onTimeRest.sublist List.filter_sublist).earlier (by unfold load; omega)
    · trivial

/-- The first job of `A'` is the first to move, and it starts earlier. -/
theorem improves (h : Swappable I a x kept A B rest A' B') (edd : EddList I jobs)
    (fits : Fits I a jobs) (excess : FirstExcess I gap a jobs x) :
    Improves I jobs a ((swapSubsets a x A' B').assignment a) := by
  have sound := h.sound edd fits excess
  have distinct := h.splitA ▸ edd.distinct.sublist (excess.upTo_sublist (a x.j0))
  have ⟨j, moved⟩ := List.exists_mem_of_ne_nil _ h.nonempty
  obtain rfl := excess.1
  refine sound.improves edd fits h.splitA (fun k hk => ?_) (by simp [swapSubsets])
    ⟨j, h.subsetA.subset moved, by simp [swapSubsets, moved]⟩ h.startsLate
  have : k ∉ A' := fun hA => (List.nodup_append.1 distinct).2.2 k hk k (h.subsetA.subset hA) rfl
  simp [swapSubsets, h.splitA, hk, this]

end Swappable

/-- j0 can move alone if it and all the later jobs of i′ fit between `lo` and `hi`. -/
theorem swappable_alone (startsLate : load I a x.upTo x.i' + I.p x.j0 < load I a x.upTo (a x.j0))
    (room : load I a x.upTo x.i' + I.p x.j0 + load I a x.later x.i' ≤ load I a x.upTo (a x.j0)) :
    Swappable I a x (queue a x.earlier (a x.j0)) [x.j0] (queue a x.later x.i') [] [x.j0] [] where
  splitA := x.queue_upTo a
  splitB := (List.append_nil _).symm
  subsetA := .refl _
  subsetB := List.nil_sublist _
  shorter := Nat.zero_le _
  balanced := .inr rfl
  nonempty := nofun
  startsLate := Nat.lt_of_add_lt_add_right (x.load_upTo I a ▸ startsLate)
  endsEarly := room

/-- If both machines end a job at one time strictly between `lo` and `hi`, they can swap all that
follows it. No job starts at another time until the queues are sorted. -/
theorem improves_of_common_end {kept A B rest : List Nat} (edd : EddList I jobs)
    (fits : Fits I a jobs) (excess : FirstExcess I gap a jobs x)
    (splitA : queue a x.upTo (a x.j0) = kept ++ A) (splitB : queue a x.later x.i' = B ++ rest)
    (common : total I kept = load I a x.upTo x.i' + total I B) (afterLo : 0 < total I B)
    (beforeHi : A ≠ []) : ∃ b, Improves I jobs a b := by
  have machines := excess.machines fits
  obtain rfl := excess.1
  have high := fits.onTime (a x.j0)
  have low := fits.onTime x.i'
  let e : Exchange :=
    ⟨a x.j0, x.i', kept ++ rest, queue a x.upTo x.i' ++ B ++ (A ++ queue a x.later (a x.j0))⟩
  have sound : e.Sound I a (x.upTo ++ x.later) := by
    rw [queue_append, splitA, List.append_assoc, onTimeFrom_append] at high
    rw [queue_append, splitB, ← List.append_assoc, onTimeFrom_append] at low
    rw [load, ← total_append] at common
    refine ⟨machines, List.perm_iff_count.2 fun j => ?_,
      onTimeFrom_append.2 ⟨high.1, common ▸ low.2⟩, onTimeFrom_append.2 ⟨low.1, common ▸ high.2⟩⟩
    simp only [e, queue_append, splitA, splitB, List.count_append]
    omega
  have ⟨j, moved⟩ := List.exists_mem_of_ne_nil _ beforeHi
  exact ⟨_, sound.improves edd fits splitA (by simp [e]) (by simp [e])
    ⟨j, moved, by simp [e, moved]⟩ (by simp only [e]; omega)⟩

end Smdd.Parallel
