/-! # Facts about lists that Lean's library lacks -/
namespace Smdd.Parallel
variable {α : Type}

/-- Induction that adds items at the end, as a schedule grows. -/
theorem snoc_induction {motive : List α → Prop} (nil : motive [])
    (snoc : ∀ l x, motive l → motive (l ++ [x])) (l : List α) : motive l := by
  rw [← l.reverse_reverse]
  induction l.reverse with
  | nil => exact nil
  | cons x l ih => exact List.reverse_cons ▸ snoc _ x ih

/-- A list without repeats consists of any of its sublists and the other items. -/
theorem filter_not_mem_append_perm {part l : List Nat} (distinct : l.Nodup)
    (sublist : part.Sublist l) : (l.filter (· ∉ part) ++ part).Perm l := by
  have same : (l.filter (· ∈ part)).Perm part :=
    (List.perm_ext_iff_of_nodup (distinct.filter _) (distinct.sublist sublist)).2 fun x => by
      simpa using @sublist.subset _ _ _ x
  refine List.perm_append_comm.trans ((same.symm.append_right _).trans ?_)
  simpa using List.filter_append_perm (· ∈ part) l

/-- A function on `0, …, m - 1` has a least value. -/
theorem exists_least (f : Nat → Nat) {m : Nat} (pos : 0 < m) : ∃ i < m, ∀ c < m, f i ≤ f c := by
  have nonempty : List.range m ≠ [] := by simp; omega
  exact ⟨(List.range m).minOn f nonempty, List.mem_range.1 List.minOn_mem,
    fun c hc => List.apply_minOn_le_of_mem (List.mem_range.2 hc)⟩

/-- The pigeonhole principle: items with different codes below `N` number at most `N`. -/
theorem length_le_of_codes {l : List α} (distinct : l.Nodup) (code : α → Nat) {N : Nat}
    (below : ∀ x ∈ l, code x < N) (injective : ∀ x ∈ l, ∀ y ∈ l, code x = code y → x = y) :
    l.length ≤ N := by
  have codes : (l.map code).Nodup := List.pairwise_map.2 <|
    distinct.imp_of_mem fun hx hy ne same => ne (injective _ hx _ hy same)
  simpa using codes.length_le_of_subset (l₂ := List.range N)
    (List.forall_mem_map.2 fun x hx => List.mem_range.2 (below x hx))

end Smdd.Parallel
