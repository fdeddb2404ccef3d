import Smdd.Proofs.Common.BruteForce
import Smdd.Proofs.Common.Edd
import Smdd.Proofs.Parallel.Fits
/-!
# From queues to schedules, and back

Queues that are on time make a feasible schedule. Conversely, by the EDD lemma, the machines of any
feasible schedule are on time with their jobs in EDD order.
-/
namespace Smdd
variable {I : Instance} {s t : Schedule} {i j : Nat}

namespace Instance.Identical

theorem machines_pos (h : I.Identical) : 0 < I.m := h.1.1

theorem length_eq (h : I.Identical) (hi : i < I.m) (hj : j < I.n) : I.length i j = I.p j := by
  have := (h.1.2 0 h.machines_pos j hj).1
  rw [h.2.2.2.1 i hi j hj, Instance.p]
  omega

theorem p_pos (h : I.Identical) (hj : j < I.n) : 0 < I.p j :=
  Int.natCast_pos.1 (h.length_eq h.machines_pos hj ▸ (h.1.2 0 h.machines_pos j hj).1)

theorem dueDate_eq (h : I.Identical) (hi : i < I.m) (hj : j < I.n) :
    I.dueDate i j = I.dueDate 0 j := congrArg (·.getD 0) (h.2.2.2.2 i hi j hj)

/-- On identical machines, being on time is a matter of p_j and d_j. -/
theorem onTime_iff (h : I.Identical) {x : Placement} :
    OnTime I x ↔ x.job < I.n ∧ x.machine < I.m ∧ 0 ≤ x.start ∧ x.start + I.p x.job ≤ I.d x.job := by
  rw [Smdd.onTime_iff h.1]
  refine and_congr_right fun hj => and_congr_right fun hi => ?_
  have := h.p_pos hj
  rw [h.2.1.earliest hi hj, h.length_eq hi hj, h.dueDate_eq hi hj, Instance.d]
  omega

/-- A feasible schedule with as many jobs as an optimal one is optimal. -/
theorem optimal_of_length_le (h : I.Identical) (best : Optimal I s) (feasible : Feasible I t)
    (le : s.length ≤ t.length) : Optimal I t := by
  refine ⟨feasible, fun other hother => Int.le_trans (best.2 other hother) ?_⟩
  rw [best.1.value_eq_length h.2.2.1, feasible.value_eq_length h.2.2.1]
  omega

end Instance.Identical

namespace Parallel
variable {a : Nat → Nat} {jobs : List Nat}

/-- Queues that are on time make a feasible schedule. -/
theorem Fits.feasible (h : Fits I a jobs) (edd : EddList I jobs) :
    Feasible I (scheduleOf I a jobs) := by
  induction jobs using snoc_induction with
  | nil => exact .nil
  | snoc jobs j ih =>
    have ⟨earlier, machine, due⟩ := fits_snoc.1 h
    have onTime : OnTime I ⟨j, a j, load I a jobs (a j)⟩ :=
      edd.identical.onTime_iff.2 ⟨edd.known j (by simp), machine, by dsimp only; omega⟩
    rw [scheduleOf_snoc]
    refine feasible_append.2 ⟨ih earlier edd.left, feasible_cons.2 ⟨onTime, nofun, .nil⟩, ?_⟩
    simp only [List.forall_mem_singleton]
    intro x hx
    have ⟨mem, _, _, ends⟩ := mem_scheduleOf hx
    refine ⟨(List.nodup_append.1 edd.distinct).2.2 _ mem j (by simp), fun same => .inl ?_⟩
    rw [Placement.completion, same, edd.identical.length_eq machine (edd.left.known _ mem)]
    rwa [same] at ends

/-- Jobs that a feasible schedule runs fit on the same machines in EDD order. -/
theorem EddList.fits (edd : EddList I jobs) (feasible : Feasible I s)
    (runs : ∀ j ∈ jobs, ∃ x ∈ s, x.job = j ∧ x.machine = a j) : Fits I a jobs := by
  induction jobs using snoc_induction with
  | nil => exact .nil
  | snoc jobs j ih =>
    have machine : a j < I.m :=
      have ⟨x, hx, _, on⟩ := runs j (by simp)
      on ▸ (feasible.1 x hx).machine_lt
    refine fits_snoc.2 ⟨ih edd.left (List.forall_mem_append.1 runs).1, machine, ?_⟩
    -- The jobs of this machine up to `j` all run in `s` between 0 and the due date of `j`.
    have mine := edd.sublist (queue_sublist (a := a) (i := a j))
    have demand := (feasible.onMachine (a j)).demand_le (T := I.d j) edd.identical.1
      (fun _ hx => (mem_onMachine.1 hx).2) mine.distinct
      (fun k hk =>
        have ⟨x, hx, job, on⟩ := runs k (mem_queue.1 hk).1
        List.mem_map.2 ⟨x, mem_onMachine.2 ⟨hx, on.trans (mem_queue.1 hk).2⟩, job⟩)
      (Int.natCast_nonneg _)
      (fun k hk => by
        have : I.d k ≤ I.d j := (List.mem_append.1 (mem_queue.1 hk).1).elim
          (edd.due_le · List.mem_cons_self) (by simp +contextual)
        rw [edd.identical.dueDate_eq machine (mine.known k hk)]
        simp only [Instance.d] at this ⊢
        omega)
    have cast : ∀ l : List Nat, (l.map fun k => (I.p k : Int)).sum = total I l := fun l => by
      induction l <;> simp [*]
    rw [sum_map_congr fun k hk => edd.identical.length_eq machine (mine.known k hk), cast,
      ← load, load_snoc, if_pos rfl] at demand
    omega

