import Smdd.Proofs.Common.Edd
import Smdd.Statements.Foundations
/-!
# Moore and Hodgson's rule is optimal

The rule keeps two things true of the jobs that it has taken. They fit. And they dominate the jobs
met so far: for any set of those that fits, as many taken jobs are no longer in all. Rejecting the
longest job keeps the second true, because any other job can stand in for it.
-/
namespace Smdd
namespace MooreHodgson
variable {I : Instance} {jobs taken met part : List Nat} {j : Nat}

/-- The total length of the jobs. -/
def total (I : Instance) (jobs : List Nat) : Int := (jobs.map (I.length 0)).sum

/-- Whichever of the jobs are due by `T` take at most `T`. -/
def Fit (I : Instance) (jobs : List Nat) : Prop :=
  ∀ part : List Nat, part.Nodup → part ⊆ jobs →
    ∀ T, 0 ≤ T → (∀ j ∈ part, I.dueDate 0 j ≤ T) → total I part ≤ T

/-- Some of the jobs `taken` are as many as `rival`, and no longer in all. -/
def Dominates (I : Instance) (taken rival : List Nat) : Prop :=
  ∃ part : List Nat, part.Nodup ∧ part ⊆ taken ∧ part.length = rival.length ∧
    total I part ≤ total I rival

theorem total_erase (h : j ∈ jobs) : total I jobs = I.length 0 j + total I (jobs.erase j) :=
  sum_map_perm _ (List.perm_cons_erase h)

theorem total_le (positive : ∀ j ∈ jobs, 0 < I.length 0 j) (distinct : part.Nodup)
    (subset : part ⊆ jobs) : total I part ≤ total I jobs :=
  sum_map_le_of_subset distinct subset fun j hj => Int.le_of_lt (positive j hj)

theorem rejectLongest_eq (h : j ∈ jobs) :
    ∃ longest ∈ jobs, rejectLongest I jobs = jobs.erase longest ∧
      ∀ k ∈ jobs, I.length 0 k ≤ I.length 0 longest := by
  have sorted := sortBy_sorted (fun j => -I.length 0 j) jobs
  simp only [rejectLongest, ← mem_sortBy (fun j => -I.length 0 j) (l := jobs)] at h ⊢
  match sortBy (fun j => -I.length 0 j) jobs, h, sorted with
  | longest :: rest, _, sorted =>
    exact ⟨longest, List.mem_cons_self, rfl, List.forall_mem_cons.2 ⟨Int.le_refl _,
      fun k hk => Int.le_of_neg_le_neg (List.rel_of_pairwise_cons sorted hk)⟩⟩

theorem step_sublist : (mooreHodgsonStep I taken j).Sublist (taken ++ [j]) := by
  obtain ⟨_, _, eq, _⟩ := rejectLongest_eq (I := I) (jobs := taken ++ [j]) (j := j) (by simp)
  rw [mooreHodgsonStep, eq]
  split
  · exact .refl _
  · exact List.erase_sublist

/-- After a step the jobs end by the new due date, or no later than before. -/
theorem total_step_le :
    total I (mooreHodgsonStep I taken j) ≤ max (I.dueDate 0 j) (total I taken) := by
  obtain ⟨longest, mem, eq, le⟩ :=
    rejectLongest_eq (I := I) (jobs := taken ++ [j]) (j := j) (by simp)
  rw [mooreHodgsonStep, eq]
  split
  next onTime => exact Int.le_trans onTime (Int.le_max_left _ _)
  next =>
    have := total_erase (I := I) mem
    have := le j (by simp)
    have : total I (taken ++ [j]) = total I taken + I.length 0 j := by simp [total]
    omega

theorem Fit.step (fit : Fit I taken) (distinct : taken.Nodup)
    (positive : ∀ k ∈ taken ++ [j], 0 < I.length 0 k)
    (last : ∀ k ∈ taken, I.dueDate 0 k ≤ I.dueDate 0 j) : Fit I (mooreHodgsonStep I taken j) := by
  intro part nodup subset T nonneg due
  by_cases new : j ∈ part
  · have := due j new
    have := fit taken distinct (fun _ h => h) T nonneg fun k hk => Int.le_trans (last k hk) this
    have := total_le (fun k hk => positive k (step_sublist.subset hk)) nodup subset
    have := total_step_le (I := I) (taken := taken) (j := j)
    omega
  · refine fit part nodup (fun k hk => ?_) T nonneg due
    have ne : k ≠ j := fun same => new (same ▸ hk)
    simpa [ne] using step_sublist.subset (subset hk)

