import Smdd.Definitions.Schedule
/-!
# Maximum and total tardiness

Under these objectives no job is rejected, and a job may be late.
-/
namespace Smdd.Tardiness
variable (I : Instance)

/-- The job and the machine exist, the job is not barred there, and it starts after its release. -/
def MayRun (a : Placement) : Prop :=
  a.job < I.n ∧ a.machine < I.m ∧ I.earliest a.machine a.job ≤ a.start ∧
    (I.due a.machine a.job).isSome
deriving Decidable

/-- Every job runs exactly once: there are `n` placements, and compatible ones differ in job. -/
def RunsAll (s : Schedule) : Prop :=
  (∀ a ∈ s, MayRun I a) ∧ s.Pairwise (Compatible I) ∧ s.length = I.n
deriving Decidable

/-- T_j = max(0, C_j - d_ij). -/
def tardiness (a : Placement) : Int := max 0 (a.completion I - I.dueDate a.machine a.job)

/-- Tmax, the largest tardiness, without weights. It is 0 if there is no job. -/
def maxTardiness (s : Schedule) : Int := (s.map (tardiness I)).foldr max 0

/-- Σ w_ij T_j. -/
def totalTardiness (s : Schedule) : Int :=
  (s.map fun a => I.weight a.machine a.job * tardiness I a).sum

/-- `v` is the least value of the objective over the schedules that run every job. -/
def IsLeast (objective : Instance → Schedule → Int) (v : Int) : Prop :=
  (∃ s, RunsAll I s ∧ objective I s = v) ∧ ∀ s, RunsAll I s → v ≤ objective I s

/-- The instance with due dates d_ij + T. A barred job stays barred. -/
def shifted (T : Int) : Instance := { I with due := fun i j => (I.due i j).map (· + T) }

end Smdd.Tardiness
