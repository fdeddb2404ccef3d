import Smdd.Proofs.Common.Schedules
/-! # Jobs that run in a given order, each as early as it may -/
namespace Smdd
variable {I : Instance} {a : Placement} {i : Nat} {t : Int} {jobs : List Nat}

@[simp] theorem runInOrder_jobs : (runInOrder I i t jobs).map (·.job) = jobs := by
  induction jobs generalizing t with
  | nil => rfl
  | cons j jobs ih => simp [runInOrder, ih]

@[simp] theorem runInOrder_length : (runInOrder I i t jobs).length = jobs.length := by
  rw [← List.length_map (·.job), runInOrder_jobs]

theorem runInOrder_job_mem (h : a ∈ runInOrder I i t jobs) : a.job ∈ jobs :=
  runInOrder_jobs (I := I) (i := i) (t := t) (jobs := jobs) ▸ List.mem_map_of_mem h

theorem runInOrder_machine (h : a ∈ runInOrder I i t jobs) : a.machine = i := by
  induction jobs generalizing t with
  | nil => cases h
  | cons j jobs ih => exact (List.mem_cons.1 h).elim (· ▸ rfl) ih

theorem value_runInOrder : value I (runInOrder I i t jobs) = (jobs.map (I.weight i)).sum := by
  induction jobs generalizing t with
  | nil => rfl
  | cons j jobs ih => simp [runInOrder, ih]

theorem runInOrder_start_ge (positive : ∀ j ∈ jobs, 0 < I.length i j)
    (h : a ∈ runInOrder I i t jobs) : t ≤ a.start := by
  induction jobs generalizing t with
  | nil => cases h
  | cons j jobs ih =>
    have ⟨head, tail⟩ := List.forall_mem_cons.1 positive
    rcases List.mem_cons.1 h with rfl | h
    · exact Int.le_max_left _ _
    · have := ih tail h
      omega

/-- Each job ends before the later ones start. -/
theorem runInOrder_sequential (positive : ∀ j ∈ jobs, 0 < I.length i j) :
    (runInOrder I i t jobs).Pairwise fun a b => a.completion I ≤ b.start := by
  induction jobs generalizing t with
  | nil => exact .nil
  | cons j jobs ih =>
    have tail := (List.forall_mem_cons.1 positive).2
    exact .cons (fun b hb => runInOrder_start_ge tail hb) (ih tail)

/-- Distinct jobs that run in order are feasible as soon as each is on time. -/
theorem feasible_runInOrder (valid : I.Valid) (distinct : jobs.Nodup)
    (onTime : ∀ a ∈ runInOrder I i t jobs, OnTime I a) : Feasible I (runInOrder I i t jobs) := by
  rw [← runInOrder_jobs (I := I) (i := i) (t := t) (jobs := jobs)] at distinct
  have positive : ∀ j ∈ (runInOrder I i t jobs).map (·.job), 0 < I.length i j :=
    List.forall_mem_map.2 fun a ha => runInOrder_machine ha ▸ (onTime a ha).length_pos valid
  rw [runInOrder_jobs] at positive
  exact ⟨onTime, ((List.pairwise_map.1 distinct).and (runInOrder_sequential positive)).imp
    fun ⟨ne, before⟩ => ⟨ne, fun _ => .inl before⟩⟩

/-- Without releases, a job starts when those before it are done. -/
theorem runInOrder_start_eq (free : ∀ j ∈ jobs, I.earliest i j = 0 ∧ 0 < I.length i j)
    (nonneg : 0 ≤ t) (h : a ∈ runInOrder I i t jobs) :
    ∃ before after, jobs = before ++ a.job :: after ∧
      a.start = t + (before.map (I.length i)).sum := by
  induction jobs generalizing t with
  | nil => cases h
  | cons j jobs ih =>
    have ⟨⟨zero, positive⟩, tail⟩ := List.forall_mem_cons.1 free
    rw [runInOrder, zero, Int.max_eq_left nonneg] at h
    rcases List.mem_cons.1 h with rfl | h
    · exact ⟨[], jobs, rfl, by simp⟩
    · obtain ⟨before, after, rfl, start⟩ := ih tail (by omega) h
      exact ⟨j :: before, after, rfl, by simp [start, Int.add_assoc]⟩

end Smdd
