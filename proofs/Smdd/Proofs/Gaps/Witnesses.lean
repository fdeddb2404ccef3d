import Smdd.Proofs.Parallel.Feasibility
import Smdd.Statements.Gaps
/-! # Claim 7 needs its gap of 2, and due dates that do not depend on the machine -/
namespace Smdd
open Parallel

/-- One job of length 2 leaves the loads 2 and 0. -/
theorem Theorem.claim7_gap1 : ¬Statement.claim7_gap1 := by
  intro claim
  let I := Instance.ofJobs 2 [(2, 2)]
  have ⟨a, jobs, part, optimal, kept⟩ := claim I (by decide) (by decide) [0] (by decide)
  obtain rfl | rfl : jobs = [] ∨ jobs = [0] := by simpa [List.sublist_cons_iff] using part
  · exact absurd (optimal.2 [⟨0, 0, 0⟩] (by decide)) (by rw [scheduleOf_nil]; decide)
  · have machine : a 0 < 2 := (optimal.1.1 ⟨0, a 0, 0⟩ List.mem_cons_self).machine_lt
    have wide : ∀ i < 2, ¬KeepsGap I 1 (fun _ => i) [0] := by decide
    exact wide (a 0) machine (kept.congr (by simp))

/-- Two jobs, of lengths 1 and 2, are both on time on machine 1, and neither is on machine 0. -/
theorem Theorem.thm6_machine_due : ¬Statement.thm6_machine_due := by
  intro claim
  let I : Instance :=
    { n := 2, m := 2, length := fun _ j => j + 1, due := fun i j => some (i * (2 * j + 1)) }
  have ⟨a, jobs, _, optimal, kept⟩ :=
    claim I (by decide) (by decide) (by decide) (by decide) (by decide)
  have only : ∀ t ∈ feasibleSchedules I I.n, value I t = bruteForce I →
      (t.map (·.job)).Perm [0, 1] ∧ ∀ x ∈ t, x.machine = 1 := by decide +kernel
  have ⟨t, listed, same⟩ := optimal.1.listed
  have ⟨both, machine⟩ := only t listed (by rw [value_perm same, (optimal_iff.1 optimal).2])
  have both : jobs.Perm [0, 1] := by simpa using (same.symm.map (·.job)).trans both
  have on : ∀ j ∈ jobs, 1 = a j := by
    rw [← scheduleOf_jobs (I := I) (a := a) (jobs := jobs), List.forall_mem_map]
    exact fun x hx => machine x (same.symm.subset hx) ▸ (mem_scheduleOf hx).2.1
  have close := within_loads.1 (kept.congr on).within 1 Nat.one_lt_two 0 Nat.two_pos
  simp only [load, queue, total_perm (both.filter _)] at close
  exact absurd close (by decide)

end Smdd
