import Smdd.Checker.Folds
import Smdd.Checker.Input
/-!
# What the machines offer each job

Nothing here loops over the machines unless a list in the input has an entry for each.
-/
namespace Smdd.Checker
variable {α β γ : Type} [Inhabited α] [Inhabited β]

namespace PerMachine

@[inline] def tabulate (m : Nat) (f : Nat → γ) : PerMachine γ := each ((Array.range m).map f)

/-- Combines the two values of each of `m` machines. -/
@[inline] def zipWith (m : Nat) (f : α → β → γ) : PerMachine α → PerMachine β → PerMachine γ
  | all a, all b => all (f a b)
  | x, y => tabulate m fun i => f (x.get i) (y.get i)

@[inline] def map (m : Nat) (f : α → γ) (x : PerMachine α) : PerMachine γ :=
  zipWith m (fun a _ => f a) x (all ())

/-- The sum of `f` over the values of `m` machines. -/
@[inline] def sum (m : Nat) (f : α → Int) : PerMachine α → Int
  | all value => m * f value
  | x => sumOver (List.range m) fun i => f (x.get i)

end PerMachine

/-- One job's numbers on one machine. -/
structure Terms where
  length : Int
  earliest : Int
  due : Int
  weight : Int

/-- The job would be on time if it had the machine to itself. -/
@[inline] def Terms.fits (terms : Terms) : Bool := terms.earliest + terms.length ≤ terms.due

/-- A barred job counts as due at 0, so it does not fit. -/
@[inline] def Job.terms (job : Job) (i : Nat) : Terms where
  length := job.length.get i
  earliest := max (job.release.get i) 0
  due := (job.due.get i).getD 0
  weight := job.weight.get i

namespace Input
variable (input : Input)

def jobNumbers : List Nat := List.range input.jobs.size

/-- Every machine, or only the first if neither the job nor `data` tells them apart. -/
def machinesToTry (job : Job) (data : PerMachine α) : List Nat :=
  if job.listed = 0 ∧ data.listed = 0 then [0] else List.range input.machines

/-- Decides `Instance.Valid`. -/
def valid : Bool :=
  0 < input.machines && input.jobNumbers.all fun j =>
    let job := input.job j
    (input.machinesToTry job (.all ())).all fun i => 0 < job.length.get i && 0 ≤ job.weight.get i

/-- The sum over the jobs of the most that each gains on a machine where it fits, or 0. -/
@[inline] def totalGain (data : PerMachine α) (gain : α → Terms → Int) : Int :=
  sumOver input.jobNumbers fun j =>
    let job := input.job j
    maxOver (input.machinesToTry job data) fun i =>
      if (job.terms i).fits then gain (data.get i) (job.terms i) else 0

/-- The sum of each job's best weight. -/
def totalWeight : Int := input.totalGain (.all ()) fun _ terms => terms.weight

end Input
end Smdd.Checker
