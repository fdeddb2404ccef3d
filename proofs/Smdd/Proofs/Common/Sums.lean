/-! # Finite sums of integers, written `(l.map f).sum` -/
namespace Smdd
variable {α β : Type} {l k : List α} {f g : α → Int}

theorem sum_map_congr (h : ∀ a ∈ l, f a = g a) : (l.map f).sum = (l.map g).sum := by
  rw [List.map_congr_left h]

theorem sum_map_le (h : ∀ a ∈ l, f a ≤ g a) : (l.map f).sum ≤ (l.map g).sum := by
  induction l with
  | nil => simp
  | cons a l ih =>
    have ⟨head, tail⟩ := List.forall_mem_cons.1 h
    exact Int.add_le_add head (ih tail)

theorem sum_map_const (l : List α) (c : Int) : (l.map fun _ => c).sum = l.length * c := by
  induction l with
  | nil => simp
  | cons a l ih => simp [ih, Int.add_mul, Int.add_comm]

theorem sum_map_nonneg (h : ∀ a ∈ l, 0 ≤ f a) : 0 ≤ (l.map f).sum := by
  simpa [sum_map_const] using sum_map_le h

theorem sum_map_add (l : List α) (f g : α → Int) :
    (l.map fun a => f a + g a).sum = (l.map f).sum + (l.map g).sum := by
  induction l with
  | nil => rfl
  | cons a l ih => simp only [List.map_cons, List.sum_cons, ih]; omega

theorem sum_map_mul (l : List α) (c : Int) (f : α → Int) :
    (l.map fun a => c * f a).sum = c * (l.map f).sum := by
  induction l with
  | nil => simp
  | cons a l ih => simp [ih, Int.mul_add]

theorem sum_map_perm (f : α → Int) (h : l.Perm k) : (l.map f).sum = (k.map f).sum := by
  induction h with
  | nil => rfl
  | cons a _ ih => simp [ih]
  | swap a b l => simp [Int.add_left_comm]
  | trans _ _ first second => exact first.trans second

theorem sum_map_filter (l : List α) (p : α → Bool) (f : α → Int) :
    ((l.filter p).map f).sum = (l.map fun a => if p a then f a else 0).sum := by
  induction l with
  | nil => rfl
  | cons a l ih => by_cases h : p a <;> simp [h, ih]

theorem sum_map_flatMap (l : List β) (parts : β → List α) (f : α → Int) :
    ((l.flatMap parts).map f).sum = (l.map fun b => ((parts b).map f).sum).sum := by
  induction l with
  | nil => rfl
  | cons b l ih => simp [ih]

/-- A double sum may be taken in either order. -/
theorem sum_map_swap (l : List α) (k : List β) (f : α → β → Int) :
    (l.map fun a => (k.map (f a)).sum).sum = (k.map fun b => (l.map (f · b)).sum).sum := by
  induction l with
  | nil => simp [sum_map_const]
  | cons a l ih => simp [ih, sum_map_add]

/-- Distinct items out of `k` add up to no more than all of `k`, if no term is negative. -/
theorem sum_map_le_of_subset (distinct : l.Nodup) (subset : l ⊆ k) (nonneg : ∀ a ∈ k, 0 ≤ f a) :
    (l.map f).sum ≤ (k.map f).sum := by
  induction l generalizing k with
  | nil => exact sum_map_nonneg nonneg
  | cons a l ih =>
    have ⟨fresh, rest⟩ := List.nodup_cons.1 distinct
    obtain ⟨before, after, rfl⟩ := List.append_of_mem (subset List.mem_cons_self)
    rw [sum_map_perm f List.perm_middle]
    refine Int.add_le_add_left (ih rest (fun b hb => ?_) fun b hb => nonneg b ?_) _
    · have ne : b ≠ a := fun same => fresh (same ▸ hb)
      simpa [ne] using subset (List.mem_cons_of_mem a hb)
    · exact List.perm_middle.symm.subset (List.mem_cons_of_mem a hb)

theorem sum_range_single (n i : Nat) (c : Int) :
    ((List.range n).map fun k => if i = k then c else 0).sum = if i < n then c else 0 := by
  induction n with
  | zero => rfl
  | succ n ih =>
    simp only [List.range_succ, List.map_append, List.sum_append, ih, List.map_cons, List.map_nil,
      List.sum_cons, List.sum_nil]
    omega

/-- Items that fall into the classes `0, …, n - 1` may be added up class by class. -/
theorem sum_by_class {n : Nat} (cls : α → Nat) (f : α → Int) (h : ∀ a ∈ l, cls a < n) :
    (l.map f).sum = ((List.range n).map fun i => ((l.filter (cls · = i)).map f).sum).sum := by
  simp only [sum_map_filter, decide_eq_true_eq]
  rw [sum_map_swap]
  exact sum_map_congr fun a ha => by rw [sum_range_single, if_pos (h a ha)]

end Smdd
