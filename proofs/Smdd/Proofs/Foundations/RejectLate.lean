import Smdd.Proofs.Common.Machines
import Smdd.Proofs.Common.Shift
import Smdd.Statements.Foundations
/-!
# Late jobs may be rejected

On each machine the jobs that are on time run one after the other, so moving them up keeps them on
time. Different machines still run different jobs.
-/
namespace Smdd
namespace RejectLate
variable {I : Instance} {i : Nat} {order : List Nat}

/-- The jobs of `order` that are on time on machine `i`. -/
def kept (I : Instance) (i : Nat) (order : List Nat) : List Nat :=
  ((runInOrder I i 0 order).filter (OnTime I ·)).map (·.job)

theorem kept_sublist : (kept I i order).Sublist order := by
  simpa [kept] using (List.filter_sublist (l := runInOrder I i 0 order)).map (·.job)

theorem feasible_kept (valid : I.Valid) (hi : i < I.m) (distinct : order.Nodup)
    (known : ∀ j ∈ order, j < I.n) : Feasible I (runInOrder I i 0 (kept I i order)) := by
  have sequential := runInOrder_sequential (t := 0) fun j hj => (valid.2 i hi j (known j hj)).1
  refine feasible_runInOrder valid (distinct.sublist kept_sublist)
    (onTime_runInOrder (fun a ha => ?_) (sequential.filter _))
  have ⟨runs, onTime⟩ := List.mem_filter.1 ha
  have onTime := of_decide_eq_true onTime
  exact ⟨onTime, runInOrder_machine runs, onTime.start_nonneg⟩

/-- If no job is listed twice, then a job has one machine. -/
theorem machine_unique {m j k : Nat} {order : Nat → List Nat}
    (distinct : ((List.range m).flatMap order).Nodup) (hi : i < m) (hk : k < m)
    (here : j ∈ order i) (there : j ∈ order k) : i = k := by
  have apart := List.pairwise_iff_getElem.1 (List.pairwise_flatMap.1 distinct).2
  simp only [List.length_range, List.getElem_range] at apart
  rcases Nat.lt_trichotomy i k with lt | eq | gt
  · exact absurd rfl (apart i k hi hk lt j here j there)
  · exact eq
  · exact absurd rfl (apart k i hk hi gt j there j here)

end RejectLate

open RejectLate in
theorem Theorem.reject_late : Statement.reject_late := by
  intro I order valid distinct known
  refine feasible_flatMap (fun i hi => ?_) (fun _ _ _ => runInOrder_machine) ?_
  · exact feasible_kept valid hi ((List.pairwise_flatMap.1 distinct).1 i (List.mem_range.2 hi))
      (known i hi)
  · intro i hi k hk a ha b hb same
    exact machine_unique distinct hi hk (kept_sublist.subset (runInOrder_job_mem ha))
      (same ▸ kept_sublist.subset (runInOrder_job_mem hb))

/-- The hypotheses can be met, with a late job between two that are on time. -/
example :
    let I := Instance.ofJobs 1 [(1, 1), (2, 2), (1, 4)]
    I.Valid ∧ ((List.range I.m).flatMap fun _ => [0, 1, 2]).Nodup ∧ (∀ j ∈ [0, 1, 2], j < I.n) ∧
      RejectLate.kept I 0 [0, 1, 2] = [0, 2] := by decide

end Smdd
