import Smdd.Proofs.Parallel.Feasibility
import Smdd.Statements.Guesses
/-!
# Some optimum takes the latest-due jobs of each length

A rejected job can take the place of a job of its length that comes before it in EDD order. Each
such replacement moves a job towards the end of that order, so they come to an end.
-/
namespace Smdd.Parallel
variable {I : Instance} {s : Schedule} {order : List Nat}

/-- If the schedule runs a job, it runs every later job of that length. -/
def TakesLatest (I : Instance) (order : List Nat) (s : Schedule) : Prop :=
  order.Pairwise fun j k => I.p j = I.p k → j ∈ s.map (·.job) → k ∈ s.map (·.job)

/-- A rejected job can take the place of one of its length that is due no later. -/
theorem feasible_replace {x : Placement} {k : Nat} (identical : I.Identical)
    (feasible : Feasible I (x :: s)) (known : k < I.n) (rejected : k ∉ s.map (·.job))
    (alike : I.p x.job = I.p k) (later : I.d x.job ≤ I.d k) :
    Feasible I ({ x with job := k } :: s) := by
  have ⟨onTime, compatible, rest⟩ := feasible_cons.1 feasible
  have ⟨hj, hi, _, _⟩ := identical.onTime_iff.1 onTime
  refine feasible_cons.2 ⟨identical.onTime_iff.2 ⟨known, hi, by dsimp only; omega⟩, ?_, rest⟩
  refine fun y hy => ⟨fun same => rejected (List.mem_map.2 ⟨y, hy, same.symm⟩), ?_⟩
  have ends : Placement.completion I { x with job := k } = x.completion I := by
    simp only [Placement.completion, identical.length_eq hi known, identical.length_eq hi hj, alike]
  exact ends ▸ (compatible y hy).2

/-- How far the jobs of a schedule are from the end of the order, in all. -/
def earliness (order : List Nat) (s : Schedule) : Nat :=
  (s.map fun x => order.length - order.idxOf x.job).sum

/-- Replace jobs in an optimum until no replacement is left. -/
theorem exists_takesLatest (edd : EddList I order) (optimal : Optimal I s) :
    ∃ t, Optimal I t ∧ TakesLatest I order t := by
  induction size : earliness order s using Nat.strongRecOn generalizing s with | _ _ ih
  by_cases done : TakesLatest I order s
  · exact ⟨s, optimal, done⟩
  simp only [TakesLatest, List.pairwise_iff_getElem, Classical.not_forall] at done
  have ⟨u, v, hu, hv, before, alike, taken, rejected⟩ := done
  have ⟨x, hx, job⟩ := List.mem_map.1 taken
  have split := List.perm_cons_erase hx
  have feasible := feasible_replace edd.identical (optimal.1.perm split.symm)
    (edd.known _ (List.getElem_mem hv)) (fun h => rejected ((List.erase_sublist.map _).subset h))
    (job ▸ alike) (job ▸ List.pairwise_iff_getElem.1 edd.due_sorted u v hu hv before)
  refine ih _ ?_
    (edd.identical.optimal_of_length_le optimal feasible (Nat.le_of_eq split.length_eq)) rfl
  rw [← size, earliness, earliness, (split.map _).sum_nat]
  simp only [List.map_cons, List.sum_cons, job, edd.distinct.idxOf_getElem]
  omega

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.latest_due : Statement.latest_due := fun I identical _ edd =>
  (exists_optimal I).elim fun _ => exists_takesLatest (edd.eddList identical)

example :
    let I := Instance.ofJobs 1 [(2, 3), (2, 2), (1, 3)]
    I.Identical ∧ IsEddOrder I [1, 2, 0] := by decide

end Smdd
