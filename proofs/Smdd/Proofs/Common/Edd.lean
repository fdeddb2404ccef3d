import Smdd.Proofs.Common.Machines
import Smdd.Proofs.Common.RunInOrder
/-!
# The EDD lemma

Without releases, the jobs of a feasible schedule that are due by `T` all run between 0 and `T`, so
their total length is at most `T`. In EDD order a job waits for no others than these.
-/
namespace Smdd
variable {I : Instance} {s : Schedule} {i : Nat} {jobs : List Nat}

/-- Distinct jobs of one machine that are all due by `T` take at most `T` in all. -/
theorem Feasible.demand_le (h : Feasible I s) (valid : I.Valid) (on : ∀ a ∈ s, a.machine = i)
    (distinct : jobs.Nodup) (subset : jobs ⊆ s.map (·.job)) {T : Int} (nonneg : 0 ≤ T)
    (due : ∀ j ∈ jobs, I.dueDate i j ≤ T) : (jobs.map (I.length i)).sum ≤ T := by
  let part := s.filter (·.job ∈ jobs)
  have mem : ∀ a ∈ part, a ∈ s ∧ a.job ∈ jobs := by simp [part]
  have fits := (h.filter (·.job ∈ jobs)).capacity valid (fun a ha => on a (mem a ha).1) nonneg
    fun a ha => have ⟨hs, hj⟩ := mem a ha
      ⟨(h.1 a hs).start_nonneg, Int.le_trans (h.1 a hs).le_dueDate (on a hs ▸ due _ hj)⟩
  have covered : jobs ⊆ part.map (·.job) := fun j hj => by
    obtain ⟨a, ha, rfl⟩ := List.mem_map.1 (subset hj)
    exact List.mem_map_of_mem (List.mem_filter.2 ⟨ha, decide_eq_true hj⟩)
  have := sum_map_le_of_subset (f := I.length i) distinct covered <| List.forall_mem_map.2
    fun a ha => on a (mem a ha).1 ▸ Int.le_of_lt ((h.1 a (mem a ha).1).length_pos valid)
  rw [List.map_map] at this
  exact Int.le_trans this (Int.sub_zero T ▸ fits)

/-- Without releases, jobs are feasible in an order in which each ends by its due date. -/
theorem feasible_of_prefix_sums (valid : I.Valid) (free : I.NoReleases) (hi : i < I.m)
    (distinct : jobs.Nodup) (known : ∀ j ∈ jobs, j < I.n)
    (ends : ∀ before j after, jobs = before ++ j :: after →
      (before.map (I.length i)).sum + I.length i j ≤ I.dueDate i j) :
    Feasible I (runInOrder I i 0 jobs) := by
  have positive := fun j hj => (valid.2 i hi j (known j hj)).1
  have zero := fun j hj => free.earliest hi (known j hj)
  refine feasible_runInOrder valid distinct fun a ha => (onTime_iff valid).2 ?_
  obtain ⟨before, after, split, start⟩ :=
    runInOrder_start_eq (fun j hj => ⟨zero j hj, positive j hj⟩) (Int.le_refl 0) ha
  have := ends _ _ _ split
  rw [runInOrder_machine ha, zero _ (runInOrder_job_mem ha)]
  exact ⟨known _ (runInOrder_job_mem ha), hi, runInOrder_start_ge positive ha, by omega⟩

/-- Without releases, jobs that fit on a machine fit in every EDD order. -/
theorem Feasible.edd (h : Feasible I s) (valid : I.Valid) (free : I.NoReleases)
    (on : ∀ a ∈ s, a.machine = i) (same : jobs.Perm (s.map (·.job)))
    (sorted : InEddOrder I i jobs) : Feasible I (runInOrder I i 0 jobs) := by
  obtain rfl | ⟨first, hfirst⟩ : s = [] ∨ ∃ a, a ∈ s := by cases s <;> simp
  · rw [List.Perm.eq_nil same]; exact .nil
  have distinct := same.nodup_iff.2 h.jobs_nodup
  refine feasible_of_prefix_sums valid free (on _ hfirst ▸ (h.1 _ hfirst).machine_lt) distinct
    (fun j hj => List.mem_range.1 (h.jobs_subset (same.subset hj))) ?_
  rintro before j after rfl
  have part : (before ++ [j]).Sublist (before ++ j :: after) := by simp
  obtain ⟨a, ha, rfl⟩ := List.mem_map.1 (same.subset (a := j) (by simp))
  have nonneg : 0 ≤ I.dueDate i a.job := by
    have := (h.1 a ha).le_dueDate
    have := (h.1 a ha).length_pos valid
    have := (h.1 a ha).start_nonneg
    rw [← on a ha]; omega
  have due : ∀ k ∈ before ++ [a.job], I.dueDate i k ≤ I.dueDate i a.job :=
    List.forall_mem_append.2
      ⟨fun k hk => (List.pairwise_append.1 sorted).2.2 k hk _ List.mem_cons_self, by simp⟩
  simpa using h.demand_le valid on (distinct.sublist part)
    (fun k hk => same.subset (part.subset hk)) nonneg due

end Smdd
