/-! # A priority queue: the leftist heap -/
namespace Smdd.Checker.Tree

/-- `rank` is the length of the rightmost path, which is kept the shortest. -/
inductive Heap (α : Type) where
  | empty
  | node (rank : Nat) (first : α) (left right : Heap α)

namespace Heap
variable {α : Type}

def rank : Heap α → Nat
  | empty => 0
  | node rank .. => rank

@[inline] def join (a : α) (s t : Heap α) : Heap α :=
  if t.rank ≤ s.rank then node (t.rank + 1) a s t else node (s.rank + 1) a t s

@[specialize] def merge (le : α → α → Bool) : Heap α → Heap α → Heap α
  | empty, t => t
  | s, empty => s
  | node i a l r, node k b l' r' =>
    if le a b then join a l (merge le r (node k b l' r'))
    else join b l' (merge le (node i a l r) r')

@[inline] def insert (le : α → α → Bool) (heap : Heap α) (a : α) : Heap α :=
  merge le (node 1 a empty empty) heap

end Heap
end Smdd.Checker.Tree
