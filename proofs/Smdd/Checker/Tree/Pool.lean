import Smdd.Checker.Tree.Case
import Smdd.Checker.Tree.Task
/-!
# One machine that stands for all

Each job keeps its least length and its largest worth. The jobs that are due by `t` on every
machine fit into the time that the machines have before `t`, so that time is their due date on the
pooled machine. The extremes are proposed without proof, and then checked.
-/
namespace Smdd.Checker.Tree

/-- A stretch of time in which a group's machines do all their work. -/
structure Span where
  first : Nat
  last : Nat

def Case.likelySpans (c : Case) : Array Span :=
  c.jobs.foldl (init := .replicate c.sizes.size ⟨0, 0⟩) fun spans job =>
    job.options.foldl (init := spans) fun spans o =>
      spans.modify o.group fun s =>
        ⟨if s.last = 0 then o.release else min s.first o.release, max s.last o.due⟩

/-- The least length, the latest due date and the largest worth of a job's options. -/
def JobCase.envelope (job : JobCase) : JobOption :=
  { group := 0
    release := 0
    length := (job.options.map (·.length)).min?.getD 0
    due := (job.options.map (·.due)).max?.getD 0
    worth := (job.options.map (·.worth)).max?.getD 0 }

/-- The time that all the machines together have before `time`. -/
def Case.timeBefore (c : Case) (span : Nat → Span) (time : Nat) : Nat :=
  total (fun group => c.size group * (min time (span group).last - (span group).first))
    (List.range c.sizes.size)

def Case.within (c : Case) (span : Nat → Span) : Bool :=
  c.jobs.all fun job =>
    job.options.all fun o => (span o.group).first ≤ o.release && o.due ≤ (span o.group).last

def JobCase.pooled (timeBefore : Nat → Nat) (job : JobCase) : JobCase :=
  let o := job.envelope
  { job with options := if job.options.isEmpty then [] else [{ o with due := timeBefore o.due }] }

def Case.pooledWith (c : Case) (span : Nat → Span) : Case :=
  { c with sizes := #[1], jobs := c.jobs.map (JobCase.pooled (c.timeBefore span)) }

def Case.pooled (c : Case) : Case :=
  let spans := c.likelySpans
  let span group := spans.getD group ⟨0, 0⟩
  if c.within span then c.pooledWith span else c

end Smdd.Checker.Tree
