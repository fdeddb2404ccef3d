import Smdd.Checker.Certificate
import Smdd.Checker.Terms
/-!
# Prices that change in steps

A machine's prices are a balanced search tree over time, so with `k` runs each question takes
O(log k), however long the runs are.
-/
namespace Smdd.Checker

inductive Steps where
  | flat (price : Int)
  /-- `left` holds before `time`, and `right` from then on. `join` sets `least` and `offset`. -/
  | split (time least offset : Int) (left right : Steps)

namespace Steps

/-- No price in the tree is lower. -/
def least : Steps → Int
  | flat price => price
  | split _ least .. => least

/-- The running total of the prices: the slots from `x` up to `y` cost `upTo y - upTo x`. -/
def upTo : Steps → Int → Int
  | flat price, x => price * x
  | split time _ offset left right, x => if x ≤ time then left.upTo x else offset + right.upTo x

def join (time : Int) (left right : Steps) : Steps :=
  split time (min left.least right.least) (left.upTo time - right.upTo time) left right

/-- The lowest price of the slots from `a` up to `b`, where the tree covers `lo` up to `hi`. -/
def lowest (a b lo hi : Int) : Steps → Int
  | flat price => price
  | split time least _ left right =>
    if a ≤ lo ∧ hi ≤ b then least
    else if b ≤ time then left.lowest a b lo time
    else if time ≤ a then right.lowest a b time hi
    else min (left.lowest a b lo time) (right.lowest a b time hi)

/-- The run of equal prices that starts at `x`, cut off at `limit`. -/
def runFrom (x limit : Int) : Steps → Run
  | flat price => ⟨x, limit, price⟩
  | split time _ _ left right =>
    if x < time then left.runFrom x (min time limit) else right.runFrom x limit

/-- The tree of `count` runs without gaps between them, from position `first` on. -/
def ofRuns (runs : Array Run) (first count : Nat) : Steps :=
  if count ≤ 1 then flat (max (runs.getD first ⟨0, 0, 0⟩).price 0)
  else
    let middle := first + count / 2
    join (runs.getD middle ⟨0, 0, 0⟩).first (ofRuns runs first (count / 2))
      (ofRuns runs middle (count - count / 2))

end Steps

/-- One machine's prices. Slots from `horizon` on are free. -/
structure PriceTable where
  steps : Steps
  horizon : Int

instance : Inhabited PriceTable := ⟨.join 0 (.flat 0) (.flat 0), 0⟩

/-- The sum of all its prices. -/
def PriceTable.total (table : PriceTable) : Int :=
  table.steps.upTo table.horizon - table.steps.upTo 0

def PriceTable.ofRuns (runs : List Run) : PriceTable :=
  let (filled, horizon) := runs.foldl (init := (#[], 0)) fun (filled, covered) run =>
    let filled := if covered < run.first then filled.push ⟨covered, run.first, 0⟩ else filled
    (filled.push run, run.last)
  ⟨.join horizon (.ofRuns filled 0 filled.size) (.flat 0), horizon⟩

/-- The runs are in order from `covered` on, none is empty, and no price is negative. -/
def wellFormedRuns (covered : Int) : List Run → Bool
  | [] => true
  | run :: runs =>
    covered ≤ run.first && run.first < run.last && 0 ≤ run.price && wellFormedRuns run.last runs

/-- A table for each machine, from a list of runs for each or one for all. -/
def priceTables (runs : Array (List Run)) : PerMachine PriceTable :=
  if runs.size = 1 then .all (.ofRuns (runs.getD 0 [])) else .each (runs.map .ofRuns)

/-- Goes on with `next` if the lists of runs keep the rules of the format. -/
@[inline] def withRuns (m : Nat) (runs : Array (List Run)) (next : PerMachine PriceTable → Int) :
    Except Failure Int :=
  provided (runs.size = 1 || runs.size = m)
    (.flawed "it needs one entry for each machine, or one for all") <|
  provided (runs.all (wellFormedRuns 0))
    (.flawed "its runs are empty, overlap, start before 0 or have a negative price") <|
  .ok (next (priceTables runs))

end Smdd.Checker
