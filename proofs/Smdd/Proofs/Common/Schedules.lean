import Smdd.Definitions.Schedule
import Smdd.Proofs.Common.Sums
/-! # Feasibility and value of parts, reorderings and unions of schedules -/
namespace Smdd
variable {I : Instance} {s t : Schedule} {a b : Placement} {i j : Nat}

theorem Instance.earliest_nonneg (I : Instance) (i j : Nat) : 0 ≤ I.earliest i j :=
  Int.le_max_right _ _

theorem Instance.NoReleases.earliest (h : I.NoReleases) (hi : i < I.m) (hj : j < I.n) :
    I.earliest i j = 0 := Int.max_eq_right (h i hi j hj)

theorem OnTime.job_lt (h : OnTime I a) : a.job < I.n := h.1

theorem OnTime.machine_lt (h : OnTime I a) : a.machine < I.m := h.2.1

theorem OnTime.released (h : OnTime I a) : I.earliest a.machine a.job ≤ a.start := h.2.2.1

theorem OnTime.start_nonneg (h : OnTime I a) : 0 ≤ a.start :=
  Int.le_trans (I.earliest_nonneg _ _) h.released

theorem OnTime.le_dueDate (h : OnTime I a) :
    a.start + I.length a.machine a.job ≤ I.dueDate a.machine a.job := by
  obtain ⟨d, due, le⟩ := h.2.2.2
  rwa [Instance.dueDate, Option.mem_def.1 due]

theorem OnTime.length_pos (h : OnTime I a) (valid : I.Valid) : 0 < I.length a.machine a.job :=
  (valid.2 _ h.machine_lt _ h.job_lt).1

theorem OnTime.weight_nonneg (h : OnTime I a) (valid : I.Valid) : 0 ≤ I.weight a.machine a.job :=
  (valid.2 _ h.machine_lt _ h.job_lt).2

/-- In a valid instance, being barred is the same as being due at 0. -/
theorem onTime_iff (valid : I.Valid) :
    OnTime I a ↔ a.job < I.n ∧ a.machine < I.m ∧ I.earliest a.machine a.job ≤ a.start ∧
      a.start + I.length a.machine a.job ≤ I.dueDate a.machine a.job := by
  refine ⟨fun h => ⟨h.job_lt, h.machine_lt, h.released, h.le_dueDate⟩, ?_⟩
  intro ⟨hj, hi, released, le⟩
  refine ⟨hj, hi, released, ?_⟩
  have := (valid.2 _ hi _ hj).1
  have := I.earliest_nonneg a.machine a.job
  cases due : I.due a.machine a.job <;> simp [Instance.dueDate, due] at le
  · omega
  · exact ⟨_, rfl, le⟩

/-- A job that is on time stays so if it starts earlier, but not before its release. -/
theorem OnTime.earlier (h : OnTime I a) {start : Int}
    (released : I.earliest a.machine a.job ≤ start) (le : start ≤ a.start) :
    OnTime I ⟨a.job, a.machine, start⟩ :=
  have ⟨d, due, ends⟩ := h.2.2.2
  ⟨h.job_lt, h.machine_lt, released, d, due, Int.le_trans (Int.add_le_add_right le _) ends⟩

theorem Compatible.symm (h : Compatible I a b) : Compatible I b a :=
  ⟨h.1.symm, fun same => (h.2 same.symm).symm⟩

theorem Feasible.nil : Feasible I [] := ⟨nofun, .nil⟩

theorem feasible_cons :
    Feasible I (a :: s) ↔ OnTime I a ∧ (∀ b ∈ s, Compatible I a b) ∧ Feasible I s := by
  simp only [Feasible, List.forall_mem_cons, List.pairwise_cons, and_assoc, and_left_comm]

theorem feasible_append :
    Feasible I (s ++ t) ↔ Feasible I s ∧ Feasible I t ∧ ∀ a ∈ s, ∀ b ∈ t, Compatible I a b := by
  simp only [Feasible, List.forall_mem_append, List.pairwise_append, and_assoc, and_left_comm]

theorem Feasible.sublist (h : Feasible I s) (part : t.Sublist s) : Feasible I t :=
  ⟨fun a ha => h.1 a (part.subset ha), h.2.sublist part⟩

theorem Feasible.filter (h : Feasible I s) (p : Placement → Bool) : Feasible I (s.filter p) :=
  h.sublist List.filter_sublist

theorem Feasible.perm (h : Feasible I s) (same : t.Perm s) : Feasible I t :=
  ⟨fun a ha => h.1 a (same.subset ha), same.symm.pairwise h.2 Compatible.symm⟩

/-- Any two different placements of a feasible schedule are compatible. -/
theorem Feasible.compatible (h : Feasible I s) (ha : a ∈ s) (hb : b ∈ s) (ne : a ≠ b) :
    Compatible I a b := by
  obtain ⟨before, after, rfl⟩ := List.append_of_mem ha
  exact (feasible_cons.1 (h.perm List.perm_middle.symm)).2.1 b (by simpa [ne.symm] using hb)

theorem Feasible.eq_of_job_eq (h : Feasible I s) (ha : a ∈ s) (hb : b ∈ s) (same : a.job = b.job) :
    a = b := Decidable.byContradiction fun ne => (h.compatible ha hb ne).1 same

theorem Feasible.jobs_nodup (h : Feasible I s) : (s.map (·.job)).Nodup :=
  List.pairwise_map.2 (h.2.imp (·.1))

theorem Feasible.jobs_subset (h : Feasible I s) : s.map (·.job) ⊆ List.range I.n :=
  List.forall_mem_map.2 fun a ha => List.mem_range.2 (h.1 a ha).job_lt

theorem Feasible.length_le (h : Feasible I s) : s.length ≤ I.n := by
  have := sum_map_le_of_subset (f := fun _ => 1) h.jobs_nodup h.jobs_subset (by simp)
  simp only [sum_map_const, List.length_map, List.length_range] at this
  omega

@[simp] theorem value_nil : value I [] = 0 := rfl

@[simp] theorem value_cons : value I (a :: s) = I.weight a.machine a.job + value I s := rfl

@[simp] theorem value_append : value I (s ++ t) = value I s + value I t := by simp [value]

theorem value_perm (same : s.Perm t) : value I s = value I t := sum_map_perm _ same

theorem Feasible.value_nonneg (h : Feasible I s) (valid : I.Valid) : 0 ≤ value I s :=
  sum_map_nonneg fun a ha => (h.1 a ha).weight_nonneg valid

/-- Without weights, the value is the number of jobs. -/
theorem Feasible.value_eq_length (h : Feasible I s) (unweighted : I.Unweighted) :
    value I s = s.length := by
  rw [value, sum_map_congr fun a ha => unweighted _ (h.1 a ha).machine_lt _ (h.1 a ha).job_lt,
    sum_map_const, Int.mul_one]

end Smdd
