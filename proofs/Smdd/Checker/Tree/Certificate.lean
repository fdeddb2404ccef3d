/-! # A `tree` certificate, as docs/certificates.md describes it -/
namespace Smdd.Checker.Tree

/-- An entry of the tree: a question, or a leaf that names its row of multipliers. -/
inductive Node where
  /-- Does the job run on that machine? -/
  | on (job machine : Nat)
  /-- Is the job rejected? -/
  | out (job : Nat)
  /-- If the job runs, does it start before that time? -/
  | before (job : Nat) (time : Int)
  | leaf (row : Nat)

/-- A multiplier `x` stands for the weight `x * unit / denominator`. The tree is in preorder: a
question is followed by its subtree for yes, then by that for no. -/
structure Certificate where
  unit : Int
  denominator : Int
  multipliers : Array (Array Int)
  tree : Array Node

end Smdd.Checker.Tree
