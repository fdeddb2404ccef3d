import Smdd.Checker.Steps
/-!
# `time-prices`: a lower bound on the total tardiness

Each job pays for the time in which it runs, and the payments come to no more than all the prices.
A job's cost is its payment plus `denominator` times its weighted tardiness. The cost is linear in
the start until the start or the end meets a change of price, or the end meets the due date, so only
those starts are tried.
-/
namespace Smdd.Checker
variable (table : PriceTable) (terms : Terms) (rate : Int)

/-- The cost of the tardiness alone, at `rate` for each unit of time. -/
@[inline] def lateCost (start : Int) : Int := rate * max 0 (start + terms.length - terms.due)

def costAt (start : Int) : Int :=
  lateCost terms rate start + (table.steps.upTo (start + terms.length) - table.steps.upTo start)

/-- The starts from `start` up to the next bend, and in `price` the slope of the cost there. -/
@[inline] def stretchFrom (start : Int) : Run :=
  let leaves := table.steps.runFrom start table.horizon
  let enters := table.steps.runFrom (start + terms.length) (table.horizon + terms.length)
  let last := min leaves.last (enters.last - terms.length)
  let slope := enters.price - leaves.price
  if start + terms.length < terms.due then ⟨start, min last (terms.due - terms.length), slope⟩
  else ⟨start, last, slope + rate⟩

/-- The least cost from `start` on, or `best` if that is less. `cost` is the cost at `start`. -/
def leastCost (start cost best : Int) : Int :=
  let best := min best cost
  let stretch := stretchFrom table terms rate start
  if lateCost terms rate start < best ∧ start < stretch.last ∧ stretch.last ≤ table.horizon then
    leastCost stretch.last (cost + stretch.price * (stretch.last - start)) best
  else min best (lateCost terms rate start)
termination_by (table.horizon - start).toNat
decreasing_by simp +zetaDelta only at *; omega

/-- The least cost of a job on any machine. Starting from a number only makes the bound weaker. -/
def leastCostOfJob (input : Input) (denominator : Int) (tables : PerMachine PriceTable)
    (job : Job) : Int :=
  (input.machinesToTry job tables).foldl (init := 2 ^ 192) fun best i =>
    let terms := job.terms i
    let rate := denominator * terms.weight
    if (job.due.get i).isNone then best
    else leastCost (tables.get i) terms rate terms.earliest
      (costAt (tables.get i) terms rate terms.earliest) best

def timePricesBound (input : Input) (denominator : Int) (runs : Array (List Run)) :
    Except Failure Int :=
  provided (0 < denominator) (.flawed "its denominator is not positive") <|
  withRuns input.machines runs fun tables =>
    let costs := sumOver input.jobNumbers (leastCostOfJob input denominator tables <| input.job ·)
    max 0 ((costs - tables.sum input.machines (·.total) + denominator - 1) / denominator)

end Smdd.Checker
