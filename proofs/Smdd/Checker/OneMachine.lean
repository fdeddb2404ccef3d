import Smdd.Checker.Terms
import Smdd.Checker.Tree.Heap
/-!
# One machine, without a certificate

Take the jobs in order of due date, each with a level λ that never falls. If a schedule runs `c` of
the jobs so far, with total length `L`, then `c ≤ count` and `λ c - L ≤ slack`. Since `L` is at most
the latest due date `d` so far, `c ≤ (d + slack) / λ`.

Any levels give a true bound. Those that come from Moore and Hodgson's rule make it the optimum, if
the weights are equal and there are no release times. It all takes O(n log n).
-/
namespace Smdd.Checker

structure Candidate where
  job : Nat
  length : Int
  due : Int

/-- The jobs that can earn something on the first machine, in order of due date. -/
def candidates (input : Input) : List Candidate :=
  let earning := input.jobNumbers.filterMap fun j =>
    let terms := (input.job j).terms 0
    if terms.fits && 0 < terms.weight then some ⟨j, terms.length, terms.due⟩ else none
  earning.mergeSort (·.due ≤ ·.due)

/-- Moore and Hodgson's rule: the length that it rejects at each job, or 0, the last job first. -/
def rejections (taken : Tree.Heap Int) (load : Int) (rejected : List Int) :
    List Candidate → List Int
  | [] => rejected
  | job :: jobs =>
    match taken.insert (· ≥ ·) job.length, decide (job.due < load + job.length) with
    | .node _ longest left right, true =>
      rejections (left.merge (· ≥ ·) right) (load + job.length - longest) (longest :: rejected) jobs
    | taken, _ => rejections taken (load + job.length) (0 :: rejected) jobs

/-- For each job, the shortest length that the rule rejects from then on, or 0. -/
def levels (jobs : List Candidate) : List Int :=
  (rejections .empty 0 [] jobs).foldl (init := []) fun levels rejected =>
    let later := levels.headD 0
    (if later = 0 ∨ (0 < rejected ∧ rejected < later) then rejected else later) :: levels

/-- What is known of every schedule, about the jobs so far. -/
structure Limits where
  due : Int := 0
  level : Int := 1
  count : Int := 0
  slack : Int := 0

/-- Raises the level to `level`, if that is higher, and takes in one more job. -/
def Limits.add (limits : Limits) (job : Candidate) (level : Int) : Limits :=
  let due := max limits.due job.due
  let level := max limits.level level
  let slack := limits.slack + (level - limits.level) * limits.count + max 0 (level - job.length)
  { due, level, slack, count := min (limits.count + 1) ((due + slack) / level) }

def Limits.addAll (limits : Limits) : List Candidate → List Int → Limits
  | [], _ => limits
  | job :: jobs, levels => (limits.add job (levels.headD 0)).addAll jobs levels.tail

/-- The most jobs that have room, each counted at the largest weight. -/
def oneMachineBound (input : Input) : Int :=
  let jobs := candidates input
  maxOver jobs (fun c => (input.job c.job).weight.get 0) *
    (Limits.addAll {} jobs (levels jobs)).count

end Smdd.Checker
