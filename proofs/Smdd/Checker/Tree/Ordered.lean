import Smdd.Checker.Tree.Fractional
import Smdd.Checker.Tree.Sequence
/-!
# Tasks for which one order is enough

Sort the tasks by the middles of their windows. If every two that run against that order can be
exchanged, then the best choice in that order is the best of all. That is so if the tasks are
released together, when this is the order of due dates; and if each takes more than half of its
window, as a telescope's observations do.
-/
namespace Smdd.Checker.Tree

/-- Ties go longest first, which keeps the states few for as long as possible. -/
def byMiddle (tasks : List Task) : List Task :=
  tasks.mergeSort fun a b =>
    a.release + a.due < b.release + b.due ||
      (a.release + a.due == b.release + b.due && b.length ≤ a.length)

def releasedTogether : List Task → Bool
  | [] => true
  | a :: tasks => tasks.all (·.release == a.release)

/-- If `b` runs just before `a`, the two can be exchanged; or that cannot happen. -/
@[inline] def Task.precedes (a b : Task) : Bool :=
  a.due < b.release + b.length + a.length || (a.release ≤ b.release && a.due ≤ b.due)

def inPrecedence : List Task → Bool
  | [] => true
  | a :: tasks => tasks.all a.precedes && inPrecedence tasks

/-- Tries the floors in turn, until `solve` answers with something other than the floor. -/
@[specialize] def descend (solve : Nat → Nat) (lowest : Nat) : List Nat → Nat
  | [] => solve lowest
  | floor :: floors =>
    let most := solve floor
    if most = floor then descend solve lowest floors else most

/-- The most that tasks released together can gain, where `enough` may stand for anything less.
A high floor prunes far more, so on a long list some are tried that may be above the answer. -/
def mostTogether (enough : Nat) (tasks : List Task) : Nat :=
  let sorted := byMiddle tasks
  if suitsTable sorted then mostByTable sorted else
  let scale := scaleFor sorted
  let packing := pack scale sorted
  let lowest := max enough packing.whole
  let gap := packing.fractional / scale - lowest
  let floors := if packing.whole < enough || tasks.length < 48 then [] else
    [lowest + gap - gap / 64, lowest + gap - gap / 8]
  descend (mostInOrder sorted · packing.prices scale) lowest floors

/-- About the linear relaxation, with every task released as early as any. The scale is
fine enough that rounding the prices costs less than one gain in all. O(n log n). -/
def mostByPrices (tasks : List Task) : Nat :=
  let first := (tasks.map (·.release)).min?.getD 0
  let sorted := byMiddle (tasks.map fun a => { a with release := first })
  let scale := total (·.length) sorted + 1
  ceilingInOrder sorted (pack scale sorted).prices scale

end Smdd.Checker.Tree
