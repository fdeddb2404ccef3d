import Smdd.Checker.Tree.Proofs.Cases
import Smdd.Checker.Tree.Proofs.Runs
import Smdd.Checker.Tree.Relaxation
/-! # Weak duality: the Lagrangian relaxation bounds every schedule of its case -/
namespace Smdd.Checker.Tree
variable {c : Case} {m g : Nat} {group : Nat → Nat} {slots : List Slot}

/-- The task, if it gains anything, is listed for group `g`. -/
def Listed (tasks : Array (List Task)) (g : Nat) (a : Task) : Prop :=
  g < tasks.size → a.gain = 0 ∨ a ∈ tasks.getD g []

theorem Listed.addTasks {tasks : Array (List Task)} {a : Task} {j plus minus premium : Nat}
    {options : List JobOption} (h : Listed tasks g a ∨ ∃ o ∈ options, g = o.group ∧
      a = ⟨j, o.release, o.length, o.due, o.worth + minus - plus, premium⟩) :
    Listed (addTasks j plus minus premium options tasks) g a := by
  induction options generalizing tasks with
  | nil => exact h.resolve_right (by simp)
  | cons o options ih =>
    simp only [List.mem_cons, exists_eq_or_imp, ← or_assoc] at h
    refine ih (h.imp_left fun h => ?_)
    split <;> simp only [Listed, getD_modify, Array.size_modify] at h ⊢ <;> grind

theorem size_addTasks (j plus minus premium : Nat) (options : List JobOption)
    (tasks : Array (List Task)) :
    (addTasks j plus minus premium options tasks).size = tasks.size := by
  induction options generalizing tasks <;> simp [addTasks, apply_ite Array.size, *]

/-- The task that an option of job `j` becomes. -/
def JobOption.task (o : JobOption) (j : Nat) (toll u : Multiplier) : Task :=
  ⟨j, o.release, o.length, o.due,
    o.worth + (u.minus + toll.minus) - (u.plus + toll.plus), u.premium⟩

theorem Case.addJobs_sums (c : Case) (toll : Multiplier) (u : Nat → Multiplier) (count : Nat)
    (r : Relaxation) :
    (c.addJobs toll u count r).plus = r.plus + total (u · |>.plus) (List.range count) ∧
    (c.addJobs toll u count r).minus = r.minus + total (u · |>.minus) (List.range count) ∧
    (c.addJobs toll u count r).tasks.size = r.tasks.size := by
  induction count generalizing r with
  | zero => exact ⟨rfl, rfl, rfl⟩
  | succ j ih => simp [addJobs, ih, size_addTasks, List.range_succ]; omega

theorem Listed.addJobs {toll : Multiplier} {u : Nat → Multiplier} {count : Nat} {r : Relaxation}
    {a : Task} (h : Listed r.tasks g a ∨
      ∃ j < count, ∃ o ∈ (c.job j).options, g = o.group ∧ a = o.task j toll (u j)) :
    Listed (c.addJobs toll u count r).tasks g a := by
  induction count generalizing r with
  | zero => exact h.resolve_right (by simp)
  | succ j ih =>
    refine ih ?_
    rcases h with h | ⟨k, hk, h⟩
    · exact .inl (.addTasks (.inl h))
    · rcases Nat.lt_succ_iff_lt_or_eq.1 hk with hk | rfl
      · exact .inr ⟨k, hk, h⟩
      · exact .inl (.addTasks (.inr h))

/-- The slots of one machine, each with a task that gains as much, make a run. -/
theorem exists_run {tasks : List Task} {gain : Slot → Nat} {t : Nat}
    (consecutive : slots.Pairwise fun a b => a.job ≠ b.job ∧ a.start + a.length ≤ b.start)
    (free : ∀ a ∈ slots, t ≤ a.start)
    (offered : ∀ a ∈ slots, gain a = 0 ∨ ∃ b ∈ tasks, b.job = a.job ∧ gain a ≤ b.gain ∧
      b.release ≤ a.start ∧ b.length = a.length ∧ a.start + a.length ≤ b.due) :
    ∃ run, Runs tasks t run ∧ total gain slots ≤ gains run ∧
      ∀ b ∈ run, ∃ a ∈ slots, b.job = a.job := by
  induction consecutive generalizing t with
  | nil => exact ⟨[], ⟨.nil, nofun, trivial⟩, Nat.le_refl _, nofun⟩
  | @cons a slots first _ ih =>
    rw [List.forall_mem_cons] at free offered
    have ⟨run, runs, more, jobs⟩ := ih (fun b hb => (first b hb).2) offered.2
    have jobs' b (hb : b ∈ run) : ∃ x ∈ a :: slots, b.job = x.job :=
      (jobs b hb).imp fun _ => .imp_left (List.mem_cons_of_mem _)
    rcases offered.1 with nothing | ⟨b, mem, job, gains, _⟩
    · exact ⟨run, { runs with fits := runs.fits.earlier (by omega) }, by simp; omega, jobs'⟩
    have ends : b.endAfter t ≤ a.start + a.length := by simp only [Task.endAfter]; omega
    refine ⟨b :: run, ⟨.cons (fun d hd => ?_) runs.distinct, List.cons_subset.2 ⟨mem, runs.subset⟩,
      by omega, runs.fits.earlier ends⟩, by simp; omega,
      List.forall_mem_cons.2 ⟨⟨a, List.mem_cons_self, job⟩, jobs'⟩⟩
    have ⟨x, hx, same⟩ := jobs d hd
    exact job ▸ same ▸ (first x hx).1

