import Smdd.Statements.Tardiness
import Smdd.Proofs.Tardiness.Objectives
/-!
# Maximum tardiness is throughput with later due dates

A job is at most T late exactly when it meets the due date d_ij + T.
-/
namespace Smdd
namespace Tardiness
variable {I : Instance} {s : Schedule} {a : Placement} {T : Int}

theorem onTime_shifted (nonneg : 0 ≤ T) :
    OnTime (shifted I T) a ↔ MayRun I a ∧ tardiness I a ≤ T := by
  simp only [OnTime, MayRun, tardiness, shifted, Instance.dueDate, Instance.earliest,
    Placement.completion]
  cases I.due a.machine a.job with
  | none => simp
  | some d => simp; omega

theorem runsAll_within_iff (nonneg : 0 ≤ T) :
    RunsAll I s ∧ maxTardiness I s ≤ T ↔ Feasible (shifted I T) s ∧ s.length = I.n := by
  simp only [RunsAll, Feasible, onTime_shifted nonneg, maxTardiness_le_iff]
  exact ⟨fun ⟨⟨may, apart, all⟩, _, within⟩ => ⟨⟨fun a ha => ⟨may a ha, within a ha⟩, apart⟩, all⟩,
    fun ⟨⟨each, apart⟩, all⟩ =>
      ⟨⟨fun a ha => (each a ha).1, apart, all⟩, nonneg, fun a ha => (each a ha).2⟩⟩

theorem allFit_shifted_iff (nonneg : 0 ≤ T) :
    (∃ s, RunsAll I s ∧ maxTardiness I s ≤ T) ↔ AllFit (shifted I T) :=
  exists_congr fun _ => runsAll_within_iff nonneg

end Tardiness
open Tardiness

theorem Theorem.max_tardiness : Statement.max_tardiness := fun _ _ _ nonneg =>
  ⟨allFit_shifted_iff nonneg, fun _ => runsAll_within_iff nonneg⟩

/-- Its hypotheses can be met, with a job that is late. -/
example : let I := Instance.ofJobs 1 [(2, 2), (3, 3)]; let s := [⟨0, 0, 0⟩, ⟨1, 0, 2⟩]
    I.Valid ∧ RunsAll I s ∧ maxTardiness I s = 2 := by decide

end Smdd
