import Smdd.Checker.Tree.Task
/-!
# The best choice in the list's order, by a table over time

Entry `t` is the most that the tasks so far, taken from the end of the list, gain from time `t`.
The table is changed in place, where the sweep allocates memory for every state.
-/
namespace Smdd.Checker.Tree

/-- Raises entry `t` to at least `value`. -/
@[inline] def raise (table : Array Nat) (t value : Nat) : Array Nat :=
  if table.getD t 0 < value then table.setIfInBounds t value else table

/-- Lets a task go first at each time from `t` to before `stop`. It reads no earlier entry, so it
is not taken twice. -/
def offer (release length gain : @& Nat) (stop t : Nat) (table : Array Nat) : Array Nat :=
  if t < stop then
    let taken := gain + table.getD (max t release + length) 0
    offer release length gain stop (t + 1) (raise table t taken)
  else table

def tabulate (horizon : Nat) (tasks : List Task) : Array Nat :=
  tasks.foldr (init := .replicate horizon 0) fun a =>
    offer a.release a.length a.gain (a.due + 1 - a.length) 0

def mostByTable (tasks : List Task) : Nat := (tabulate (horizonOf tasks) tasks).getD 0 0

/-- The most entries that are worked out for one table: the horizon times the tasks. -/
def mostEntries : Nat := 20000000

/-- About how many entries of the table cost as much as one state of the sweep. -/
def entriesPerState : Nat := 16

/-- Whether the table costs less than finding prices and starting a sweep would. -/
def suitsTable (tasks : List Task) : Bool := horizonOf tasks ≤ 200

end Smdd.Checker.Tree
