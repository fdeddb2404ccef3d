import Smdd.Proofs.Exchanges.Sound
/-!
# Why exchanges come to an end

List the start times in EDD order. In every exchange of this section the first job to change
machines starts earlier than it did, so the list falls lexicographically. A list of natural numbers
of a fixed length cannot fall for ever.
-/
namespace Smdd.Parallel
variable {I : Instance} {a b : Nat → Nat} {jobs : List Nat} {gap : Nat}

/-- The lexicographic order is well founded on lists of one length without negative items. -/
theorem lex_accessible (n : Nat) (l : List Int) :
    Acc (fun k l : List Int => k.length = n ∧ l.length = n ∧ (∀ x ∈ k, 0 ≤ x) ∧ k < l) l := by
  induction n generalizing l with
  | zero =>
    refine ⟨l, fun k ⟨_, empty, _, lt⟩ => ?_⟩
    exact absurd (List.length_eq_zero_iff.1 empty ▸ lt) (List.not_lt_nil k)
  | succ n ih =>
    obtain _ | ⟨head, tail⟩ := l
    · exact ⟨_, fun _ h => nomatch h.2.1⟩
    induction size : head.toNat using Nat.strongRecOn generalizing head tail with | _ _ lowerHead
    induction ih tail with | intro tail _ lowerTail
    refine ⟨_, fun k ⟨length, length', nonneg, lt⟩ => ?_⟩
    obtain _ | ⟨x, k⟩ := k
    · cases length
    have ⟨_, nonneg⟩ := List.forall_mem_cons.1 nonneg
    rcases List.cons_lt_cons_iff.1 lt with _ | ⟨rfl, tails⟩
    · exact lowerHead x.toNat (by omega) x k rfl
    · exact lowerTail k ⟨Nat.succ.inj length, Nat.succ.inj length', nonneg, tails⟩

/-- The start times of a fixed list of jobs cannot fall for ever. -/
theorem startTimes_wellFounded (I : Instance) (jobs : List Nat) :
    WellFounded fun b a => startTimes I b jobs < startTimes I a jobs := by
  refine Subrelation.wf (fun lt => ?_)
    (InvImage.wf (startTimes I · jobs) ⟨lex_accessible jobs.length⟩)
  exact ⟨by simp [startTimes], by simp [startTimes],
    List.forall_mem_map.2 fun _ hx => (mem_scheduleOf hx).2.2.1, lt⟩

/-- The start times up to a job do not depend on the jobs after it. -/
theorem startTimes_split (I : Instance) (a : Nat → Nat) (before : List Nat) (j : Nat)
    (after : List Nat) : ∃ rest, startTimes I a (before ++ j :: after) =
      startTimes I a before ++ (load I a before (a j) : Int) :: rest := by
  induction after using snoc_induction with
  | nil => exact ⟨[], by simp [startTimes, scheduleOf_snoc]⟩
  | snoc after k ih =>
    have ⟨rest, split⟩ := ih
    rw [← List.cons_append, ← List.append_assoc, startTimes, scheduleOf_snoc, List.map_append,
      ← startTimes, split, List.append_assoc]
    exact ⟨_, rfl⟩

/-- The start times fall if the first job to change machines goes to a lower load. -/
theorem startTimes_lt {before after : List Nat} {j : Nat} (agree : ∀ k ∈ before, b k = a k)
    (lower : load I a before (b j) < load I a before (a j)) :
    startTimes I b (before ++ j :: after) < startTimes I a (before ++ j :: after) := by
  have ⟨_, new⟩ := startTimes_split I b before j after
  have ⟨_, old⟩ := startTimes_split I a before j after
  rw [new, old, startTimes, scheduleOf_congr agree, load_congr agree]
  exact List.append_left_lt (List.cons_lt_cons_iff.2 (.inl (Int.ofNat_lt.2 lower)))

/-- `b` is on time like `a`, and has lexicographically lower start times. -/
def Improves (I : Instance) (jobs : List Nat) (a b : Nat → Nat) : Prop :=
  Fits I b jobs ∧ startTimes I b jobs < startTimes I a jobs

