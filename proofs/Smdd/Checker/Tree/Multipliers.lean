import Smdd.Checker.Tree.Case
/-!
# The multipliers of a leaf

Any multipliers give a true bound, so the certificate's may be changed freely, and what else is
known of a case is put into them.

* A job that must run and has only one machine gets a *premium*: its multiplier is lowered so far
  that the machine takes the job if it can. So machines need no notion of a forced task.
* Limits on the number of jobs get a multiplier of their own, the *toll*, paid by each job that
  runs.

A case without a schedule then simply gets a very low bound. The proof needs one fact from this
file: only a job that must run has a negative multiplier.
-/
namespace Smdd.Checker.Tree

/-- The number `plus - minus`. -/
structure Multiplier where
  plus : Nat := 0
  minus : Nat := 0
  /-- The part of `minus` that is a premium. -/
  premium : Nat := 0

def Multiplier.ofInt (x : Int) : Multiplier :=
  if x < 0 then { minus := x.natAbs } else { plus := x.natAbs }

/-- The best toll: the multiplier of the job at which the limits cut off the jobs that may run,
taken by falling multiplier. -/
def Case.toll (c : Case) (premium : Nat) (row : Array Int) : Multiplier :=
  if c.fewest = 0 && c.jobs.size ≤ c.most then {} else
  let required := c.jobs.countP (·.mustRun)
  let optional := (List.range c.jobs.size).filterMap fun j =>
    if (c.job j).mustRun || (c.job j).options.isEmpty then none else some (row.getD j 0)
  let wanted := required + optional.countP (0 < ·)
  let cutAt (place : Nat) := Multiplier.ofInt ((optional.mergeSort (· ≥ ·)).getD place 0)
  if c.most < c.fewest then { plus := premium, minus := premium }
  else if c.most < required then { plus := premium }
  else if required + optional.length < c.fewest then { minus := premium }
  else if c.most < wanted then cutAt (c.most - required)
  else if wanted < c.fewest then cutAt (c.fewest - required - 1)
  else {}

/-- The multiplier of a job that must run, where the certificate has `x`. -/
def Case.requiredMultiplier (c : Case) (premium : Nat) (toll x : Int) : List JobOption → Multiplier
  | [] => { minus := premium }
  | [o] =>
    if c.size o.group = 1 then
      let u := Multiplier.ofInt (min x o.worth - toll)
      { u with minus := u.minus + premium, premium }
    else .ofInt (x - toll)
  | _ => .ofInt (x - toll)

/-- The multiplier of a job, where the certificate has `x`. -/
def Case.multiplier (c : Case) (premium : Nat) (toll x : Int) (job : JobCase) : Multiplier :=
  if job.mustRun then c.requiredMultiplier premium toll x job.options
  else { plus := if job.options.isEmpty then 0 else (x - toll).toNat }

/-- More than the bound of any leaf would be without premiums. -/
def Case.premiumFor (c : Case) (rows : List (Array Int)) : Nat :=
  let largest := rows.foldl (fun most row => row.foldl (max · ·.natAbs) most) 0
  let worths := c.jobs.foldl (· + ·.bestWorth) 0
  (c.sizes.foldl (· + ·) 0 + 3) * (worths + c.jobs.size * largest) + 1

end Smdd.Checker.Tree
