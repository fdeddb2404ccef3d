import Smdd.Checker.Tree.Sequence
/-!
# A relaxation for any release times

The releases cut time into periods. The tasks that start in one period are all released, so they
can run in order of due date. The relaxation lists the tasks in that order once for each period,
and forgets what ran in earlier periods.
-/
namespace Smdd.Checker.Tree

/-- The first release after `time`, or `horizon` if that is sooner. -/
def nextRelease (tasks : List Task) (time horizon : Nat) : Nat :=
  tasks.foldl (fun next a => if time < a.release then min next a.release else next) horizon

/-- The tasks that can start from `first` and before `next`, each held to such a start. -/
def startingIn (first next : Nat) (tasks : List Task) : List Task :=
  (tasks.filter fun a => a.release ≤ first && first + a.length ≤ a.due).map fun a =>
    { a with release := first, due := min a.due (next - 1 + a.length) }

/-- The tasks of each period from `first` to `horizon`, one period after another. -/
def periods (tasks : List Task) (first horizon : Nat) : List Task :=
  let next := nextRelease tasks first horizon
  if first < next ∧ next ≤ horizon then startingIn first next tasks ++ periods tasks next horizon
  else []
termination_by horizon - first

/-- Ties go longest first, as in the solver: the relaxation's value depends on the order. -/
def byDue (tasks : List Task) : List Task :=
  tasks.mergeSort fun a b =>
    a.due < b.due || (a.due == b.due &&
      (b.length < a.length || (a.length == b.length && a.job ≤ b.job)))

/-- No less than the most that the tasks can gain. A premium must not be earned twice, so a task
that can start in several periods is granted its premium. -/
def mostByPeriods (enough : Nat) (tasks : List Task) : Nat :=
  let horizon := horizonOf tasks
  let granted (a : Task) :=
    if a.premium = 0 || a.due - a.length < nextRelease tasks a.release horizon then 0 else a.premium
  tasks |> granting granted fun rest =>
    mostInOrder (periods (byDue rest) 0 (horizonOf rest)) (enough - total granted tasks)

end Smdd.Checker.Tree
