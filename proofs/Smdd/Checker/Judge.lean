import Smdd.Checker.Bounds
/-!
# The verdict on an answer

Statements/Checker.lean says what `confirmed` guarantees. No theorem speaks of the other verdicts.
-/
namespace Smdd.Checker

inductive Verdict where
  | confirmed
  | invalidSchedule
  | wrongValue
  /-- The answer's own schedule beats its bound. -/
  | boundBelowValue
  /-- The certificate proves only this. -/
  | weakCertificate (proved : Int)
  | unproved (failure : Failure)

def judgeBound (input : Input) (rules : Rules) (target : Int) (certificate : Certificate) :
    Verdict :=
  match provedBound input rules target certificate with
  | .ok proved =>
    if rules.objective.beats proved target then .weakCertificate proved else .confirmed
  | .error failure => .unproved failure

/-- The verdict is the first fault that applies. An optimal answer claims its worth as a bound. -/
def judge (input : Input) (rules : Rules) (answer : Answer) (certificate : Certificate) : Verdict :=
  let worth := worth input.toInstance rules.objective answer.schedule
  if !input.valid then .unproved invalidInstance
  else if !allowed input.toInstance rules answer.schedule then .invalidSchedule
  else if answer.value.any (· ≠ worth) then .wrongValue
  else if answer.bound.any (rules.objective.beats worth) then .boundBelowValue
  else if answer.optimal then judgeBound input rules worth certificate
  else answer.bound.elim .confirmed (judgeBound input rules · certificate)

end Smdd.Checker
