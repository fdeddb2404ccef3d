import Smdd.Checker.Tree.Multipliers
import Smdd.Checker.Tree.Task
/-!
# The Lagrangian relaxation of a case

Each job is paid its multiplier once. Each machine then chooses its jobs without regard to the
others, and gains their worth less their multipliers and the toll.
-/
namespace Smdd.Checker.Tree

/-- What is paid whatever the machines choose is `plus - minus`. -/
structure Relaxation where
  plus : Nat
  minus : Nat
  /-- For each group. -/
  tasks : Array (List Task)

/-- Adds a task for each option of job `j` that gains something when it pays `plus - minus`. -/
def addTasks (j plus minus premium : Nat) : List JobOption → Array (List Task) → Array (List Task)
  | [], tasks => tasks
  | o :: options, tasks =>
    let gain := o.worth + minus - plus
    addTasks j plus minus premium options <|
      if gain = 0 then tasks
      else tasks.modify o.group (⟨j, o.release, o.length, o.due, gain, premium⟩ :: ·)

/-- Adds the first `count` jobs to the relaxation, job `j` with the multiplier `u j`. -/
@[specialize] def Case.addJobs (c : Case) (toll : Multiplier) (u : Nat → Multiplier) :
    (count : Nat) → Relaxation → Relaxation
  | 0, r => r
  | j + 1, r =>
    let x := u j
    addJobs c toll u j ⟨r.plus + x.plus, r.minus + x.minus,
      addTasks j (x.plus + toll.plus) (x.minus + toll.minus) x.premium (c.job j).options r.tasks⟩

def Case.relaxation (c : Case) (premium : Nat) (row : Array Int) : Relaxation :=
  let toll := c.toll premium row
  let net : Int := toll.plus - toll.minus
  c.addJobs toll (fun j => c.multiplier premium net (row.getD j 0) (c.job j)) c.jobs.size
    ⟨c.most * toll.plus, c.fewest * toll.minus, .replicate c.sizes.size []⟩

end Smdd.Checker.Tree
