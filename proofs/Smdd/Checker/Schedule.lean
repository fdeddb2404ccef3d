import Smdd.Checker.Terms
import Smdd.Definitions.Answer
/-!
# The check of a schedule

The definition compares every two jobs. Sorted by machine and start, only neighbours need comparing,
so `k` placements of `n` jobs take O(n + k log k).
-/
namespace Smdd.Checker
variable (I : Instance)

/-- `a` is on an earlier machine than `b`, or ends before `b` starts on the same machine. -/
def precedes (a b : Placement) : Bool :=
  a.machine < b.machine || (a.machine = b.machine && a.completion I ≤ b.start)

def eachPrecedesNext : Schedule → Bool
  | a :: b :: rest => precedes I a b && eachPrecedesNext (b :: rest)
  | _ => true

def inOrderOfTime (s : Schedule) : Schedule :=
  s.mergeSort fun a b => a.machine < b.machine || (a.machine = b.machine && a.start ≤ b.start)

/-- No job occurs twice, and no two overlap. Most schedules come sorted. -/
def allCompatible (s : Schedule) : Bool :=
  allNew (.replicate I.n false) (s.map (·.job)) &&
    (eachPrecedesNext I s || eachPrecedesNext I (inOrderOfTime s))

/-- Decides `Objective.Admits`. -/
def admits : Objective → Schedule → Bool
  | .onTime, s => s.all (OnTime I ·) && allCompatible I s
  | _, s => s.all (Tardiness.MayRun I ·) && allCompatible I s && s.length = I.n

def runsRequired (required : Nat → Bool) (s : Schedule) : Bool :=
  let runs := marks I.n (s.map (·.job))
  (List.range I.n).all fun j => !required j || runs.getD j false

/-- The position of the first period that closes after `time`, by bisection. -/
def firstToCloseAfter (periods : Array Period) (time : Int) (lo hi : Nat) : Nat :=
  if lo < hi then
    let middle := (lo + hi) / 2
    if periods[middle]?.all (time < ·.closes) then firstToCloseAfter periods time lo middle
    else firstToCloseAfter periods time (middle + 1) hi
  else lo
termination_by hi - lo

def isOpen (calendar : Calendar) (a : Placement) : Bool :=
  (calendar.getD a.machine none).all fun periods =>
    periods[firstToCloseAfter periods a.start 0 periods.size]?.any fun period =>
      period.opens ≤ a.start && a.completion I ≤ period.closes

/-- Whether the schedule keeps every rule. -/
def allowed (rules : Rules) (s : Schedule) : Bool :=
  admits I rules.objective s && runsRequired I rules.required s &&
    s.all (isOpen I rules.calendar) &&
    inOrderOfTime (s.filter (·.start < rules.now)) = inOrderOfTime rules.kept

/-- `Objective.worth`, in constant stack. -/
def worth : Objective → Schedule → Int
  | .onTime, s => sumOver s fun a => I.weight a.machine a.job
  | .maxTardiness, s => Tardiness.maxTardiness I s
  | .totalTardiness, s => sumOver s fun a => I.weight a.machine a.job * Tardiness.tardiness I a

end Smdd.Checker
