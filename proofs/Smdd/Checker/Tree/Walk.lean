import Smdd.Checker.Tree.Certificate
import Smdd.Checker.Tree.Leaf
import Smdd.Checker.Tree.Pool
import Smdd.Checker.Tree.Root
/-!
# Checking one tree

The tree is read in preorder, with a stack of open cases. A question splits the top case in two,
and a leaf must close it.
-/
namespace Smdd.Checker.Tree

/-- The group that the certificate means by a machine. Any group would be sound. -/
def Case.groupOf (c : Case) (groups : Array Nat) (machine : Nat) : Nat :=
  (c.named.lookup machine).getD (groupAtRoot groups machine)

/-- What stays the same all through a tree. -/
structure Setting where
  rows : Array (Array Int)
  groups : Array Nat
  /-- Every schedule is to be worth less. -/
  target : Nat
  premium : Nat
  efforts : List Effort

def Setting.close (setting : Setting) : Array Int → Case → Memory → Option Memory :=
  closeLeaf setting.efforts setting.target setting.premium

/-- The cases that take the place of `c` after a node, or `none` if a leaf fails to close it. -/
def visit (setting : Setting) (c : Case) (memory : Memory) : Node → Option (List Case × Memory)
  | .on j machine =>
    let group := c.groupOf setting.groups machine
    some ([c.place j group machine, c.bar j group], memory)
  | .out j => some ([c.reject j, c.require j], memory)
  | .before j time => some ([c.startBefore j time, c.startFrom j time], memory)
  | .more count => some ([c.moreThan count, c.atMost count], memory)
  | .leaf row => (setting.close (setting.rows.getD row #[]) c memory).map ([], ·)
  | .pool => (setting.close #[] c.pooled memory).map ([], ·)

/-- Whether the nodes close exactly the open cases. -/
def walk (setting : Setting) : List Node → List Case → Memory → Bool
  | [], cases, _ => cases.isEmpty
  | _ :: _, [], _ => false
  | node :: nodes, c :: cases, memory =>
    match visit setting c memory node with
    | none => false
    | some (children, memory) => walk setting nodes (children ++ cases) memory

/-- A weight in the units of the multipliers. It is rounded up to whole units first, so soundness
does not rest on the unit's dividing it. -/
def Certificate.worth (certificate : Certificate) (weight : Nat) : Nat :=
  (weight + certificate.unit.toNat - 1) / certificate.unit.toNat * certificate.denominator.toNat

/-- The rows that the leaves name, without repeats in a row. -/
def rowsOf (certificate : Certificate) (nodes : List Node) : List (Array Int) :=
  let named := nodes.filterMap fun | .leaf row => some row | _ => none
  named.eraseReps.map (certificate.multipliers.getD · #[])

/-- Whether the nodes prove that no schedule is worth more than `bound`. No tree is needed if the
jobs' best weights add up to no more: those weights are then multipliers that close the root. -/
def checkTree (input : Input) (certificate : Certificate) (nodes : List Node) (bound : Nat) :
    Bool :=
  let groups := groupsOf input
  let all := root input groups certificate.worth
  let target := certificate.worth (bound + 1)
  let premium := all.premiumFor (rowsOf certificate nodes)
  -- A lone leaf may come from a solver that stopped before it had solved any machine.
  let efforts := if nodes.length = 1 then Effort.all else Effort.all.tail
  (closeLeaf [] target 0 (all.jobs.map (·.bestWorth)) all #[]).isSome ||
    walk ⟨certificate.multipliers, groups, target, premium, efforts⟩ nodes [all] #[]

end Smdd.Checker.Tree
