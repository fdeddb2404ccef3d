import Smdd.Checker.Tree.Outlook
import Smdd.Checker.Tree.Table
import Smdd.Checker.Tree.Tails
/-!
# The best choice from a list of tasks, run in the list's order

A dynamic programme over undominated states, called the *sweep*. It is given a `floor`, and need
not tell apart the results up to that, so it drops each state whose outlook cannot lift it higher.
Where that leaves many states, it works from both ends of the list.
-/
namespace Smdd.Checker.Tree

/-- Reverses the states onto `out`. Each waits for the first release, and is dropped if it cannot
pass `floor`. -/
def prune (o : @& Outlook) (floor : Nat) : Frontier → Frontier → Frontier
  | .nil, out => out
  | .cons time gain rest, out =>
    let time := max time o.release
    prune o floor rest (if gain + o.bound time ≤ floor then out else out.push time gain)

/-- Heads are pruned and tails are not, so up to this many heads are always extended. -/
def fewHeads : Nat := 4096

/-- With more states the sweep gives up. They take about 2 GB. -/
def mostStates : Nat := 20000000

/-- Takes `left` more tasks, each from the front of `steps` or from the front of `back`, which
lists the same tasks last first. The heads come latest first. Gives up if the states, kept
up for the tasks that are left, would pass the `budget`. -/
def sweep (horizon budget : Nat) : (left : Nat) → (steps : List Step) → (back : List Task) →
    (floor : Nat) → (heads tails : Frontier) → (tailCount : Nat) → Option Nat
  | 0, _, _, floor, heads, tails, _ =>
    if tails.rising 0 then some (heads.join horizon tails 0 floor) else none
  | left + 1, step :: steps, last :: back, floor, heads, tails, tailCount =>
    let headCount := heads.size
    if min mostStates (budget / (left + 1)) < headCount + tailCount then none
    else if headCount ≤ max fewHeads tailCount then
      let floor := max floor heads.firstGain
      let live := prune step.outlook floor heads .nil
      sweep horizon budget left steps (last :: back) floor (.merge step.task live live .nil)
        tails tailCount
    else
      let tails := tails.extendTails horizon last
      sweep horizon budget left (step :: steps) back floor heads tails tails.size
  | _, _, _, _, _, _, _ => none

/-- The most that tasks can gain in the list's order, where `floor` may stand for anything less.
The prices are given last first, in `1 / scale` of a gain. A table takes over once that looks
cheaper. If no table fits and the sweep gives up, the answer is all the gains. -/
def mostInOrder (tasks : List Task) (floor : Nat) (prices : List Nat := []) (scale : Nat := 1) :
    Nat :=
  let scale := max scale 1
  let back := (tasks.map (Task.scale scale)).reverse
  let horizon := horizonOf back
  let tableFits := horizon * tasks.length ≤ mostEntries
  let budget := (if tableFits then horizon / entriesPerState + 8 else mostStates) * tasks.length
  let start := Frontier.cons 0 0 .nil
  match sweep horizon budget back.length (plan back prices []) back
    (scale * floor + (scale - 1)) start start 1 with
  | some most => most / scale
  | none => if tableFits then mostByTable tasks else gains tasks

end Smdd.Checker.Tree
