import Smdd.Checker.Steps
/-!
# `prices` and `thresholds`

Time is cut into slots of length `unit`, and each job pays for the slots that end while it runs. A
schedule is worth what the jobs pay, which is at most all the prices, plus what they keep.
-/
namespace Smdd.Checker

/-- The most that a job keeps: its weight, less its length at the lowest price in its window. -/
@[inline] def keepsAfterPrices (unit : Int) (table : PriceTable) (terms : Terms) : Int :=
  let last := terms.due / unit
  terms.weight -
    table.steps.lowest (terms.earliest / unit) last 0 (last + 1) * (terms.length / unit)

def pricesBound (input : Input) (unit : Int) (runs : Array (List Run)) : Except Failure Int :=
  provided (0 < unit) (.flawed "its unit is not positive") <|
  withRuns input.machines runs fun tables =>
    tables.sum input.machines (·.total) + input.totalGain tables (keepsAfterPrices unit)

/-- Thresholds are short for prices: the slots before a machine's threshold cost `price`. -/
def thresholdsBound (input : Input) (unit price : Int) (thresholds : Array Int) :
    Except Failure Int :=
  provided (0 ≤ price) (.flawed "its price is negative") <|
  provided (thresholds.all (0 ≤ ·)) (.flawed "a threshold is negative") <|
  pricesBound input unit (thresholds.map fun t => if 0 < t then [⟨0, t, price⟩] else [])

end Smdd.Checker
