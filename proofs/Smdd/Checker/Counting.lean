import Smdd.Checker.Certificate
import Smdd.Checker.Terms
/-!
# `counting`

In each cut, the jobs of a machine count at most the cut's room. Each job pays half of `price` for
each count. With `k` cuts the check takes `k` steps for each job; smdd writes at most four.
-/
namespace Smdd.Checker

def Cut.room (cut : Cut) : Int := (cut.early + cut.late) / 2

/-- A job counts its length if it is due by the early time, and half if it is due by the late. -/
@[inline] def Cut.count (cut : Cut) (unit : Int) (terms : Terms) : Int :=
  if terms.due / unit ≤ cut.early then terms.length / unit
  else if terms.due / unit ≤ cut.late then terms.length / unit / 2
  else 0

/-- The greatest common divisor of the weights that can be earned. -/
def Input.weightDivisor (input : Input) : Nat :=
  gcdOver input.jobNumbers fun j =>
    let job := input.job j
    gcdOver (input.machinesToTry job (.all ())) fun i =>
      if (job.terms i).fits then (job.terms i).weight.natAbs else 0

/-- Twice what the jobs can pay in all, and twice what they keep. -/
def twiceCountingBound (input : Input) (unit price : Int) (cuts : List Cut) : Int :=
  price * (input.machines * sumOver cuts Cut.room) +
    input.totalGain (.all ()) fun _ terms =>
      2 * terms.weight - price * sumOver cuts (·.count unit terms)

def countingBound (input : Input) (unit price : Int) (cuts : List Cut) : Except Failure Int :=
  provided (0 < unit) (.flawed "its unit is not positive") <|
  provided (0 ≤ price) (.flawed "its price is negative") <|
  provided (cuts.all fun cut => 0 ≤ cut.early && cut.early ≤ cut.late)
    (.flawed "a cut's times are negative or out of order") <|
  let divisor : Int := input.weightDivisor
  .ok (twiceCountingBound input unit price cuts / 2 / divisor * divisor)

end Smdd.Checker
