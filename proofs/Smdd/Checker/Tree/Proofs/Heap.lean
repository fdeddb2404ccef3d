import Smdd.Checker.Tree.Heap
/-! # A heap loses nothing. Its order matters only for speed. -/
namespace Smdd.Checker.Tree.Heap
variable {α : Type} {le : α → α → Bool} {s t : Heap α} {a x : α}

def Has (x : α) : Heap α → Prop
  | empty => False
  | node _ a left right => x = a ∨ left.Has x ∨ right.Has x

theorem has_join : (join a s t).Has x ↔ x = a ∨ s.Has x ∨ t.Has x := by
  unfold join; split <;> simp [Has, or_comm]

theorem has_merge : (merge le s t).Has x ↔ s.Has x ∨ t.Has x := by
  fun_induction merge le s t <;> simp [Has, has_join, or_assoc, or_left_comm, *]

theorem has_insertAll {l : List α} : (l.foldl (insert le) s).Has x ↔ x ∈ l ∨ s.Has x := by
  induction l generalizing s <;> simp [insert, has_merge, Has, or_assoc, or_left_comm, *]

end Smdd.Checker.Tree.Heap
