import Smdd.Checker.Tree.Pool
import Smdd.Checker.Tree.Proofs.Cases
import Smdd.Proofs.Common.Sorting
/-!
# The pooled machine can run the jobs of any schedule

It runs them in order of their latest due dates, without a break.
-/
namespace Smdd.Checker.Tree
variable {c : Case} {m : Nat} {group : Nat → Nat} {slots : List Slot}

/-- Slots that come one after another between two times take no more than the time between. -/
theorem total_length_le {first last : Nat}
    (consecutive : slots.Pairwise fun a b => a.start + a.length ≤ b.start)
    (within : ∀ a ∈ slots, first ≤ a.start ∧ a.start + a.length ≤ last) :
    total (·.length) slots ≤ last - first := by
  induction consecutive generalizing first with
  | nil => exact Nat.zero_le _
  | cons before _ ih =>
    rw [List.forall_mem_cons] at within
    have := ih fun b hb => ⟨before b hb, (within.2 b hb).2⟩
    rw [total_cons]; omega

theorem JobCase.envelope_admits {job : JobCase} {o : JobOption} {a : Slot} (mem : o ∈ job.options)
    (h : o.Admits a) : job.envelope.length ≤ a.length ∧ a.start + a.length ≤ job.envelope.due ∧
      a.worth ≤ job.envelope.worth :=
  ⟨h.length ▸ List.min?_getD_le_of_mem (List.mem_map_of_mem mem),
    Nat.le_trans h.due (List.le_max?_getD_of_mem (List.mem_map_of_mem mem)),
    Nat.le_trans h.worth (List.le_max?_getD_of_mem (List.mem_map_of_mem mem))⟩

