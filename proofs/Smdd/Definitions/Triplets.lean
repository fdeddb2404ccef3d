/-!
# 3-bounded 3-dimensional matching (3DM-3)

The problem from which Section 4 of the paper reduces.
-/
namespace Smdd

/-- An element of each of X, Y and Z. -/
structure Triplet where
  x : Nat
  y : Nat
  z : Nat
deriving DecidableEq, Repr

/-- The two triplets share no element. -/
def Triplet.Disjoint (a b : Triplet) : Prop := a.x ≠ b.x ∧ a.y ≠ b.y ∧ a.z ≠ b.z
deriving Decidable

/-- The paper's T. Each of X, Y and Z is `0, …, k - 1`. A triplet is named by its position. -/
structure Triplets where
  k : Nat
  list : List Triplet

namespace Triplets
variable (T : Triplets)

/-- The number of triplets. -/
def m : Nat := T.list.length

/-- The triplet at position `i < m`. -/
def get (i : Nat) : Triplet := T.list.getD i ⟨0, 0, 0⟩

/-- The number of triplets that hold element `e` of an axis. The paper's t_x is `T.uses (·.x) x`. -/
def uses (axis : Triplet → Nat) (e : Nat) : Nat := T.list.countP (axis · = e)

/-- There is a triplet, none is repeated, and each element is below `k` and in at most three. -/
def Valid : Prop :=
  0 < T.m ∧ T.list.Nodup ∧ (∀ t ∈ T.list, t.x < T.k ∧ t.y < T.k ∧ t.z < T.k) ∧
    ∀ e < T.k, T.uses (·.x) e ≤ 3 ∧ T.uses (·.y) e ≤ 3 ∧ T.uses (·.z) e ≤ 3

/-- Every element of the axis is in a triplet. -/
def Covers (axis : Triplet → Nat) : Prop := ∀ e < T.k, 0 < T.uses axis e

/-- The triplets at the positions `M` share no element. In particular, no position is repeated. -/
def IsMatching (M : List Nat) : Prop :=
  (∀ i ∈ M, i < T.m) ∧ M.Pairwise fun i i' => (T.get i).Disjoint (T.get i')
deriving Decidable

/-- Some matching has `k` triplets. -/
def HasPerfectMatching : Prop := ∃ M, T.IsMatching M ∧ M.length = T.k

/-- `size` is the number of triplets in a largest matching: the paper's OPT(T). -/
def IsOptimum (size : Nat) : Prop :=
  (∃ M, T.IsMatching M ∧ M.length = size) ∧ ∀ M, T.IsMatching M → M.length ≤ size

instance : Decidable T.Valid := by unfold Valid; infer_instance
instance (axis : Triplet → Nat) : Decidable (T.Covers axis) := by unfold Covers; infer_instance

end Triplets
end Smdd
