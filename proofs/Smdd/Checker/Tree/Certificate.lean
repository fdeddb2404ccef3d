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
  /-- Do more than `count` jobs run? -/
  | more (count : Int)
  | leaf (row : Nat)
  /-- A leaf at which one machine stands for all. -/
  | pool

/-- A multiplier `x` stands for the weight `x * unit / denominator`. The tree is in preorder: a
question is followed by its subtree for yes, then by that for no. -/
structure Certificate where
  unit : Int
  denominator : Int
  multipliers : Array (Array Int)
  tree : Array Node
  /-- If not empty, the part of each job. Then `tree` has one tree for each part, in turn. -/
  parts : Array Nat := #[]
  /-- What the tree of each part sets out to prove. -/
  partBounds : Array Int := #[]

end Smdd.Checker.Tree