/-- The jobs that are due by `time` everywhere fit into the machines' time before it. -/
theorem Case.Contains.demand_le (h : c.Contains m group slots) {span : Nat → Span}
    (within : c.within span) (time : Nat) :
    total (fun a => (c.job a.job).envelope.length)
      (slots.filter fun a => (c.job a.job).envelope.due ≤ time) ≤ c.timeBefore span time := by
  rw [total_filter]
  refine h.total_le_by_group fun i _ => ?_
  rw [← total_filter]
  refine Nat.le_trans (total_le fun a ha => ?_)
    (total_length_le (((h.consecutive i).filter _).imp (·.2)) fun a ha => ?_)
  all_goals
    simp only [List.mem_filter, decide_eq_true_eq] at ha
    have ⟨o, mem, there, admits⟩ := h.option a ha.1.1
    have envelope := JobCase.envelope_admits mem admits
  · exact envelope.1
  · have job : c.job a.job ∈ c.jobs := by simp [Case.job, Array.getD, h.job_lt ha.1.1]
    have inside := List.all_eq_true.1 (Array.all_eq_true'.1 within _ job) o mem
    simp only [there, ha.1.2, Bool.and_eq_true, decide_eq_true_eq] at inside
    have ⟨_, _, _, _⟩ := admits
    omega

/-- Machine 0 runs the jobs from time `t` without a break, on the terms of `option`. -/
def lineUp (option : Nat → JobOption) : Nat → List Slot → List Slot
  | _, [] => []
  | t, a :: slots =>
    let o := option a.job
    ⟨a.job, 0, t, o.length, o.worth⟩ :: lineUp option (t + o.length) slots

variable {option : Nat → JobOption} {t : Nat}

theorem lineUp_jobs : (lineUp option t slots).map (·.job) = slots.map (·.job) := by
  induction slots generalizing t <;> simp [lineUp, *]

theorem lineUp_worth :
    total Slot.worth (lineUp option t slots) = total (fun a => (option a.job).worth) slots := by
  induction slots generalizing t <;> simp [lineUp, *]

/-- In order of due date, a job waits only for jobs that are due no later. -/
theorem mem_lineUp (sorted : slots.Pairwise fun a b => (option a.job).due ≤ (option b.job).due)
    {b : Slot} (mem : b ∈ lineUp option t slots) :
    (∃ a ∈ slots, a.job = b.job) ∧ b.machine = 0 ∧ b.length = (option b.job).length ∧
      b.worth = (option b.job).worth ∧ t ≤ b.start ∧
      b.start + b.length ≤ t + total (fun a => (option a.job).length)
        (slots.filter fun a => (option a.job).due ≤ (option b.job).due) := by
  induction sorted generalizing t with
  | nil => contradiction
  | @cons a slots first _ ih =>
    rcases List.mem_cons.1 mem with rfl | mem
    · simp
    · have ⟨⟨x, hx, same⟩, machine, length, worth, start, ends⟩ := ih mem
      refine ⟨⟨x, List.mem_cons_of_mem _ hx, same⟩, machine, length, worth, by omega, ?_⟩
      rw [List.filter_cons_of_pos (by simpa [same] using first x hx), total_cons]
      omega

theorem lineUp_ordered (sorted : slots.Pairwise fun a b => (option a.job).due ≤ (option b.job).due)
    (distinct : slots.Pairwise (·.job ≠ ·.job)) : (lineUp option t slots).Pairwise Slot.Before := by
  induction distinct generalizing t with
  | nil => exact .nil
  | cons fresh _ ih =>
    refine .cons (fun b hb => ?_) (ih sorted.of_cons)
    have ⟨⟨x, hx, same⟩, _, _, _, start, _⟩ := mem_lineUp sorted.of_cons hb
    exact ⟨same ▸ fresh x hx, fun _ => start⟩

theorem Case.Reaches.pooledWith {target : Nat} {span : Nat → Span} (h : c.Reaches target)
    (within : c.within span) : (c.pooledWith span).Reaches target := by
  have ⟨m, group, slots, h, worth⟩ := h
  let option j := (c.job j).envelope
  have ⟨order, same, sorted⟩ : ∃ order : List Slot, order.Perm slots ∧
      order.Pairwise fun a b => (option a.job).due ≤ (option b.job).due :=
    ⟨_, sortBy_perm _ _, (sortBy_sorted (fun a : Slot => (option a.job).due) slots).imp (by omega)⟩
  have jobs : ((lineUp option 0 order).map (·.job)).Perm (slots.map (·.job)) := by
    rw [lineUp_jobs]; exact same.map _
  have length : (lineUp option 0 order).length = slots.length := by simpa using jobs.length_eq
  have job j : (c.pooledWith span).job j = (c.job j).pooled (c.timeBefore span) :=
    getD_map_jobs c.jobs rfl j
  refine ⟨1, fun _ => 0, lineUp option 0 order, ?_, ?_⟩
  · exact {
      machine := fun b hb => by have := (mem_lineUp sorted hb).2.1; omega
      ordered := lineUp_ordered sorted (same.symm.pairwise (h.ordered.imp (·.1)) Ne.symm)
      sizes := fun g => by cases g <;> simp [Case.size, Case.pooledWith]
      option := fun b hb => by
        have ⟨⟨a, ha, eq⟩, _, length, worth, _, ends⟩ := mem_lineUp sorted hb
        have ⟨o, mem, _⟩ := h.option a (same.subset ha)
        rw [Nat.zero_add, total_perm (same.filter _)] at ends
        rw [job, JobCase.pooled, if_neg (by simpa [eq] using List.ne_nil_of_mem mem)]
        exact ⟨_, List.mem_cons_self, rfl, Nat.zero_le _,
          Nat.le_trans ends (h.demand_le within _), length.symm, Nat.le_of_eq worth⟩
      required := fun j must => List.mem_map.1 <| jobs.symm.subset <|
        List.mem_map.2 (h.required j (by rwa [job] at must))
      fewest := length ▸ h.fewest
      most := length ▸ h.most }
  · rw [lineUp_worth, total_perm same]
    refine Nat.le_trans worth (total_le fun a ha => ?_)
    have ⟨o, mem, _, admits⟩ := h.option a ha
    exact (JobCase.envelope_admits mem admits).2.2

theorem Case.Reaches.pooled {target : Nat} (h : c.Reaches target) : c.pooled.Reaches target := by
  simp only [Case.pooled]
  split
  · exact h.pooledWith ‹_›
  · exact h

end Smdd.Checker.Tree
