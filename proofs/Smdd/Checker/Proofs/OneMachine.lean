import Smdd.Checker.OneMachine
import Smdd.Checker.Proofs.Terms
import Smdd.Proofs.Common.Edd
/-!
# Counting the jobs that one machine has room for

`runs` says which candidates a schedule has. Neither their order nor the levels need any proof.
-/
namespace Smdd.Checker
variable {runs : Candidate → Bool} {limits : Limits} {done jobs : List Candidate}

/-- The total length of those candidates that run. -/
def load (runs : Candidate → Bool) (jobs : List Candidate) : Int :=
  ((jobs.filter runs).map (·.length)).sum

/-- Among any of the candidates, those that run take no longer than the latest due date. -/
def HaveRoom (runs : Candidate → Bool) (jobs : List Candidate) : Prop :=
  ∀ part, part.Sublist jobs → ∀ due, 0 ≤ due → (∀ job ∈ part, job.due ≤ due) → load runs part ≤ due

/-- The limits are true of the candidates that are `done`. -/
structure Limits.Hold (limits : Limits) (runs : Candidate → Bool) (done : List Candidate) where
  due : 0 ≤ limits.due ∧ ∀ job ∈ done, job.due ≤ limits.due
  level : 0 < limits.level
  count : done.countP runs ≤ limits.count
  slack : limits.level * done.countP runs - load runs done ≤ limits.slack

theorem Limits.Hold.add {job : Candidate} (h : limits.Hold runs done)
    (room : HaveRoom runs (done ++ [job])) (level : Int) :
    (limits.add job level).Hold runs (done ++ [job]) := by
  obtain ⟨⟨nonneg, latest⟩, positive, count, slack⟩ := h
  have due : 0 ≤ max limits.due job.due ∧ ∀ c ∈ done ++ [job], c.due ≤ max limits.due job.due := by
    grind
  have fits := room _ (.refl _) _ due.1 due.2
  have raised := Int.mul_le_mul_of_nonneg_left count
    (show 0 ≤ max limits.level level - limits.level by omega)
  have newSlack : max limits.level level * (done ++ [job]).countP runs - load runs (done ++ [job]) ≤
      (limits.add job level).slack := by
    rw [Int.sub_mul] at raised
    cases isRun : runs job <;> simp [Limits.add, load, isRun, Int.mul_add] at slack ⊢ <;> omega
  refine ⟨due, show 0 < max limits.level level by omega, Int.le_min.2 ⟨?_, ?_⟩, newSlack⟩
  · rw [List.countP_append, List.countP_singleton]; split <;> omega
  · refine Int.le_ediv_of_mul_le (by omega) ?_
    rw [Int.mul_comm]
    simp only [Limits.add] at newSlack
    omega

theorem Limits.Hold.addAll (h : limits.Hold runs done) (room : HaveRoom runs (done ++ jobs))
    (levels : List Int) : (limits.addAll jobs levels).Hold runs (done ++ jobs) := by
  induction jobs generalizing limits done levels with
  | nil => simpa [Limits.addAll] using h
  | cons job jobs ih =>
    rw [List.append_cons] at room ⊢
    exact ih (h.add (fun part sub => room part (sub.trans (List.sublist_append_left ..))) _) room _

variable {input : Input} {s : Schedule}

theorem mem_candidates {c : Candidate} : c ∈ candidates input ↔
    c.job < input.toInstance.n ∧ ((input.job c.job).terms 0).fits ∧
      0 < input.toInstance.weight 0 c.job ∧ c.length = input.toInstance.length 0 c.job ∧
      c.due = input.toInstance.dueDate 0 c.job := by
  simp only [candidates, List.mem_mergeSort, List.mem_filterMap, Input.mem_jobNumbers,
    Option.ite_none_right_eq_some, Option.some.injEq, Bool.and_eq_true, decide_eq_true_eq]
  constructor
  · rintro ⟨j, hj, ⟨fits, earns⟩, rfl⟩
    exact ⟨hj, fits, earns, rfl, rfl⟩
  · obtain ⟨j, length, due⟩ := c
    dsimp only
    rintro ⟨hj, fits, earns, rfl, rfl⟩
    exact ⟨j, hj, ⟨fits, earns⟩, rfl⟩

