import Smdd.Definitions.OneTwoFit
import Smdd.Proofs.Common.Counting
import Smdd.Proofs.Common.Machines
/-!
# Jobs that fit satisfy the closed form

On one machine 2 A_t + B_t ≤ t and 2 A_u + B_t ≤ u. Add the two, halve, round down, and sum over the
machines.
-/
namespace Smdd.OneTwoFit
open List Counting
variable {I : Instance} {s : Schedule} {i t u : Nat}

theorem Applies.length_eq (applies : Applies I) {j : Nat} (hi : i < I.m) (hj : j < I.n) :
    I.length i j = I.length 0 j := applies.2.2.1 i hi j hj

theorem Applies.dueDate_eq (applies : Applies I) {j : Nat} (hi : i < I.m) (hj : j < I.n) :
    I.dueDate i j = I.dueDate 0 j := congrArg (·.getD 0) (applies.2.2.2.1 i hi j hj)

/-- The placements whose jobs have length `p` and are due by `t`. -/
def placedBy (I : Instance) (s : Schedule) (p : Int) (t : Nat) : Schedule :=
  s.filter fun a => I.length 0 a.job = p ∧ I.dueDate 0 a.job ≤ t

theorem mem_placedBy {a : Placement} {p : Int} :
    a ∈ placedBy I s p t ↔ a ∈ s ∧ I.length 0 a.job = p ∧ I.dueDate 0 a.job ≤ t := by
  simp [placedBy]

/-- On one machine, the 2-jobs due by `u` and the 1-jobs due by `t ≤ u` all run before `u`. -/
theorem machine_capacity (applies : Applies I) (feasible : Feasible I s)
    (on : ∀ a ∈ s, a.machine = i) (le : t ≤ u) :
    2 * (placedBy I s 2 u).length + (placedBy I s 1 t).length ≤ u := by
  have both : Feasible I (placedBy I s 2 u ++ placedBy I s 1 t) := by
    refine feasible_append.2 ⟨feasible.filter _, feasible.filter _, fun a ha b hb => ?_⟩
    rw [mem_placedBy] at ha hb
    exact feasible.compatible ha.1 hb.1 (by rintro rfl; omega)
  have mem : ∀ a ∈ placedBy I s 2 u ++ placedBy I s 1 t, a ∈ s ∧ I.dueDate 0 a.job ≤ u := by
    simp only [forall_mem_append, mem_placedBy]
    exact ⟨fun a ha => ⟨ha.1, by omega⟩, fun a ha => ⟨ha.1, by omega⟩⟩
  have total := both.capacity applies.1 (fun a ha => on a (mem a ha).1) (Int.natCast_nonneg u)
    fun a ha => by
      have onTime := both.1 a ha
      have ends := onTime.le_dueDate
      rw [applies.dueDate_eq onTime.machine_lt onTime.job_lt] at ends
      exact ⟨onTime.start_nonneg, Int.le_trans ends (mem a ha).2⟩
  have lengths (p t) : ((placedBy I s p t).map fun a => I.length i a.job).sum =
      (placedBy I s p t).length * p := by
    rw [← sum_map_const]
    refine sum_map_congr fun a ha => ?_
    obtain ⟨ha, length, -⟩ := mem_placedBy.1 ha
    rw [← on a ha, applies.length_eq (feasible.1 a ha).machine_lt (feasible.1 a ha).job_lt, length]
  rw [map_append, sum_append, lengths, lengths] at total
  omega

/-- If every job runs, A_t and B_t can be counted machine by machine. -/
theorem dueBy_by_machine (feasible : Feasible I s) (all : s.length = I.n) (p : Int) (t : Nat) :
    ((range I.m).map fun i => ((placedBy I (onMachine s i) p t).length : Int)).sum =
      dueBy I p t := by
  have jobs : (s.map (·.job)).Perm (range I.n) :=
    (perm_ext_iff_of_nodup feasible.jobs_nodup nodup_range).2 fun j =>
      ⟨(feasible.jobs_subset ·), fun hj => mem_map.2 <| exists_key_eq Placement.job
        (feasible.2.imp (·.1)) (fun a ha => (feasible.1 a ha).job_lt) all (mem_range.1 hj)⟩
  have count : dueBy I p t = (placedBy I s p t).length := by
    rw [dueBy, ← jobs.countP_eq, countP_map, countP_eq_length_filter]
    rfl
  rw [count, ← sum_countP_key (l := placedBy I s p t) (n := I.m) (·.machine)
    fun a ha => (feasible.1 a (mem_placedBy.1 ha).1).machine_lt]
  simp only [placedBy, onMachine, countP_eq_length_filter, filter_filter, Bool.and_comm]

theorem closedForm_of_allFit (applies : Applies I) (fit : AllFit I) : ClosedForm I := by
  intro t u le
  obtain ⟨s, feasible, all⟩ := fit
  have byMachine : ∀ i ∈ range I.m,
      ((placedBy I (onMachine s i) 2 t).length + (placedBy I (onMachine s i) 1 t).length +
        (placedBy I (onMachine s i) 2 u).length : Int) ≤ ((t + u) / 2 : Nat) := fun i _ => by
    have on : ∀ a ∈ onMachine s i, a.machine = i := fun a ha => (mem_onMachine.1 ha).2
    have := machine_capacity applies (feasible.onMachine i) on (Nat.le_refl t)
    have := machine_capacity applies (feasible.onMachine i) on le
    omega
  have total := sum_map_le byMachine
  simp only [sum_map_add, dueBy_by_machine feasible all, sum_map_const, length_range] at total
  exact_mod_cast total

end Smdd.OneTwoFit
