import Smdd.Definitions.Exchanges
import Smdd.Proofs.Parallel.Feasibility
/-!
# Any exchange between two machines

If two machines share out their jobs anew and both new queues are on time, the whole schedule is.
By the EDD lemma it stays so when the queues are sorted.
-/
namespace Smdd.Parallel
variable {I : Instance} {a : Nat → Nat} {jobs : List Nat} {e : Exchange} {c j : Nat}

theorem OnTimeInEddOrder.eddList (h : OnTimeInEddOrder I a jobs) (identical : I.Identical) :
    EddList I jobs := .of_feasible identical h.2 (by rw [scheduleOf_jobs]) h.1

theorem OnTimeInEddOrder.fits (h : OnTimeInEddOrder I a jobs) (identical : I.Identical) :
    Fits I a jobs := (h.eddList identical).feasible_iff.1 h.2

/-- The two new queues hold the jobs of the two old ones, and are on time. -/
structure Exchange.Sound (I : Instance) (e : Exchange) (a : Nat → Nat) (jobs : List Nat) :
    Prop where
  machines : e.i < I.m ∧ e.i' < I.m ∧ e.i ≠ e.i'
  same : (e.onI ++ e.onI').Perm (Parallel.queue a jobs e.i ++ Parallel.queue a jobs e.i')
  onTime : OnTimeFrom I 0 e.onI
  onTime' : OnTimeFrom I 0 e.onI'

namespace Exchange.Sound

theorem distinct (h : e.Sound I a jobs) (edd : EddList I jobs) : (e.onI ++ e.onI').Nodup :=
  h.same.nodup_iff.2 <| List.nodup_append.2 ⟨edd.distinct.filter _, edd.distinct.filter _,
    fun _ hj _ hk eq => h.machines.2.2 ((mem_queue.1 hj).2 ▸ eq ▸ (mem_queue.1 hk).2)⟩

theorem mem_iff (h : e.Sound I a jobs) :
    j ∈ e.onI ∨ j ∈ e.onI' ↔ j ∈ jobs ∧ (a j = e.i ∨ a j = e.i') := by
  simpa [and_or_left] using h.same.mem_iff (a := j)

theorem disjoint (h : e.Sound I a jobs) (edd : EddList I jobs) : ¬(j ∈ e.onI ∧ j ∈ e.onI') :=
  fun ⟨left, right⟩ => (List.nodup_append.1 (h.distinct edd)).2.2 j left j right rfl

/-- The new queues and the new assignment say the same. -/
theorem mem_queue_iff (h : e.Sound I a jobs) (edd : EddList I jobs) :
    j ∈ e.queue a jobs c ↔ j ∈ jobs ∧ e.assignment a j = c := by
  have := h.mem_iff (j := j)
  have := h.disjoint (j := j) edd
  have := h.machines.2.2
  grind [Exchange.queue, Exchange.assignment, mem_queue]

/-- The new queues, run as they are, make a feasible schedule. -/
theorem feasible (h : e.Sound I a jobs) (edd : EddList I jobs) (fits : Fits I a jobs) :
    Feasible I (e.schedule I a jobs) := by
  have queues : ∀ c, (e.queue a jobs c).Nodup ∧ OnTimeFrom I 0 (e.queue a jobs c) := fun c => by
    have ⟨left, right, _⟩ := List.nodup_append.1 (h.distinct edd)
    unfold Exchange.queue
    split
    · exact ⟨left, h.onTime⟩
    split
    · exact ⟨right, h.onTime'⟩
    · exact ⟨edd.distinct.filter _, fits.onTime c⟩
  refine feasible_flatMap (fun c hc => ?_) (fun _ _ _ => runInOrder_machine) ?_
  · exact (queues c).2.feasible edd.identical hc (queues c).1
      fun j hj => edd.known j ((h.mem_queue_iff edd).1 hj).1
  · intro c _ c' _ x hx y hy same
    rw [← ((h.mem_queue_iff edd).1 (runInOrder_job_mem hx)).2,
      ← ((h.mem_queue_iff edd).1 (runInOrder_job_mem hy)).2, same]

/-- The new schedule runs every job, on the machine that the new assignment names. -/
theorem runs (h : e.Sound I a jobs) (edd : EddList I jobs) (fits : Fits I a jobs) (hj : j ∈ jobs) :
    ∃ x ∈ e.schedule I a jobs, x.job = j ∧ x.machine = e.assignment a j := by
  have machine : e.assignment a j < I.m := by
    have := fits.machine_lt j hj
    have := h.machines
    grind [Exchange.assignment]
  have mem := (h.mem_queue_iff edd).2 ⟨hj, rfl⟩
  rw [← runInOrder_jobs (I := I) (i := e.assignment a j) (t := 0) (jobs := e.queue ..)] at mem
  have ⟨x, hx, job⟩ := List.mem_map.1 mem
  exact ⟨x, List.mem_flatMap.2 ⟨_, List.mem_range.2 machine, hx⟩, job, runInOrder_machine hx⟩

/-- The new queues are on time in EDD order too. -/
theorem fits (h : e.Sound I a jobs) (edd : EddList I jobs) (fits : Fits I a jobs) :
    Fits I (e.assignment a) jobs := edd.fits (h.feasible edd fits) fun _ => h.runs edd fits

theorem keepsAllOnTime (h : e.Sound I a jobs) (edd : EddList I jobs) (fits : Fits I a jobs) :
    e.KeepsAllOnTime I a jobs := by
  have feasible := h.feasible edd fits
  refine ⟨feasible, ?_, (h.fits edd fits).feasible edd⟩
  refine (List.perm_ext_iff_of_nodup feasible.jobs_nodup edd.distinct).2 fun j => ⟨?_, fun hj => ?_⟩
  · intro hj
    obtain ⟨x, hx, rfl⟩ := List.mem_map.1 hj
    have ⟨c, _, hx⟩ := List.mem_flatMap.1 hx
    exact ((h.mem_queue_iff edd).1 (runInOrder_job_mem hx)).1
  · have ⟨x, hx, job, _⟩ := h.runs edd fits hj
    exact List.mem_map.2 ⟨x, hx, job⟩

end Exchange.Sound
end Smdd.Parallel
