import Smdd.Checker.Tree.AnyOrder
import Smdd.Checker.Tree.Ordered
import Smdd.Checker.Tree.Periods
/-!
# Ever better bounds on what one machine can gain

A leaf asks for more effort only while its total is too high.
-/
namespace Smdd.Checker.Tree

/-- The methods, cheapest first. -/
inductive Effort where
  /-- The linear relaxation, which is quick however hard the tasks are. -/
  | prices
  /-- Exact if one order is enough, and otherwise the relaxation by periods. -/
  | sweep
  /-- The search over orders, for up to 64 tasks that gain more than a premium. -/
  | shortSearch
  /-- The search over orders, for all the tasks. -/
  | fullSearch

def Effort.all : List Effort := [.prices, .sweep, .shortSearch, .fullSearch]

/-- A machine's tasks, and the best bound so far on what it can gain. -/
structure Estimate where
  tasks : List Task
  bound : Nat
  /-- How many of the efforts, from the cheapest, have nothing more to give. A hint. -/
  spent : Nat

def Estimate.initial (tasks : List Task) : Estimate := ⟨tasks, gains tasks, 0⟩

/-- The whole gain of a task that gains only its premium, and otherwise 0. -/
def Task.barePremium (a : Task) : Nat := if a.gain ≤ a.premium then a.gain else 0

/-- A bound on the tasks' gain, and whether its method is exact. It may be as high as `enough`
where less is true. -/
def boundWith (enough : Nat) (tasks : List Task) : Effort → Nat × Bool
  | .prices => (mostByPrices tasks, false)
  | .sweep =>
    if releasedTogether tasks then (mostTogether enough tasks, true)
    else
      let sorted := byMiddle tasks
      if inPrecedence sorted then (mostInOrder sorted enough, true)
      else
        let enough := enough - total Task.barePremium tasks
        (granting Task.barePremium (mostByPeriods enough) tasks, false)
  | .shortSearch =>
    let search rest := if rest.length ≤ 64 then mostInAnyOrder 3000000 rest else gains rest
    (granting Task.barePremium search tasks, false)
  | .fullSearch => (granting (fun _ => 0) (mostInAnyOrder 300000) tasks, false)

/-- Makes the effort, unless it has been made. A result within `enough` may not be its best. -/
def Estimate.improve (e : Estimate) (effort : Effort) (enough : Nat) : Estimate :=
  if effort.ctorIdx < e.spent then e else
  let (bound, exact) := boundWith enough e.tasks effort
  { e with
    bound := min e.bound bound
    spent :=
      if bound ≤ enough && 0 < enough then e.spent
      else if exact then Effort.all.length else effort.ctorIdx + 1 }

end Smdd.Checker.Tree