/-- Domination survives a job that is new to both sides. -/
theorem Dominates.append {rival : List Nat} (h : Dominates I taken (rival.erase j))
    (fresh : j ∉ taken) : Dominates I (taken ++ [j]) rival := by
  obtain ⟨part, nodup, subset, count, shorter⟩ := h
  have subset' := List.subset_append_of_subset_left [j] subset
  by_cases new : j ∈ rival
  · refine ⟨j :: part, List.nodup_cons.2 ⟨fun h => fresh (subset h), nodup⟩,
      List.cons_subset.2 ⟨by simp, subset'⟩, ?_, ?_⟩
    · rw [(List.perm_cons_erase new).length_eq, List.length_cons, List.length_cons, count]
    · rw [total_erase new]
      exact Int.add_le_add_left shorter _
  · rw [List.erase_of_not_mem new] at count shorter
    exact ⟨part, nodup, subset', count, shorter⟩

/-- Jobs that are longer in all than the rival dominate it without their longest. -/
theorem Dominates.rejectLongest {rival : List Nat} (h : Dominates I jobs rival)
    (distinct : jobs.Nodup) (positive : ∀ k ∈ jobs, 0 < I.length 0 k)
    (longer : total I rival < total I jobs) : Dominates I (rejectLongest I jobs) rival := by
  obtain ⟨part, nodup, subset, count, shorter⟩ := h
  obtain ⟨spare, mem, unused⟩ : ∃ k ∈ jobs, k ∉ part := Classical.byContradiction fun none => by
    have := total_le (fun k hk => positive k (subset hk)) distinct fun k hk =>
      Classical.byContradiction fun unused => none ⟨k, hk, unused⟩
    omega
  obtain ⟨longest, -, eq, le⟩ := rejectLongest_eq (I := I) mem
  rw [eq]
  by_cases used : longest ∈ part
  · have ne : spare ≠ longest := fun same => unused (same ▸ used)
    refine ⟨spare :: part.erase longest,
      List.nodup_cons.2 ⟨fun h => unused (List.mem_of_mem_erase h), nodup.erase _⟩,
      List.cons_subset.2 ⟨(List.mem_erase_of_ne ne).2 mem, fun k hk => ?_⟩, ?_, ?_⟩
    · have ⟨ne, hk⟩ := nodup.mem_erase_iff.1 hk
      exact (List.mem_erase_of_ne ne).2 (subset hk)
    · rw [← count, (List.perm_cons_erase used).length_eq]; rfl
    · rw [total_erase used] at shorter
      exact Int.le_trans (Int.add_le_add_right (le spare mem) _) shorter
  · exact ⟨part, nodup, fun k hk => (List.mem_erase_of_ne fun same : k = longest =>
      used (same ▸ hk)).2 (subset hk), count, shorter⟩

/-- What the rule keeps true, once it has `met` some jobs and `taken` some of them. -/
structure Invariant (I : Instance) (met taken : List Nat) : Prop where
  sublist : taken.Sublist met
  fit : Fit I taken
  dominates : ∀ rival : List Nat, rival.Nodup → rival ⊆ met → Fit I rival → Dominates I taken rival

theorem Invariant.nil : Invariant I [] [] where
  sublist := .refl _
  fit _ _ subset _ nonneg _ := List.subset_nil.1 subset ▸ nonneg
  dominates rival nodup subset _ := ⟨rival, nodup, subset, rfl, Int.le_refl _⟩

theorem Invariant.step (h : Invariant I met taken) (distinct : (met ++ [j]).Nodup)
    (positive : ∀ k ∈ met ++ [j], 0 < I.length 0 k) (sorted : InEddOrder I 0 (met ++ [j])) :
    Invariant I (met ++ [j]) (mooreHodgsonStep I taken j) := by
  have sublist := h.sublist.append_right [j]
  have distinct := distinct.sublist sublist
  have ⟨nodupTaken, _, fresh⟩ := List.nodup_append.1 distinct
  have positive := fun k hk => positive k (sublist.subset hk)
  have last := fun k hk => (List.pairwise_append.1 sorted).2.2 k hk j (by simp)
  refine ⟨step_sublist.trans sublist,
    h.fit.step nodupTaken positive fun k hk => last k (h.sublist.subset hk), ?_⟩
  intro rival nodup subset fit
  have older : rival.erase j ⊆ met := fun k hk => by
    have ⟨ne, hk⟩ := nodup.mem_erase_iff.1 hk
    simpa [ne] using subset hk
  have dominates := (h.dominates _ (nodup.erase j) older fun part nodup subset =>
    fit part nodup (List.Subset.trans subset List.erase_subset)).append
      fun mem => fresh j mem j (by simp) rfl
  unfold mooreHodgsonStep
  split
  next => exact dominates
  next late =>
    refine dominates.rejectLongest distinct positive ?_
    have := fit rival nodup (fun _ h => h) (max 0 (I.dueDate 0 j)) (by omega) fun k hk => by
      rcases List.mem_append.1 (subset hk) with old | new
      · have := last k old; omega
      · rw [List.mem_singleton.1 new]; omega
    have : I.length 0 j + 0 ≤ total I (taken ++ [j]) :=
      total_le (part := [j]) positive (by simp) (by simp)
    have := positive j (by simp)
    simp only [total] at *
    omega

