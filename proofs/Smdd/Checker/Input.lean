import Smdd.Definitions.Instance
/-!
# An instance as the checker holds it

The arrays have the shape of the file, so nothing has an entry for each machine unless the file
does. There can be 4·10^18 machines.
-/
namespace Smdd.Checker

/-- One value for all machines, or a list with a value for each. -/
inductive PerMachine (α : Type) where
  | all (value : α)
  | each (values : Array α)

namespace PerMachine
variable {α : Type}

/-- The value on machine `i`. Past the end of a list it is 0, or `none`. -/
@[inline] def get [Inhabited α] : PerMachine α → Nat → α
  | all value, _ => value
  | each values, i => values.getD i default

/-- The length of the list, or 0 if there is none. -/
def listed : PerMachine α → Nat
  | all _ => 0
  | each values => values.size

end PerMachine

/-- A job is barred from a machine on which its due date is `none`. -/
structure Job where
  length : PerMachine Int := .all 1
  release : PerMachine Int := .all 0
  due : PerMachine (Option Int) := .all none
  weight : PerMachine Int := .all 1

/-- The length of the job's longest list. -/
def Job.listed (job : Job) : Nat :=
  max (max job.length.listed job.release.listed) (max job.due.listed job.weight.listed)

structure Input where
  machines : Nat
  jobs : Array Job

namespace Input
variable (input : Input)

@[inline] def job (j : Nat) : Job := input.jobs.getD j {}

/-- The instance that the arrays stand for. -/
def toInstance : Instance where
  n := input.jobs.size
  m := input.machines
  length i j := (input.job j).length.get i
  release i j := (input.job j).release.get i
  due i j := (input.job j).due.get i
  weight i j := (input.job j).weight.get i

/-- The length of the longest list. The machines from this number on are all alike. -/
def listed : Nat := (input.jobs.toList.map Job.listed).foldl max 0

end Input
end Smdd.Checker
