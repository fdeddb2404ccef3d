import Smdd.Checker.Tree.Machine
import Smdd.Checker.Tree.Relaxation
/-!
# Closing a leaf

A schedule of the case is worth at most the multipliers plus what each machine could gain alone.
Neighbouring leaves share most of their machines' tasks, so each group remembers its last few.
-/
namespace Smdd.Checker.Tree

/-- For each group, its latest estimates, the latest first. -/
abbrev Memory := Array (List Estimate)

/-- A group's share of a leaf's bound. -/
structure Share where
  size : Nat
  estimate : Estimate
  /-- The group's other remembered estimates. -/
  others : List Estimate

/-- Takes the estimate for these tasks out of the remembered ones, or starts a new one. `passed`
holds those that were for other tasks, in reverse. -/
def recall (size : Nat) (tasks : List Task) : (remembered passed : List Estimate) → Share
  | [], passed => ⟨size, .initial tasks, passed.reverse.take 4⟩
  | e :: rest, passed =>
    if e.tasks == tasks then ⟨size, e, passed.reverseAux rest⟩
    else recall size tasks rest (e :: passed)

def sumOfShares (shares : List Share) : Nat := total (fun s => s.size * s.estimate.bound) shares

/-- Makes the effort for one share after another, until their sum has fallen by `excess`. `done`
holds the shares before these, in reverse. -/
def tighten (effort : Effort) : (excess : Nat) → (shares done : List Share) → List Share
  | _, [], done => done.reverse
  | excess, s :: shares, done =>
    if excess = 0 then done.reverseAux (s :: shares) else
    let before := s.estimate.bound
    let estimate := s.estimate.improve effort (before - (excess + s.size - 1) / s.size)
    let excess := excess - s.size * (before - estimate.bound)
    tighten effort excess shares ({ s with estimate } :: done)

/-- Makes the efforts in turn. Returns the shares as soon as their sum is below `limit`. -/
def settle (limit : Nat) : List Effort → List Share → Option (List Share)
  | [], shares => if sumOfShares shares < limit then some shares else none
  | effort :: efforts, shares =>
    let sum := sumOfShares shares
    if sum < limit then some shares
    else settle limit efforts (tighten effort (sum + 1 - limit) shares [])

/-- Succeeds only if every schedule of the case is worth less than `target`. -/
def closeLeaf (efforts : List Effort) (target premium : Nat) (row : Array Int) (c : Case)
    (memory : Memory) : Option Memory :=
  let r := c.relaxation premium row
  let shares := (List.range c.sizes.size).map fun group =>
    recall (c.size group) (r.tasks.getD group []) (memory.getD group []) []
  (settle (target + r.minus - r.plus) efforts shares).map fun shares =>
    (shares.map fun s => s.estimate :: s.others).toArray

end Smdd.Checker.Tree
