import Smdd.Definitions.Sort
/-! # `sortBy` returns the same items, in order -/
namespace Smdd
variable {α : Type} (key : α → Int)

theorem insertBy_perm (a : α) (l : List α) : (insertBy key a l).Perm (a :: l) := by
  induction l with
  | nil => exact .refl _
  | cons b l ih =>
    unfold insertBy
    split
    · exact .refl _
    · exact (ih.cons b).trans (.swap a b l)

theorem sortBy_perm (l : List α) : (sortBy key l).Perm l := by
  induction l with
  | nil => exact .refl _
  | cons a l ih => exact (insertBy_perm key a _).trans (ih.cons a)

@[simp] theorem mem_sortBy {a : α} {l : List α} : a ∈ sortBy key l ↔ a ∈ l :=
  (sortBy_perm key l).mem_iff

@[simp] theorem length_sortBy (l : List α) : (sortBy key l).length = l.length :=
  (sortBy_perm key l).length_eq

theorem insertBy_sorted (a : α) {l : List α} (sorted : l.Pairwise (key · ≤ key ·)) :
    (insertBy key a l).Pairwise (key · ≤ key ·) := by
  induction l with
  | nil => simp [insertBy]
  | cons b l ih =>
    have ⟨least, rest⟩ := List.pairwise_cons.1 sorted
    unfold insertBy
    split
    next le =>
      exact .cons (List.forall_mem_cons.2 ⟨le, fun c hc => Int.le_trans le (least c hc)⟩) sorted
    next gt =>
      refine .cons (fun c hc => ?_) (ih rest)
      rcases List.mem_cons.1 ((insertBy_perm key a l).subset hc) with rfl | hc
      · omega
      · exact least c hc

theorem sortBy_sorted (l : List α) : (sortBy key l).Pairwise (key · ≤ key ·) := by
  induction l with
  | nil => exact .nil
  | cons a l ih => exact insertBy_sorted key a ih

end Smdd