/-- Among the jobs `upTo`, let those on i′ stay, and let those on i be `kept ++ run`, where `kept`
stay and outlast the load of i′. If a job of `run` goes to i′, the exchange is an improvement. -/
theorem Exchange.Sound.improves {e : Exchange} {upTo later kept run : List Nat}
    (h : e.Sound I a (upTo ++ later)) (edd : EddList I (upTo ++ later))
    (fits : Fits I a (upTo ++ later)) (split : Parallel.queue a upTo e.i = kept ++ run)
    (stay : kept ⊆ e.onI) (stay' : Parallel.queue a upTo e.i' ⊆ e.onI')
    (moves : ∃ j ∈ run, j ∈ e.onI') (lower : load I a upTo e.i' < total I kept) :
    Improves I (upTo ++ later) a (e.assignment a) := by
  refine ⟨h.fits edd fits, ?_⟩
  have changes : ∀ j ∈ upTo, e.assignment a j ≠ a j ↔ a j = e.i ∧ j ∈ e.onI' := fun j hj => by
    have := h.mem_iff (j := j)
    have := h.disjoint (j := j) edd
    have := h.machines.2.2
    have := fun on => stay' (mem_queue.2 ⟨hj, on⟩)
    clear stay stay' moves split lower
    grind [Exchange.assignment]
  -- Let `j` be the first job that changes machines.
  obtain ⟨j, first⟩ : ∃ j, upTo.find? (fun j => e.assignment a j ≠ a j) = some j := by
    have ⟨j, inRun, moved⟩ := moves
    have ⟨hj, on⟩ := mem_queue.1 (split ▸ List.mem_append_right kept inRun)
    exact Option.isSome_iff_exists.1 <|
      List.find?_isSome.2 ⟨j, hj, decide_eq_true ((changes j hj).2 ⟨on, moved⟩)⟩
  obtain ⟨changed, before, after, rfl, agree⟩ := List.find?_eq_some_iff_append.1 first
  have ⟨on, moved⟩ := (changes j (by simp)).1 (of_decide_eq_true changed)
  have gone : j ∉ e.onI := fun stays => h.disjoint edd ⟨stays, moved⟩
  -- It is not one of `kept`, so it started after all of them.
  have late : total I kept ≤ load I a before e.i := by
    rw [queue_append, queue_cons, if_pos on] at split
    rcases List.append_eq_append_iff.1 split with ⟨_ | ⟨k, _⟩, rfl, rest⟩ | ⟨_, eq, _⟩
    · simp [load]
    · exact absurd (stay (by simp [(List.cons.inj rest).1])) gone
    · simp [load, eq]
  rw [List.append_assoc]
  refine startTimes_lt (by simpa using agree) ?_
  rw [load_append] at lower
  rw [on, Exchange.assignment, if_neg gone, if_pos moved]
  omega

/-- A gap that is not kept is first exceeded somewhere, and then above a least loaded machine. -/
theorem exists_firstExcess (wide : ¬KeepsGap I gap a jobs) :
    ∃ x, FirstExcess I gap a jobs x ∧ x.LeastLoaded I a := by
  induction jobs using snoc_induction with
  | nil => exact absurd keepsGap_nil wide
  | snoc jobs j ih =>
    by_cases kept : KeepsGap I gap a jobs
    · have wide : ¬Within gap (loads I a (jobs ++ [j])) := fun h => wide (keepsGap_snoc.2 ⟨kept, h⟩)
      simp only [within_loads, Classical.not_forall, Nat.not_le] at wide
      have ⟨high, hhigh, low, hlow, apart⟩ := wide
      have ⟨i', hi', least⟩ := exists_least (load I a (jobs ++ [j])) (Nat.zero_lt_of_lt hlow)
      -- Only the machine of `j` has risen, so that is the high one.
      obtain rfl : a j = high := Decidable.byContradiction fun other => by
        have := within_loads.1 kept.within high hhigh low hlow
        rw [load_snoc (i := high), if_neg other, load_append] at apart
        omega
      refine ⟨⟨jobs, j, [], i'⟩, ⟨by simp [Excess.upTo], kept, hi', ?_⟩, least⟩
      exact Nat.lt_of_le_of_lt (Nat.add_le_add_right (least low hlow) gap) apart
    · obtain ⟨x, ⟨rfl, excess⟩, least⟩ := ih kept
      exact ⟨{ x with later := x.later ++ [j] }, ⟨List.append_assoc .., excess⟩, least⟩

/-- If every step is an improvement, and one can be taken whenever the gap is exceeded, then the
steps end with all jobs on time and the gap kept. -/
theorem alwaysEnds_of_improves {step : (Nat → Nat) → (Nat → Nat) → Prop} (edd : EddList I jobs)
    (improves : ∀ a b, Fits I a jobs → step a b → Improves I jobs a b)
    (applies : ∀ a x, Fits I a jobs → FirstExcess I gap a jobs x → x.LeastLoaded I a →
      ∃ b, step a b)
    (fits : Fits I a jobs) :
    AlwaysEnds step (fun b => OnTimeInEddOrder I b jobs ∧ KeepsGap I gap b jobs) a := by
  induction a using (startTimes_wellFounded I jobs).induction with | _ a ih
  refine ⟨a, fun stuck => ⟨⟨edd.sorted, fits.feasible edd⟩, ?_⟩, fun b next => ?_⟩
  · refine Decidable.byContradiction fun wide => ?_
    have ⟨x, excess, least⟩ := exists_firstExcess wide
    have ⟨b, next⟩ := applies a x fits excess least
    exact stuck b next
  · have ⟨onTime, lower⟩ := improves a b fits next
    exact ih b lower onTime

/-- Steps that always end reach the goal somewhere. -/
theorem AlwaysEnds.exists_goal {α : Type} {step : α → α → Prop} {goal : α → Prop} {start : α}
    (h : AlwaysEnds step goal start) : ∃ last, goal last := by
  induction h with | intro x stuck _ ih
  by_cases more : ∃ y, step x y
  · exact more.elim ih
  · exact ⟨x, stuck fun y next => more ⟨y, next⟩⟩

/-- A gap suffices if every schedule that exceeds it can be improved. -/
theorem gapSuffices_of_improves (identical : I.Identical)
    (improves : ∀ a jobs x, EddList I jobs → Fits I a jobs → FirstExcess I gap a jobs x →
      ∃ b, Improves I jobs a b) : GapSuffices I gap := by
  intro s jobs feasible same sorted
  have edd := EddList.of_feasible identical feasible same sorted
  have ⟨a, fits⟩ := edd.exists_fits feasible same.subset
  have ⟨b, onTime, kept⟩ := AlwaysEnds.exists_goal <| alwaysEnds_of_improves edd (fun _ _ _ => id)
    (fun a x fits excess _ => improves a jobs x edd fits excess) fits
  exact ⟨b, onTime.2, kept⟩

end Smdd.Parallel
