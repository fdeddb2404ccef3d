import Smdd.Checker.Tree.Certificate
import Smdd.Checker.Tree.Root
/-!
# The rules of the format

Soundness needs none of these. They are checked so that a certificate that breaks the format is
not confirmed.
-/
namespace Smdd.Checker.Tree

/-- Cuts a list of nodes into whole trees. `owed` subtrees are missing from the `current` one,
which is in reverse, as are the `trees` before it. -/
def cutTrees : List Node → (owed : Nat := 1) → (current : List Node := []) →
    (trees : List (List Node) := []) → Option (List (List Node))
  | [], _, current, trees => if current.isEmpty then some trees.reverse else none
  | node :: nodes, owed, current, trees =>
    let owed := if node matches .leaf _ | .pool then owed - 1 else owed + 1
    if owed = 0 then cutTrees nodes 1 [] ((node :: current).reverse :: trees)
    else cutTrees nodes owed (node :: current) trees

/-- Whatever the node names exists, and a row has a multiplier for each job. -/
def Node.wellFormed (input : Input) (certificate : Certificate) : Node → Bool
  | .on j machine => j < input.jobs.size && machine < input.machines
  | .out j | .before j _ => j < input.jobs.size
  | .leaf row => certificate.multipliers[row]?.any (·.size == input.jobs.size)
  | .more _ | .pool => true

/-- The unit divides every weight that can be earned. -/
def unitDivides (input : Input) (unit : Nat) : Bool :=
  unit == 1 || input.jobs.all fun job =>
    (List.range (max job.listed 1)).all fun i => (terms job i).all (·.weight % unit == 0)

end Smdd.Checker.Tree
