import Smdd.Definitions.Parallel
import Smdd.Proofs.Parallel.Lists
/-! # How queues, loads and the gap change as jobs are added -/
namespace Smdd.Parallel
variable {I : Instance} {a b : Nat → Nat} {jobs more : List Nat} {i j gap : Nat}

@[simp] theorem total_nil : total I [] = 0 := rfl

@[simp] theorem total_cons : total I (j :: jobs) = I.p j + total I jobs := rfl

@[simp] theorem total_append : total I (jobs ++ more) = total I jobs + total I more := by
  simp [total]

theorem total_perm (same : jobs.Perm more) : total I jobs = total I more := (same.map _).sum_nat

theorem total_sublist (part : jobs.Sublist more) : total I jobs ≤ total I more := by
  induction part <;> simp <;> omega

/-- Jobs of one length. -/
theorem total_of_length {p : Nat} (alike : ∀ j ∈ jobs, I.p j = p) :
    total I jobs = jobs.length * p := by
  rw [total, List.map_congr_left alike, List.map_const', List.sum_replicate_nat]

theorem total_filter_add (q : Nat → Bool) :
    total I (jobs.filter q) + total I (jobs.filter (!q ·)) = total I jobs := by
  rw [← total_append, total_perm (List.filter_append_perm q jobs)]

@[simp] theorem mem_queue : j ∈ queue a jobs i ↔ j ∈ jobs ∧ a j = i := by simp [queue]

@[simp] theorem queue_nil : queue a [] i = [] := rfl

theorem queue_cons :
    queue a (j :: jobs) i = if a j = i then j :: queue a jobs i else queue a jobs i := by
  simp [queue, List.filter_cons]

@[simp] theorem queue_append : queue a (jobs ++ more) i = queue a jobs i ++ queue a more i :=
  List.filter_append ..

theorem queue_sublist : (queue a jobs i).Sublist jobs := List.filter_sublist

theorem queue_congr (agree : ∀ j ∈ jobs, b j = a j) : queue b jobs = queue a jobs :=
  funext fun _ => List.filter_congr fun j hj => by rw [agree j hj]

@[simp] theorem load_nil : load I a [] i = 0 := rfl

theorem load_append : load I a (jobs ++ more) i = load I a jobs i + load I a more i := by
  simp [load]

theorem load_snoc :
    load I a (jobs ++ [j]) i = load I a jobs i + if a j = i then I.p j else 0 := by
  by_cases on : a j = i <;> simp [load, queue_cons, on]

theorem load_congr (agree : ∀ j ∈ jobs, b j = a j) : load I b jobs = load I a jobs := by
  funext i
  rw [load, load, queue_congr agree]

theorem loads_congr (agree : ∀ j ∈ jobs, b j = a j) : loads I b jobs = loads I a jobs := by
  rw [loads, loads, load_congr agree]

theorem loads_nil : loads I a [] = List.replicate I.m 0 := by
  simp [loads, List.eq_replicate_iff]

@[simp] theorem length_loads : (loads I a jobs).length = I.m := by simp [loads]

/-- Adding a job raises one load and leaves the rest. -/
theorem loads_snoc (machine : a j < I.m) : ∃ rest,
    (loads I a jobs).Perm (load I a jobs (a j) :: rest) ∧
    (loads I a (jobs ++ [j])).Perm ((load I a jobs (a j) + I.p j) :: rest) := by
  have split := List.perm_cons_erase (List.mem_range.2 machine)
  refine ⟨_, split.map _, (split.map _).trans (.of_eq ?_)⟩
  rw [List.map_cons, load_snoc, if_pos rfl]
  refine congrArg _ (List.map_congr_left fun i hi => ?_)
  rw [load_snoc, if_neg (List.nodup_range.mem_erase_iff.1 hi).1.symm, Nat.add_zero]

/-- The loads add up to the total length. -/
theorem sum_loads (machines : ∀ j ∈ jobs, a j < I.m) : (loads I a jobs).sum = total I jobs := by
  induction jobs using snoc_induction with
  | nil => simp [loads_nil]
  | snoc jobs j ih =>
    have ⟨earlier, last⟩ := List.forall_mem_append.1 machines
    obtain ⟨rest, before, after⟩ := loads_snoc (jobs := jobs) (last j List.mem_cons_self)
    rw [total_append, ← ih earlier, before.sum_nat, after.sum_nat]
    simp only [List.sum_cons, total_cons, total_nil]
    omega

@[simp] theorem scheduleOf_nil : scheduleOf I a [] = [] := rfl

/-- A job that is added starts at the load of its machine. -/
theorem scheduleOf_snoc :
    scheduleOf I a (jobs ++ [j]) = scheduleOf I a jobs ++ [⟨j, a j, load I a jobs (a j)⟩] := by
  rw [scheduleOf, List.mapIdx_concat, List.take_left' rfl]
  refine congrArg (· ++ _) (List.mapIdx_eq_mapIdx_iff.2 fun k hk => ?_)
  rw [List.take_append_of_le_length (Nat.le_of_lt hk)]

@[simp] theorem length_scheduleOf : (scheduleOf I a jobs).length = jobs.length := List.length_mapIdx

@[simp] theorem scheduleOf_jobs : (scheduleOf I a jobs).map (·.job) = jobs := by
  induction jobs using snoc_induction <;> simp [scheduleOf_snoc, *]

theorem scheduleOf_congr (agree : ∀ j ∈ jobs, b j = a j) :
    scheduleOf I b jobs = scheduleOf I a jobs := by
  refine List.mapIdx_eq_mapIdx_iff.2 fun k hk => ?_
  rw [agree _ (List.getElem_mem hk), load_congr fun j hj => agree j (List.mem_of_mem_take hj)]

/-- Each job runs on its machine, between 0 and that machine's load. -/
theorem mem_scheduleOf {x : Placement} (h : x ∈ scheduleOf I a jobs) :
    x.job ∈ jobs ∧ x.machine = a x.job ∧ 0 ≤ x.start ∧
      x.start + I.p x.job ≤ load I a jobs x.machine := by
  induction jobs using snoc_induction with
  | nil => cases h
  | snoc jobs j ih =>
    rw [scheduleOf_snoc, List.mem_append, List.mem_singleton] at h
    rcases h with h | rfl
    · have ⟨mem, on, _, _⟩ := ih h
      exact ⟨List.mem_append_left _ mem, on, by rw [load_append]; omega⟩
    · simp [load_snoc]

theorem within_loads : Within gap (loads I a jobs) ↔
    ∀ i < I.m, ∀ i' < I.m, load I a jobs i ≤ load I a jobs i' + gap := by
  simp only [Within, loads, List.forall_mem_map, List.mem_range]

theorem Within.perm {l l' : List Nat} (h : Within gap l) (same : l.Perm l') : Within gap l' :=
  fun x hx y hy => h x (same.symm.subset hx) y (same.symm.subset hy)

theorem keepsGap_nil : KeepsGap I gap a [] := fun k _ => by simp [within_loads]

theorem KeepsGap.within (h : KeepsGap I gap a jobs) : Within gap (loads I a jobs) :=
  List.take_length (l := jobs) ▸ h _ (Nat.le_refl _)

theorem KeepsGap.left (h : KeepsGap I gap a (jobs ++ more)) : KeepsGap I gap a jobs :=
  fun k hk => List.take_append_of_le_length hk ▸ h k (by rw [List.length_append]; omega)

/-- The gap is kept job by job. -/
theorem keepsGap_snoc : KeepsGap I gap a (jobs ++ [j]) ↔
    KeepsGap I gap a jobs ∧ Within gap (loads I a (jobs ++ [j])) := by
  refine ⟨fun h => ⟨h.left, h.within⟩, fun ⟨earlier, last⟩ k _ => ?_⟩
  by_cases hk : k ≤ jobs.length
  · exact List.take_append_of_le_length hk ▸ earlier k hk
  · rwa [List.take_of_length_le (by simp; omega)]

theorem KeepsGap.congr (h : KeepsGap I gap a jobs) (agree : ∀ j ∈ jobs, b j = a j) :
    KeepsGap I gap b jobs := fun k hk => by
  rw [loads_congr fun j hj => agree j (List.mem_of_mem_take hj)]
  exact h k hk

theorem KeepsGap.mono {wider : Nat} (h : KeepsGap I gap a jobs) (le : gap ≤ wider) :
    KeepsGap I wider a jobs :=
  fun k hk x hx y hy => Nat.le_trans (h k hk x hx y hy) (Nat.add_le_add_left le y)

end Smdd.Parallel
