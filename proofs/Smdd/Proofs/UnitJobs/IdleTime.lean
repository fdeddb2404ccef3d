import Smdd.Proofs.Common.Shift
import Smdd.Statements.UnitJobs
/-!
# The left shift minimises idle time, but not the number of idle blocks

Shifted jobs end no later than in any other timing of their order. Yet moving a job up can open a
gap behind it, when the next job is not released.
-/
namespace Smdd
namespace IdleTime
variable {I : Instance} {s : Schedule} {i : Nat}

/-- Each job of a sequence ends before the later ones start. -/
theorem sequential (valid : I.Valid) (h : IsSequence I i s) :
    s.Pairwise fun a b => a.completion I ≤ b.start := by
  obtain ⟨feasible, on, sorted⟩ := h
  refine (sorted.and feasible.2).imp_of_mem fun {a b} ha hb ⟨le, apart⟩ => ?_
  have := (feasible.1 b hb).length_pos valid
  have := apart.2 ((on a ha).trans (on b hb).symm)
  simp only [Placement.completion] at *
  omega

theorem isSequence_shiftLeft (valid : I.Valid) (h : IsSequence I i s) :
    IsSequence I i (shiftLeft I i s) := by
  have ⟨feasible, on, _⟩ := h
  have onTime := onTime_runInOrder (t := 0)
    (fun a ha => ⟨feasible.1 a ha, on a ha, (feasible.1 a ha).start_nonneg⟩) (sequential valid h)
  refine ⟨feasible_runInOrder valid feasible.jobs_nodup onTime, fun _ => runInOrder_machine, ?_⟩
  have positive : ∀ j ∈ s.map (·.job), 0 < I.length i j :=
    List.forall_mem_map.2 fun a ha => on a ha ▸ (feasible.1 a ha).length_pos valid
  refine (runInOrder_sequential positive).imp_of_mem fun {a b} ha _ before => ?_
  have := (onTime a ha).length_pos valid
  simp only [Placement.completion] at before
  omega

/-- A machine that is free earlier, and shifts its jobs, has waited no longer since time 0. -/
theorem waits_le {t u : Int} (le : t ≤ u)
    (released : ∀ a ∈ s, a.machine = i ∧ I.earliest i a.job ≤ a.start ∧ u ≤ a.start)
    (sequential : s.Pairwise fun a b => a.completion I ≤ b.start) :
    t + (waits I t (runInOrder I i t (s.map (·.job)))).sum ≤ u + (waits I u s).sum := by
  induction s generalizing t u with
  | nil => simpa [runInOrder, waits] using le
  | cons a s ih =>
    obtain ⟨⟨rfl, _, _⟩, rest⟩ := List.forall_mem_cons.1 released
    have ⟨before, sequential⟩ := List.pairwise_cons.1 sequential
    have := @ih (max t (I.earliest a.machine a.job) + I.length a.machine a.job)
      (a.start + I.length a.machine a.job) (by omega)
      (fun b hb => ⟨(rest b hb).1, (rest b hb).2.1, before b hb⟩) sequential
    simp only [List.map_cons, runInOrder, waits, List.sum_cons, Placement.completion]
    omega

/-- Two unit jobs, released at `r` and `r + 2` and due at `r + 2` and `r + 3`. They can run back to
back, and the shift parts them. -/
def witness (r : Int) : Instance :=
  { Instance.ofJobs 1 [(1, r + 2), (1, r + 3)] with release := fun _ j => r + 2 * j }

end IdleTime
open IdleTime

theorem Theorem.idle_shift : Statement.idle_shift := by
  refine fun I i s valid h => ⟨isSequence_shiftLeft valid h, fun t rival same => ?_⟩
  have ⟨feasible, on, _⟩ := rival
  have := waits_le (i := i) (Int.le_refl 0)
    (fun a ha => ⟨on a ha, on a ha ▸ (feasible.1 a ha).released, (feasible.1 a ha).start_nonneg⟩)
    (sequential valid rival)
  simpa [idleTime, shiftLeft, same] using this

/-- The hypotheses can be met by a sequence that the shift changes. -/
example : (witness 0).Valid ∧ IsSequence (witness 0) 0 [⟨0, 0, 1⟩, ⟨1, 0, 2⟩] ∧
    shiftLeft (witness 0) 0 [⟨0, 0, 1⟩, ⟨1, 0, 2⟩] = [⟨0, 0, 0⟩, ⟨1, 0, 2⟩] := by decide

theorem Theorem.idle_blocks_as_printed : ¬ Statement.idle_blocks_as_printed := fun claim =>
  let s : Schedule := [⟨0, 0, 1⟩, ⟨1, 0, 2⟩]
  absurd (claim (witness 0) 0 s (by decide) (by decide) (by decide) s (by decide) rfl) (by decide)

theorem Theorem.idle_blocks_from_zero : ¬ Statement.idle_blocks_from_zero := fun claim =>
  let s : Schedule := [⟨0, 0, 2⟩, ⟨1, 0, 3⟩]
  absurd (claim (witness 1) 0 s (by decide) (by decide) (by decide) s (by decide) rfl) (by decide)

end Smdd