theorem candidates_nodup (input : Input) : ((candidates input).map (·.job)).Nodup := by
  refine ((List.mergeSort_perm ..).map _).nodup_iff.2 (List.pairwise_map.2 ?_)
  refine List.nodup_range.filterMap _ fun j k ne a ha b hb => ?_
  simp only [Option.ite_none_right_eq_some, Option.some.injEq] at ha hb
  rwa [← ha.2, ← hb.2]

theorem candidates_haveRoom (valid : input.toInstance.Valid)
    (feasible : Feasible input.toInstance s) (on : ∀ a ∈ s, a.machine = 0) :
    HaveRoom (·.job ∈ s.map (·.job)) (candidates input) := by
  intro part sub due nonneg latest
  have facts := fun c (mem : c ∈ part.filter (·.job ∈ s.map (·.job))) =>
    (mem_candidates.1 (sub.subset (List.mem_filter.1 mem).1)).2.2.2
  have fits := feasible.demand_le valid on
    ((candidates_nodup input).sublist ((List.filter_sublist.trans sub).map _))
    (List.forall_mem_map.2 fun c mem => of_decide_eq_true (List.mem_filter.1 mem).2) nonneg
    (List.forall_mem_map.2 fun c mem => (facts c mem).2 ▸ latest c (List.mem_filter.1 mem).1)
  rw [List.map_map] at fits
  exact Int.le_trans (Int.le_of_eq (sum_map_congr fun c mem => (facts c mem).1)) fits

/-- Only candidates earn anything, and none more than the heaviest. -/
theorem value_le_heaviest_mul (feasible : Feasible input.toInstance s)
    (on : ∀ a ∈ s, a.machine = 0) :
    value input.toInstance s ≤
      maxOver (candidates input) (fun c => (input.job c.job).weight.get 0) *
        (candidates input).countP (·.job ∈ s.map (·.job)) := by
  let earns (a : Placement) : Bool := 0 < input.toInstance.weight 0 a.job
  have listed : ∀ a ∈ s, earns a → ∃ c ∈ candidates input, c.job = a.job := fun a ha earns =>
    ⟨⟨a.job, input.toInstance.length 0 a.job, input.toInstance.dueDate 0 a.job⟩,
      mem_candidates.2 ⟨(feasible.1 a ha).job_lt,
        on a ha ▸ Input.fits (feasible.1 a ha), of_decide_eq_true earns, rfl, rfl⟩, rfl⟩
  have few : (s.filter earns).length ≤ (candidates input).countP (·.job ∈ s.map (·.job)) := by
    rw [List.countP_eq_length_filter, ← List.length_map (·.job), ← List.length_map Candidate.job]
    refine (feasible.filter earns).jobs_nodup.length_le_of_subset (List.forall_mem_map.2 ?_)
    intro a ha
    have ⟨ha, earns⟩ := List.mem_filter.1 ha
    have ⟨c, hc, same⟩ := listed a ha earns
    exact List.mem_map.2
      ⟨c, List.mem_filter.2 ⟨hc, decide_eq_true (same ▸ List.mem_map_of_mem ha)⟩, same⟩
  refine Int.le_trans ?_ (Int.mul_le_mul_of_nonneg_left (Int.ofNat_le.2 few) (maxOver_nonneg ..))
  rw [Int.mul_comm, ← sum_map_const, sum_map_filter]
  refine sum_map_le fun a ha => ?_
  rw [on a ha]
  split
  next earns =>
    have ⟨c, hc, same⟩ := listed a ha earns
    exact same ▸ le_maxOver (fun c : Candidate => (input.job c.job).weight.get 0) hc
  next idle => simpa [earns] using idle

theorem oneMachineBound_sound (valid : input.toInstance.Valid) (one : input.machines = 1)
    (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ oneMachineBound input := by
  have on : ∀ a ∈ s, a.machine = 0 := fun a ha =>
    Nat.lt_one_iff.1 (one ▸ (feasible.1 a ha).machine_lt)
  have start : Limits.Hold {} (·.job ∈ s.map (·.job)) [] := by constructor <;> simp [load]
  have limits := start.addAll (candidates_haveRoom valid feasible on) (levels (candidates input))
  exact Int.le_trans (value_le_heaviest_mul feasible on)
    (Int.mul_le_mul_of_nonneg_left limits.count (maxOver_nonneg ..))

end Smdd.Checker
