import Smdd.Definitions.Instance
/-!
# Schedules, feasibility, value and optimum

A schedule lists the jobs that run, in any order. The jobs that it leaves out are rejected.
-/
namespace Smdd

/-- One job runs on one machine from `start`, without interruption. -/
structure Placement where
  job : Nat
  machine : Nat
  start : Int
deriving DecidableEq, Repr

abbrev Schedule := List Placement

variable (I : Instance)

/-- The time at which the job ends. -/
def Placement.completion (a : Placement) : Int := a.start + I.length a.machine a.job

/-- The job and the machine exist, and the job runs between its release and its due date there. -/
def OnTime (a : Placement) : Prop :=
  a.job < I.n ∧ a.machine < I.m ∧ I.earliest a.machine a.job ≤ a.start ∧
    ∃ d ∈ I.due a.machine a.job, a.completion I ≤ d
deriving Decidable

/-- The jobs differ and, if they share a machine, one ends before the other starts. -/
def Compatible (a b : Placement) : Prop :=
  a.job ≠ b.job ∧ (a.machine = b.machine → a.completion I ≤ b.start ∨ b.completion I ≤ a.start)
deriving Decidable

/-- Every job of the schedule is on time, and every two are compatible. -/
def Feasible (s : Schedule) : Prop := (∀ a ∈ s, OnTime I a) ∧ s.Pairwise (Compatible I)
deriving Decidable

/-- The total weight of the jobs, each on the machine that runs it. -/
def value (s : Schedule) : Int := (s.map fun a => I.weight a.machine a.job).sum

/-- The schedule is feasible, and no feasible schedule is worth more. -/
def Optimal (s : Schedule) : Prop := Feasible I s ∧ ∀ t, Feasible I t → value I t ≤ value I s

/-- `v` is the value of an optimal schedule: the paper's OPT(I). -/
def IsOptimum (v : Int) : Prop := ∃ s, Optimal I s ∧ value I s = v

/-- Machine `i`, free from time `t`, runs the jobs in the given order, each as early as it may. -/
def runInOrder (i : Nat) (t : Int) : List Nat → Schedule
  | [] => []
  | j :: jobs =>
    let start := max t (I.earliest i j)
    ⟨j, i, start⟩ :: runInOrder i (start + I.length i j) jobs

/-- The jobs are in order of due date on machine `i` (EDD order). Ties may be in any order. -/
def InEddOrder (i : Nat) (jobs : List Nat) : Prop :=
  jobs.Pairwise fun j k => I.dueDate i j ≤ I.dueDate i k
deriving Decidable

end Smdd
