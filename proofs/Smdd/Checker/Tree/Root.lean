import Std.Data.HashMap.Basic
import Smdd.Checker.Input
import Smdd.Checker.Tree.Case
/-!
# The case of all schedules

Machines are alike if they offer every job the same terms. A group of them is numbered by its first
machine. The machines past the longest list are all alike, and only the first is looked at.
-/
namespace Smdd.Checker.Tree

structure Terms where
  release : Nat
  length : Nat
  due : Nat
  weight : Nat
deriving DecidableEq, Hashable

/-- The job's terms on machine `i`, if it fits there and earns something. -/
def terms (job : Job) (i : Nat) : Option Terms :=
  match job.due.get i with
  | none => none
  | some due =>
    let t : Terms := ⟨(job.release.get i).toNat, (job.length.get i).toNat, due.toNat,
      (job.weight.get i).toNat⟩
    if 0 < t.weight ∧ t.release + t.length ≤ t.due then some t else none

def alike (input : Input) (i k : Nat) : Bool := input.jobs.all fun job => terms job i = terms job k

/-- For each machine below `count`, the first whose terms have the same hash. A hint. -/
def likelyGroups (input : Input) (count : Nat) : Array Nat := Id.run do
  let mut hashes : Array UInt64 := .replicate count 0
  for job in input.jobs do
    hashes := hashes.mapIdx fun i sofar => mixHash sofar (hash (terms job i))
  let mut first : Std.HashMap UInt64 Nat := {}
  for i in [:count] do
    first := first.insertIfNew hashes[i]! i
  return hashes.map (first.getD · 0)

/-- The group of each machine up to the length of the longest list, and of the one after. -/
def groupsOf (input : Input) : Array Nat :=
  let likely := likelyGroups input (input.listed + 1)
  .ofFn (n := input.listed + 1) fun i =>
    let k := likely.getD i 0
    if k < i && alike input i k then k else i

/-- The group of any machine, before any question. -/
def groupAtRoot (groups : Array Nat) (i : Nat) : Nat := groups.getD (min i (groups.size - 1)) 0

/-- How many of the `m` machines each group has. -/
def groupSizes (groups : Array Nat) (m : Nat) : Array Nat :=
  let last := groups.size - 1
  let listed := (List.range (min m last)).foldl
    (fun sizes i => sizes.modify (groupAtRoot groups i) (· + 1)) (Array.replicate groups.size 0)
  listed.modify (groupAtRoot groups last) (· + (m - last))

/-- `worth` turns a weight into the units of the multipliers. -/
def root (input : Input) (groups : Array Nat) (worth : Nat → Nat) : Case :=
  let sizes := groupSizes groups input.machines
  let inUse := (List.range sizes.size).filter (0 < sizes.getD · 0)
  { sizes
    most := input.jobs.size
    jobs := input.jobs.map fun job =>
      { options := inUse.filterMap fun group =>
          (terms job group).map fun t => ⟨group, t.release, t.length, t.due, worth t.weight⟩ } }

end Smdd.Checker.Tree
