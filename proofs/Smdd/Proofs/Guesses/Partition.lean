import Smdd.Proofs.Parallel.Feasibility
import Smdd.Statements.Guesses
/-!
# Partition as a scheduling problem

Jobs with a common due date fit on a machine exactly when their total length does. Two loads that
are each at most half of their sum are equal.
-/
namespace Smdd.Parallel
variable {I : Instance} {due : Nat}

theorem eddList_range (identical : I.Identical) :
    ∃ order, EddList I order ∧ order.Perm (List.range I.n) :=
  have all := sortBy_perm (I.dueDate 0) (List.range I.n)
  ⟨_, IsEddOrder.eddList ⟨all, sortBy_sorted ..⟩ identical, all⟩

/-- If all jobs are on time on two machines, the two queues are within the common due date. -/
theorem exists_split_of_feasible {s : Schedule} (identical : I.Identical) (two : I.m = 2)
    (common : ∀ j < I.n, I.d j = due) (feasible : Feasible I s) (all : s.length = I.n) :
    ∃ left right, (left ++ right).Perm (List.range I.n) ∧
      total I left ≤ due ∧ total I right ≤ due := by
  have ⟨order, edd, same⟩ := eddList_range identical
  have ⟨a, fits⟩ := edd.exists_fits feasible fun j hj => Decidable.byContradiction fun missing => by
    have := (List.nodup_cons.2 ⟨missing, feasible.jobs_nodup⟩).length_le_of_subset
      (List.cons_subset.2 ⟨same.subset hj, feasible.jobs_subset⟩)
    simp only [List.length_cons, List.length_map, List.length_range] at this
    omega
  have within (i : Nat) : total I (queue a order i) ≤ due := by
    simpa using (fits.onTime i).total_le
      (fun j hj => Nat.le_of_eq (common j (edd.known j (mem_queue.1 hj).1))) (Nat.zero_le _)
  have other : queue a order 1 = order.filter fun j => !decide (a j = 0) :=
    List.filter_congr fun j hj => by have := fits.machine_lt j hj; grind
  exact ⟨_, _, other ▸ (List.filter_append_perm _ order).trans same, within 0, within 1⟩

/-- Conversely, two such queues make a schedule of all the jobs. -/
theorem exists_feasible_of_split {left right : List Nat} (identical : I.Identical) (two : I.m = 2)
    (common : ∀ j < I.n, I.d j = due) (split : (left ++ right).Perm (List.range I.n))
    (within : total I left ≤ due ∧ total I right ≤ due) : ∃ s, Feasible I s ∧ s.length = I.n := by
  have distinct := split.nodup_iff.2 List.nodup_range
  have runs (i : Nat) (hi : i < 2) (jobs : List Nat) (part : jobs.Sublist (left ++ right))
      (le : total I jobs ≤ due) : Feasible I (runInOrder I i (0 : Nat) jobs) :=
    have known : ∀ j ∈ jobs, j < I.n := fun _ hj => List.mem_range.1 (split.subset (part.subset hj))
    (onTimeFrom_of_due (fun j hj => Nat.le_of_eq (common j (known j hj)).symm) (by omega)).feasible
      identical (by omega) (distinct.sublist part) known
  refine ⟨_, feasible_append.2 ⟨runs 0 (by omega) left (by simp) within.1,
    runs 1 (by omega) right (by simp) within.2, fun x hx y hy => ⟨?_, ?_⟩⟩, ?_⟩
  · exact (List.nodup_append.1 distinct).2.2 _ (runInOrder_job_mem hx) _ (runInOrder_job_mem hy)
  · simp [runInOrder_machine hx, runInOrder_machine hy]
  · simpa using split.length_eq

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.partition : Statement.partition := by
  intro I identical two common
  constructor
  · intro ⟨s, feasible, all⟩
    have ⟨left, right, split, _⟩ := exists_split_of_feasible identical two common feasible all
    have := total_append ▸ total_perm (I := I) split
    exact ⟨left, right, split, by omega⟩
  · intro ⟨left, right, split, _⟩
    have := total_append ▸ total_perm (I := I) split
    exact exists_feasible_of_split identical two common split (by omega)

example :
    let I := Instance.ofJobs 2 [(1, 3), (2, 3), (3, 3)]
    I.Identical ∧ I.m = 2 ∧ ∀ j < I.n, I.d j = total I (List.range I.n) / 2 := by decide

end Smdd
