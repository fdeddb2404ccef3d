import Smdd.Checker.Tree.Format
import Smdd.Checker.Tree.Walk
/-!
# The checker of `tree` certificates

The jobs may be cut into parts, each with a tree of its own. The jobs of one part in a schedule
are a schedule too, so the parts' bounds add up. `Proofs/Check.lean` proves that an accepted bound
is true.
-/
namespace Smdd.Checker.Tree

/-- The jobs below `n` of each of `count` parts, in order. -/
def members (partOf : Nat → Nat) (n count : Nat) : Array (List Nat) :=
  (List.range n).foldr (fun j parts => parts.modify (partOf j) (j :: ·)) (.replicate count [])

/-- The instance with only these jobs, numbered afresh. -/
def withOnly (input : Input) (jobs : List Nat) : Input :=
  { input with jobs := (jobs.map input.job).toArray }

/-- Whether tree `q` proves `bounds[q]` for part `q`, for each `q`. -/
def checkParts (input : Input) (certificate : Certificate) (trees : Array (List Node))
    (bounds : Array Int) : Bool :=
  let partOf j := certificate.parts.getD j 0
  let members := members partOf input.jobs.size bounds.size
  trees.size == bounds.size && (List.range input.jobs.size).all (partOf · < bounds.size) &&
    (List.range bounds.size).all fun q =>
      let part := withOnly input (members.getD q [])
      let nodes := trees.getD q []
      0 ≤ bounds.getD q 0 && nodes.all (·.wellFormed part certificate) &&
        checkTree part certificate nodes (bounds.getD q 0).toNat

/-- Whether the certificate proves that no schedule is worth more than `bound`. -/
def check (input : Input) (certificate : Certificate) (bound : Int) : Bool :=
  let n := input.jobs.size
  let whole := certificate.parts.isEmpty
  let bounds := if whole then #[bound] else certificate.partBounds
  (if whole then certificate.multipliers.all (·.size == n) else certificate.parts.size == n) &&
    0 < certificate.unit && 0 < certificate.denominator &&
    unitDivides input certificate.unit.toNat && bounds.toList.sum ≤ bound &&
    (cutTrees certificate.tree.toList).any fun trees =>
      checkParts input certificate trees.toArray bounds

end Smdd.Checker.Tree
