import Smdd.Checker.Tree.Check
import Smdd.Checker.Tree.Proofs.Totals
import Smdd.Proofs.Common.Schedules
/-! # A schedule of some of the jobs is a schedule of the instance with only those -/
namespace Smdd.Checker.Tree
variable {input : Input} {jobs : List Nat} {s : Schedule}

theorem members_eq (partOf : Nat → Nat) (n : Nat) {count q : Nat} (hq : q < count) :
    (members partOf n count).getD q [] = (List.range n).filter (partOf · = q) := by
  suffices (members partOf n count).size = count ∧ _ from this.2
  unfold members
  induction List.range n with
  | nil => simp [hq]
  | cons j l ih =>
    simp only [List.foldr_cons, Array.size_modify, getD_modify, ih, hq, List.filter_cons]
    simp

theorem job_withOnly {k : Nat} (hk : k < jobs.length) :
    (withOnly input jobs).job k = input.job jobs[k] := by
  simp [withOnly, Input.job, hk]

theorem valid_withOnly (valid : input.toInstance.Valid) (exist : ∀ j ∈ jobs, j < input.jobs.size) :
    (withOnly input jobs).toInstance.Valid := by
  refine ⟨valid.1, fun i hi k hk => ?_⟩
  have hk : k < jobs.length := by simpa [withOnly, Input.toInstance] using hk
  simp only [Input.toInstance, job_withOnly hk]
  exact valid.2 i hi _ (exist _ (List.getElem_mem hk))

theorem exists_withOnly (h : Feasible input.toInstance s) (among : ∀ a ∈ s, a.job ∈ jobs) :
    ∃ t, Feasible (withOnly input jobs).toInstance t ∧
      value (withOnly input jobs).toInstance t = value input.toInstance s := by
  have inside a (ha : a ∈ s) := List.idxOf_lt_length_of_mem (among a ha)
  have job a (ha : a ∈ s) : (withOnly input jobs).job (jobs.idxOf a.job) = input.job a.job := by
    rw [job_withOnly (inside a ha), List.getElem_idxOf]
  refine ⟨s.map fun a => { a with job := jobs.idxOf a.job }, ⟨?_, ?_⟩, ?_⟩
  · refine List.forall_mem_map.2 fun a ha =>
      ⟨by simpa [withOnly, Input.toInstance] using inside a ha, (h.1 a ha).2.1, ?_⟩
    simp only [Instance.earliest, Placement.completion, Input.toInstance, job a ha]
    exact (h.1 a ha).2.2
  · refine List.pairwise_map.2 (h.2.imp_of_mem fun {a b} ha hb apart => ?_)
    refine ⟨fun same => apart.1 ?_, ?_⟩
    · rw [← List.getElem_idxOf (inside a ha), ← List.getElem_idxOf (inside b hb)]
      simp only [show jobs.idxOf a.job = jobs.idxOf b.job from same]
    · simp only [Placement.completion, Input.toInstance, job a ha, job b hb]
      exact apart.2
  · rw [value, List.map_map]
    exact sum_map_congr fun a ha => by simp only [Function.comp, Input.toInstance, job a ha]

end Smdd.Checker.Tree