/-- The jobs that run are paid no more than all jobs, and include all that are charged. -/
theorem Case.Contains.multipliers (h : c.Contains m group slots) {u : Nat → Multiplier}
    (signs : ∀ j, (u j).minus ≠ 0 → (c.job j).mustRun) :
    total (fun a => (u a.job).plus) slots ≤ total (u · |>.plus) (List.range c.jobs.size) ∧
    total (u · |>.minus) (List.range c.jobs.size) ≤ total (fun a => (u a.job).minus) slots := by
  rw [← total_map (f := (u · |>.plus)), ← total_map (f := (u · |>.minus)) (h := Slot.job)]
  refine ⟨total_le_of_subset h.jobs_nodup
    (List.forall_mem_map.2 fun a ha => List.mem_range.2 (h.job_lt ha)), ?_⟩
  refine Nat.le_trans ?_ (total_le_of_subset
    ((List.nodup_range (n := c.jobs.size)).filter fun j => (u j).minus ≠ 0) fun j hj => ?_)
  · rw [total_filter]
    exact total_le fun j _ => by split <;> simp_all
  · exact List.mem_map.2 (h.required j (signs j (by simpa using (List.mem_filter.1 hj).2)))

/-- Weak duality, for any toll and multipliers. -/
theorem Case.Contains.le_relaxed (h : c.Contains m group slots) (toll : Multiplier)
    {u : Nat → Multiplier} (signs : ∀ j, (u j).minus ≠ 0 → (c.job j).mustRun) {r : Relaxation}
    (relaxed : r = c.addJobs toll u c.jobs.size
      ⟨c.most * toll.plus, c.fewest * toll.minus, .replicate c.sizes.size []⟩)
    {limit : Nat → Nat} (bounds : ∀ g, Bounds (r.tasks.getD g []) (limit g)) :
    total Slot.worth slots + r.minus ≤
      r.plus + total (fun g => c.size g * limit g) (List.range c.sizes.size) := by
  have ⟨plus, minus, size⟩ := c.addJobs_sums toll u c.jobs.size
    ⟨c.most * toll.plus, c.fewest * toll.minus, .replicate c.sizes.size []⟩
  simp only [← relaxed, Array.size_replicate] at plus minus size
  let gain (a : Slot) := a.worth + ((u a.job).minus + toll.minus) - ((u a.job).plus + toll.plus)
  have machines := h.total_le_by_group (f := gain) (limit := limit) fun i hi => by
    refine (exists_run (h.consecutive i) (fun _ _ => Nat.zero_le _) fun a on => ?_).elim
      fun run ⟨runs, more, _⟩ => Nat.le_trans more (bounds _ run runs)
    obtain ⟨ha, rfl⟩ : a ∈ slots ∧ a.machine = i := by simpa using on
    have ⟨o, mem, there, admits⟩ := h.option a ha
    have listed : Listed r.tasks (group a.machine) (o.task a.job toll (u a.job)) :=
      relaxed ▸ .addJobs (.inr ⟨a.job, h.job_lt ha, o, mem, there.symm, rfl⟩)
    have le : gain a ≤ (o.task a.job toll (u a.job)).gain :=
      Nat.sub_le_sub_right (Nat.add_le_add_right admits.worth _) _
    exact (listed (size ▸ h.group_lt hi)).imp (by omega)
      fun mem => ⟨_, mem, rfl, le, admits.release, admits.length, admits.due⟩
  have split : total (fun a => a.worth + ((u a.job).minus + toll.minus)) slots ≤
      total (fun a => gain a + ((u a.job).plus + toll.plus)) slots :=
    total_le fun a _ => by simp only [gain]; omega
  simp only [total_add, total_const] at split
  have := h.multipliers signs
  have := Nat.mul_le_mul_right toll.plus h.most
  have := Nat.mul_le_mul_right toll.minus h.fewest
  omega

theorem Case.mustRun_of_minus {premium : Nat} {toll x : Int} {job : JobCase}
    (h : (c.multiplier premium toll x job).minus ≠ 0) : job.mustRun := by
  unfold multiplier at h
  split at h
  · assumption
  · exact absurd rfl h

end Smdd.Checker.Tree
