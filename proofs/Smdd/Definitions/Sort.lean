/-!
# Sorting

Insertion sort, because the kernel can evaluate it on a witness, unlike the library's merge sort.
-/
namespace Smdd
variable {α : Type} (key : α → Int)

/-- Puts `a` before the first item whose key is no smaller. -/
def insertBy (a : α) : List α → List α
  | [] => [a]
  | b :: l => if key a ≤ key b then a :: b :: l else b :: insertBy a l

/-- The items by increasing key. Ties keep their order. -/
def sortBy : List α → List α
  | [] => []
  | a :: l => insertBy key a (sortBy l)

end Smdd
