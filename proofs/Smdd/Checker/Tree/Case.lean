/-!
# The schedules that agree with the answers on a path

Machines that nothing tells apart form a *group*. A case says how many machines each group has,
and in which groups and windows each job may run. It does not say which machines those are, so
"is job j on machine i?" is read as "is j in the group of i?", and a yes gives the machine that
runs j a group of its own. That is why no schedule ever needs its machines exchanged.
-/
namespace Smdd.Checker.Tree

/-- A way to run a job. `worth` is its weight in the units of the multipliers. -/
structure JobOption where
  group : Nat
  release : Nat
  length : Nat
  due : Nat
  worth : Nat

structure JobCase where
  mustRun : Bool := false
  options : List JobOption := []

def JobCase.bestWorth (job : JobCase) : Nat := job.options.foldl (max · ·.worth) 0

/-- Gives the job the options in group `new` that it has in `group`. -/
def JobCase.copy (group new : Nat) (job : JobCase) : JobCase :=
  let copies := (job.options.filter (·.group == group)).map ({ · with group := new })
  { job with options := copies ++ job.options }

structure Case where
  /-- The number of machines in each group. -/
  sizes : Array Nat
  jobs : Array JobCase
  /-- From `fewest` to `most` jobs run. -/
  fewest : Nat := 0
  most : Nat
  /-- The machines of the certificate that have been given a group of their own. A hint. -/
  named : List (Nat × Nat) := []

namespace Case
variable (c : Case)

@[inline] def size (group : Nat) : Nat := c.sizes.getD group 0

@[inline] def job (j : Nat) : JobCase := c.jobs.getD j {}

/-- Keeps what `narrow` leaves of each option of job `j`. -/
@[inline] def restrict (j : Nat) (narrow : JobOption → Option JobOption) : Case :=
  { c with jobs := c.jobs.modify j fun job => { job with options := job.options.filterMap narrow } }

def require (j : Nat) : Case := { c with jobs := c.jobs.modify j ({ · with mustRun := true }) }

def reject (j : Nat) : Case := c.restrict j fun _ => none

def bar (j group : Nat) : Case := c.restrict j (Option.guard (·.group != group))

def confine (j group : Nat) : Case := (c.restrict j (Option.guard (·.group == group))).require j

def startBefore (j : Nat) (time : Int) : Case :=
  c.restrict j fun o =>
    if o.release < time then some { o with due := min o.due (time.toNat - 1 + o.length) } else none

def startFrom (j : Nat) (time : Int) : Case :=
  c.restrict j fun o =>
    if time.toNat + o.length ≤ o.due then some { o with release := max o.release time.toNat }
    else none

def moreThan (count : Int) : Case := { c with fewest := max c.fewest (count + 1).toNat }

def atMost (count : Int) : Case :=
  if count < 0 then { c with fewest := 1, most := 0 } else { c with most := min c.most count.toNat }

/-- Moves one machine of `group` into a new group, the last, with the same options. -/
def split (group machine : Nat) : Case :=
  let new := c.sizes.size
  { c with
    sizes := (c.sizes.modify group (· - 1)).push 1
    jobs := c.jobs.map (JobCase.copy group new)
    named := (machine, new) :: c.named }

/-- Job `j` runs on a machine of `group`, which the certificate calls `machine`. -/
def place (j group machine : Nat) : Case :=
  if c.size group ≤ 1 then c.confine j group else (c.split group machine).confine j c.sizes.size

end Case
end Smdd.Checker.Tree