theorem Invariant.foldl (h : Invariant I met taken) (distinct : (met ++ jobs).Nodup)
    (positive : ∀ k ∈ met ++ jobs, 0 < I.length 0 k) (sorted : InEddOrder I 0 (met ++ jobs)) :
    Invariant I (met ++ jobs) (jobs.foldl (mooreHodgsonStep I) taken) := by
  induction jobs generalizing met taken with
  | nil => simpa using h
  | cons j jobs ih =>
    rw [List.append_cons] at distinct positive sorted ⊢
    have first := List.sublist_append_left (met ++ [j]) jobs
    exact ih (h.step (distinct.sublist first) (fun k hk => positive k (first.subset hk))
      (List.Pairwise.sublist first sorted)) distinct positive sorted

/-- Jobs that fit are feasible in EDD order. -/
theorem Fit.feasible (fit : Fit I jobs) (valid : I.Valid) (free : I.NoReleases)
    (distinct : jobs.Nodup) (known : ∀ j ∈ jobs, j < I.n) (sorted : InEddOrder I 0 jobs) :
    Feasible I (runInOrder I 0 0 jobs) := by
  refine feasible_of_prefix_sums valid free valid.1 distinct known ?_
  rintro before j after rfl
  have positive := fun k hk => (valid.2 0 valid.1 k (known k hk)).1
  have part : (before ++ [j]).Sublist (before ++ j :: after) := by simp
  have fits := fit _ (distinct.sublist part) part.subset (max 0 (I.dueDate 0 j)) (by omega) <|
    List.forall_mem_append.2 ⟨fun k hk => Int.le_trans
      ((List.pairwise_append.1 sorted).2.2 k hk j List.mem_cons_self) (Int.le_max_right _ _),
      List.forall_mem_singleton.2 (Int.le_max_right _ _)⟩
  have := positive j (by simp)
  have := sum_map_nonneg (l := before) fun k hk => Int.le_of_lt (positive k (by simp [hk]))
  simp [total] at fits
  omega

end MooreHodgson

open MooreHodgson in
theorem Theorem.moore_hodgson : Statement.moore_hodgson := by
  intro I order valid one free equal all sorted
  have distinct := all.nodup_iff.2 List.nodup_range
  have known := fun j hj => List.mem_range.1 (all.subset (a := j) hj)
  have h := (Invariant.nil (I := I)).foldl (jobs := order) distinct
    (fun j hj => (valid.2 0 valid.1 j (known j hj)).1) sorted
  have feasible := h.fit.feasible valid free (distinct.sublist h.sublist)
    (fun j hj => known j (h.sublist.subset hj)) (List.Pairwise.sublist h.sublist sorted)
  refine ⟨feasible, fun s rival => ?_⟩
  have on : ∀ a ∈ s, a.machine = 0 := fun a ha => by have := (rival.1 a ha).machine_lt; omega
  obtain ⟨part, nodup, subset, count, -⟩ := h.dominates _ rival.jobs_nodup
    (fun j hj => all.symm.subset (rival.jobs_subset hj))
    fun _ nodup subset _ nonneg due => rival.demand_le valid on nodup subset nonneg due
  have known := fun j hj => known j (h.sublist.subset (a := j) hj)
  calc value I s
    _ = s.length * I.weight 0 0 := by
      rw [← sum_map_const]
      exact sum_map_congr fun a ha => by rw [on a ha, equal _ (rival.1 a ha).job_lt]
    _ = (part.map (I.weight 0)).sum := by
      rw [sum_map_congr fun j hj => equal j (known j (subset hj)), sum_map_const, count,
        List.length_map]
    _ ≤ value I (mooreHodgson I order) := by
      rw [mooreHodgson, value_runInOrder]
      exact sum_map_le_of_subset nodup subset fun j hj => (valid.2 0 valid.1 j (known j hj)).2

/-- The hypotheses can be met. Here the rule gives up a job that it had taken. -/
example :
    let I := Instance.ofJobs 1 [(3, 3), (2, 4), (2, 4)]
    I.Valid ∧ I.m = 1 ∧ I.NoReleases ∧ (∀ j < I.n, I.weight 0 j = I.weight 0 0) ∧
      [0, 1, 2].Perm (List.range I.n) ∧ InEddOrder I 0 [0, 1, 2] ∧
      mooreHodgson I [0, 1, 2] = [⟨1, 0, 0⟩, ⟨2, 0, 2⟩] := by decide

end Smdd
