import Std.Data.HashMap.Basic
import Smdd.Checker.Tree.Heap
import Smdd.Checker.Tree.Task
/-!
# The best choice in any order

A search over runs, the one that ends soonest first. All that matters of a run is its end, its
gain, and which of its tasks could still be started, since those must not run again. A run is not
extended if an earlier one dominates it, and never waits for a task while another could run whole.
-/
namespace Smdd.Checker.Tree

structure Run where
  time : Nat
  gain : Nat
  /-- Tasks that it has run and that could still be started. -/
  used : List Task

namespace Run

@[inline] def le (x y : Run) : Bool := x.time < y.time || (x.time == y.time && y.gain ≤ x.gain)

/-- Whatever follows `x` can follow `y`, but for the tasks that only `y` has used, and `y` is
ahead by at least their gains. -/
def dominates (y x : Run) : Bool :=
  y.time ≤ x.time && x.gain + gains (y.used.filter (· ∉ x.used)) ≤ y.gain

def extend (x : Run) (a : Task) : Run :=
  let time := a.endAfter x.time
  ⟨time, x.gain + a.gain, (a :: x.used).filter fun b => time + b.length ≤ b.due⟩

/-- The tasks that are worth running next. -/
def choices (tasks : List Task) (x : Run) : List Task :=
  let possible := tasks.filter fun a => a.endAfter x.time ≤ a.due && a ∉ x.used
  match (possible.map (·.endAfter x.time)).min? with
  | none => []
  | some soonest => possible.filter fun a => a.release < soonest || a.endAfter x.time ≤ soonest

/-- A hash of the used tasks that does not depend on their order. -/
def key (x : Run) : UInt64 := x.used.foldl (fun sum a => sum + mixHash 7 (hash a.job)) 0

end Run

/-- Where to look for a run that dominates another: places in the list of extended runs. A hint. -/
structure Rivals where
  /-- The last run with each set of used tasks. -/
  byKey : Std.HashMap UInt64 Nat := {}
  /-- The run that gains most without its used tasks, and that gain. -/
  leader : Nat := 0
  lead : Nat := 0

def Rivals.add (rivals : Rivals) (place : Nat) (x : Run) : Rivals :=
  let lead := x.gain - gains x.used
  let rivals := { rivals with byKey := rivals.byKey.insert x.key place }
  if rivals.lead < lead then { rivals with leader := place, lead } else rivals

def dominated (extended : Array Run) (rivals : Rivals) (x : Run) : Bool :=
  extended[rivals.leader]?.any (·.dominates x) ||
    extended[rivals.byKey.getD x.key 0]?.any (·.dominates x)

/-- The runs that were extended, once none is waiting; or `none` if the fuel runs out first. -/
def explore (tasks : List Task) : (fuel : Nat) → Heap Run → Array Run → Rivals → Option (Array Run)
  | 0, _, _, _ => none
  | _, .empty, extended, _ => some extended
  | fuel + 1, .node _ x left right, extended, rivals =>
    let waiting := left.merge Run.le right
    if dominated extended rivals x then explore tasks fuel waiting extended rivals
    else
      let next := ((x.choices tasks).map x.extend).filter (!dominated extended rivals ·)
      let rivals := rivals.add extended.size x
      explore tasks (fuel - next.length) (next.foldl (Heap.insert Run.le) waiting)
        (extended.push x) rivals

/-- The most that tasks with positive gains can gain, or all their gains if the search would add
and take more than `fuel` runs. -/
def mostInAnyOrder (fuel : Nat) (tasks : List Task) : Nat :=
  match explore tasks fuel (.node 1 ⟨0, 0, []⟩ .empty .empty) #[] {} with
  | none => gains tasks
  | some extended => extended.toList.foldl (fun most x => max most x.gain) 0

end Smdd.Checker.Tree
