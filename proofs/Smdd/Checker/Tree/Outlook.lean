import Smdd.Checker.Tree.Task
/-!
# A quick bound on the rest of a list

Put a price on time that never rises along the list. The tasks gain at most what the time is worth,
plus what each gains above the cost of its own length. Any prices are sound.
-/
namespace Smdd.Checker.Tree

/-- What is known of the tasks from some place in the list to its end. -/
structure Outlook where
  /-- None is released earlier. -/
  release : Nat
  /-- The sum of their gains. -/
  gains : Nat
  /-- From time `t` they gain at most `ceiling - price * min t due`. -/
  ceiling : Nat
  price : Nat
  due : Nat

namespace Outlook

@[inline] def bound (o : Outlook) (time : Nat) : Nat :=
  min o.gains (o.ceiling - o.price * min time o.due)

/-- The outlook on no tasks, for which any release is true. -/
def empty (release : Nat) : Outlook := ⟨release, 0, 0, 0, 0⟩

/-- The outlook with task `a` put first. The later prices only count if `a` is due no later. -/
def cons (a : Task) (price : Nat) (o : Outlook) : Outlook :=
  let (ceiling, later) := if a.due ≤ o.due then (o.ceiling, o.price) else (o.gains, 0)
  let rise := price - later
  { release := min a.release o.release
    gains := a.gain + o.gains
    ceiling := ceiling + rise * a.due + (a.gain - (later + rise) * a.length)
    price := later + rise
    due := a.due }

end Outlook

/-- A task, and the outlook on it and those after it. -/
structure Step where
  task : Task
  outlook : Outlook

/-- Puts steps for the tasks before `steps`. Tasks and prices are given last first. -/
def plan : List Task → List Nat → List Step → List Step
  | [], _, steps => steps
  | a :: earlier, prices, steps =>
    let later := match steps with
      | [] => Outlook.empty a.release
      | step :: _ => step.outlook
    plan earlier prices.tail (⟨a, later.cons a (prices.headD 0)⟩ :: steps)

def Task.scale (scale : Nat) (a : Task) : Task := { a with gain := scale * a.gain }

/-- The bound on the whole list. The prices are given last first, in `1 / scale` of a gain. -/
def ceilingInOrder (tasks : List Task) (prices : List Nat) (scale : Nat) : Nat :=
  let scale := max scale 1
  match plan (tasks.map (Task.scale scale)).reverse prices [] with
  | [] => 0
  | step :: _ => step.outlook.bound step.outlook.release / scale

end Smdd.Checker.Tree
