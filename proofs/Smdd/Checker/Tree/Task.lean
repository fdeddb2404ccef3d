/-!
# The tasks of one machine

At a leaf, each machine chooses among tasks alone. The numbers are natural because compiled Lean
keeps those in a machine word up to 2^63, and integers only up to 2^31.
-/
namespace Smdd.Checker.Tree

/-- The sum of `f` over a list. -/
@[inline] def total {α : Type} (f : α → Nat) (l : List α) : Nat := l.foldl (· + f ·) 0

/-- A job as one machine sees it. -/
structure Task where
  job : Nat
  release : Nat
  length : Nat
  due : Nat
  gain : Nat
  /-- The part of the gain that only serves to force the job onto the machine. A hint. -/
  premium : Nat
deriving DecidableEq

/-- When the task ends if it is next on a machine that is free from `time`. -/
@[inline] def Task.endAfter (a : Task) (time : Nat) : Nat := max time a.release + a.length

def gains (tasks : List Task) : Nat := total (·.gain) tasks

/-- A time after every due date. -/
def horizonOf (tasks : List Task) : Nat := tasks.foldl (fun last a => max last (a.due + 1)) 0

/-- Grants each task the part `granted` of its gain, whether it runs or not, and has `solve` bound
what is left. A task with nothing left is dropped. -/
@[inline] def granting (granted : Task → Nat) (solve : List Task → Nat) (tasks : List Task) : Nat :=
  total granted tasks +
    solve ((tasks.filter fun a => granted a < a.gain).map fun a =>
      { a with gain := a.gain - granted a })

end Smdd.Checker.Tree