/-- In EDD order the two forms of feasibility agree. -/
theorem EddList.feasible_iff (edd : EddList I jobs) :
    Feasible I (scheduleOf I a jobs) ↔ Fits I a jobs := by
  refine ⟨fun feasible => edd.fits feasible fun j hj => ?_, (·.feasible edd)⟩
  rw [← scheduleOf_jobs (I := I) (a := a) (jobs := jobs)] at hj
  obtain ⟨x, hx, rfl⟩ := List.mem_map.1 hj
  exact ⟨x, hx, rfl, (mem_scheduleOf hx).2.1⟩

/-- Jobs that a feasible schedule runs fit in EDD order under some assignment. -/
theorem EddList.exists_fits (edd : EddList I jobs) (feasible : Feasible I s)
    (runs : jobs ⊆ s.map (·.job)) : ∃ a, Fits I a jobs := by
  have machine : ∀ j, ∃ i, j ∈ jobs → ∃ x ∈ s, x.job = j ∧ x.machine = i := fun j => by
    by_cases hj : j ∈ jobs
    · have ⟨x, hx, job⟩ := List.mem_map.1 (runs hj)
      exact ⟨x.machine, fun _ => ⟨x, hx, job, rfl⟩⟩
    · exact ⟨0, (absurd · hj)⟩
  have ⟨a, ha⟩ := Classical.axiomOfChoice machine
  exact ⟨a, edd.fits feasible ha⟩

theorem EddList.of_feasible (identical : I.Identical) (feasible : Feasible I s)
    (same : jobs.Perm (s.map (·.job))) (sorted : InEddOrder I 0 jobs) : EddList I jobs :=
  ⟨identical, same.nodup_iff.2 feasible.jobs_nodup,
    fun _ hj => List.mem_range.1 (feasible.jobs_subset (same.subset hj)), sorted⟩

/-- The jobs of a feasible schedule, picked out of an order of all the jobs. -/
theorem IsEddOrder.filter_perm {order : List Nat} (h : IsEddOrder I order)
    (feasible : Feasible I s) : (order.filter (· ∈ s.map (·.job))).Perm (s.map (·.job)) := by
  refine (List.perm_ext_iff_of_nodup ((h.1.nodup_iff.2 List.nodup_range).filter _)
    feasible.jobs_nodup).2 fun j => ?_
  rw [List.mem_filter, decide_eq_true_eq]
  exact ⟨(·.2), fun hj => ⟨h.1.symm.subset (feasible.jobs_subset hj), hj⟩⟩

/-- A queue that is on time, as a feasible schedule for one machine. -/
theorem OnTimeFrom.feasible {start : Nat} (h : OnTimeFrom I start jobs) (identical : I.Identical)
    (hi : i < I.m) (distinct : jobs.Nodup) (known : ∀ j ∈ jobs, j < I.n) :
    Feasible I (runInOrder I i start jobs) := by
  refine feasible_runInOrder identical.1 distinct ?_
  clear distinct
  induction jobs generalizing start with
  | nil => nofun
  | cons j jobs ih =>
    have ⟨hj, rest⟩ := List.forall_mem_cons.1 known
    have := h.1
    rw [runInOrder, identical.2.1.earliest hi hj, Int.max_eq_left (Int.natCast_nonneg _),
      identical.length_eq hi hj]
    exact List.forall_mem_cons.2
      ⟨identical.onTime_iff.2 ⟨hj, hi, by dsimp only; omega⟩, ih h.2 rest⟩

/-- The lengths that occur are a set P for the instance. -/
theorem lengthsIn_lengths (identical : I.Identical) : I.LengthsIn I.lengths := by
  simp only [Instance.LengthsIn, Instance.lengths, List.mem_eraseDups, List.forall_mem_map]
  exact ⟨fun j hj => identical.p_pos (List.mem_range.1 hj),
    fun j hj => List.mem_map_of_mem (List.mem_range.2 hj)⟩

end Parallel
end Smdd
