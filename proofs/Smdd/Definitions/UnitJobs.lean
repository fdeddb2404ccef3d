import Smdd.Definitions.Schedule
import Smdd.Definitions.Sort
/-!
# Theorem 1's graph of jobs and slots

A unit job in slot `t` runs from `t - 1` to `t`. Each machine offers a list of slots.
-/
namespace Smdd
variable (I : Instance)

/-- The paper's slots: `1, …, n` on every machine. -/
def printedSlots (_machine : Nat) : List Int := (List.range I.n).map fun (k : Nat) => k + 1

/-- t_k = max(t_(k-1), r_k) + 1 for the releases r_1, r_2, …, starting from t_0 = `t`. -/
def slotsAfter (t : Int) : List Int → List Int
  | [] => []
  | r :: releases => (max t r + 1) :: slotsAfter (max t r + 1) releases

/-- The repaired slots: those that machine `i` fills if it runs all jobs in order of release. -/
def repairedSlots (i : Nat) : List Int :=
  slotsAfter 0 (sortBy id ((List.range I.n).map (I.earliest i)))

/-- A job, paired with a slot of a machine. -/
structure Edge where
  job : Nat
  machine : Nat
  slot : Int
deriving DecidableEq, Repr

/-- The job runs in its slot. -/
def Edge.placement (e : Edge) : Placement := ⟨e.job, e.machine, e.slot - 1⟩

variable (slots : Nat → List Int)

/-- The graph joins job `j` to slot `t` of machine `i` when r_ij < t ≤ d_ij. -/
def Joined (e : Edge) : Prop :=
  e.job < I.n ∧ e.machine < I.m ∧ e.slot ∈ slots e.machine ∧
    I.release e.machine e.job < e.slot ∧ ∃ d ∈ I.due e.machine e.job, e.slot ≤ d

/-- Edges of the graph, no two of which share a job or a slot. -/
def IsSlotMatching (M : List Edge) : Prop :=
  (∀ e ∈ M, Joined I slots e) ∧
    M.Pairwise fun e f => e.job ≠ f.job ∧ (e.machine = f.machine → e.slot ≠ f.slot)

/-- An edge weighs w_ij. -/
def matchingWeight (M : List Edge) : Int := (M.map fun e => I.weight e.machine e.job).sum

/-- A matching of maximum weight. -/
def IsHeaviestMatching (M : List Edge) : Prop :=
  IsSlotMatching I slots M ∧
    ∀ N, IsSlotMatching I slots N → matchingWeight I N ≤ matchingWeight I M

/-- There is a matching of maximum weight, and each one gives an optimal schedule. -/
def SlotsSuffice : Prop :=
  (∃ M, IsHeaviestMatching I slots M) ∧
    ∀ M, IsHeaviestMatching I slots M → Optimal I (M.map Edge.placement)

end Smdd
