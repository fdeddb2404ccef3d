import Smdd.Definitions.UnitJobs
/-!
# The graph of jobs and slots for total tardiness

It has the repaired slots of Theorem 1. A job is joined to late slots too, at a cost.
-/
namespace Smdd.Tardiness
variable (I : Instance)

/-- Job `j` is joined to slot `t` of machine `i` when r_ij < t and the job is not barred there. -/
def MayTake (e : Edge) : Prop :=
  e.job < I.n ∧ e.machine < I.m ∧ e.slot ∈ repairedSlots I e.machine ∧
    I.release e.machine e.job < e.slot ∧ (I.due e.machine e.job).isSome
deriving Decidable

/-- An edge for each of the `n` jobs, no two of which share a slot. -/
def MatchesAll (M : List Edge) : Prop :=
  (∀ e ∈ M, MayTake I e) ∧
    M.Pairwise (fun e f => e.job ≠ f.job ∧ (e.machine = f.machine → e.slot ≠ f.slot)) ∧
    M.length = I.n
deriving Decidable

/-- An edge costs w_ij max(0, t - d_ij). -/
def matchingCost (M : List Edge) : Int :=
  (M.map fun e => I.weight e.machine e.job * max 0 (e.slot - I.dueDate e.machine e.job)).sum

/-- A matching of all the jobs, of minimum cost. -/
def IsCheapestMatching (M : List Edge) : Prop :=
  MatchesAll I M ∧ ∀ N, MatchesAll I N → matchingCost I M ≤ matchingCost I N

end Smdd.Tardiness
