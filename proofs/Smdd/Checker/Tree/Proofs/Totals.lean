import Smdd.Checker.Tree.Task
import Smdd.Proofs.Common.Sums
/-! # Sums of natural numbers, and folds that take a maximum -/
namespace Smdd.Checker.Tree
variable {α : Type} {l k : List α} {f g : α → Nat} {a : α}

theorem total_eq_sum (f : α → Nat) (l : List α) : total f l = (l.map f).sum := by
  rw [total, List.sum_eq_foldl, List.foldl_map]

@[simp] theorem total_nil : total f [] = 0 := rfl

@[simp] theorem total_cons : total f (a :: l) = f a + total f l := by simp [total_eq_sum]

@[simp] theorem total_append : total f (l ++ k) = total f l + total f k := by simp [total_eq_sum]

@[simp] theorem total_map {β : Type} {l : List β} {h : β → α} :
    total f (l.map h) = total (fun b => f (h b)) l := by simp [total, List.foldl_map]

theorem cast_total (f : α → Nat) (l : List α) :
    (total f l : Int) = (l.map fun a => (f a : Int)).sum := by
  induction l <;> simp [*]

theorem total_add : total (fun a => f a + g a) l = total f l + total g l := by
  induction l with
  | nil => rfl
  | cons a l ih => simp only [total_cons, ih]; omega

theorem total_mul (c : Nat) : total (fun a => f a * c) l = total f l * c := by
  induction l <;> simp [Nat.add_mul, *]

theorem total_const (c : Nat) : total (fun _ => c) l = l.length * c := by
  induction l <;> simp [Nat.add_mul, Nat.add_comm, *]

theorem total_le (h : ∀ a ∈ l, f a ≤ g a) : total f l ≤ total g l := by
  rw [← Int.ofNat_le, cast_total, cast_total]
  exact sum_map_le fun a ha => Int.ofNat_le.2 (h a ha)

theorem total_perm (h : l.Perm k) : total f l = total f k := by
  rw [← Int.ofNat_inj, cast_total, cast_total, sum_map_perm _ h]

theorem total_filter (p : α → Bool) :
    total f (l.filter p) = total (fun a => if p a then f a else 0) l := by
  induction l with
  | nil => rfl
  | cons a l ih => by_cases h : p a <;> simp [h, ih]

/-- The items with a property and those without make up the whole. -/
theorem total_split (p : α → Bool) :
    total f l = total f (l.filter p) + total f (l.filter (!p ·)) := by
  rw [← total_append, total_perm (List.filter_append_perm p l)]

theorem total_le_of_subset (distinct : l.Nodup) (subset : l ⊆ k) : total f l ≤ total f k := by
  rw [← Int.ofNat_le, cast_total, cast_total]
  exact sum_map_le_of_subset distinct subset fun _ _ => Int.natCast_nonneg _

/-- Items that fall into the classes `0, …, n - 1` may be added up class by class. -/
theorem total_by_class {n : Nat} (cls : α → Nat) (h : ∀ a ∈ l, cls a < n) :
    total f l = total (fun i => total f (l.filter (cls · = i))) (List.range n) := by
  rw [← Int.ofNat_inj]
  simp only [cast_total]
  exact sum_by_class cls _ h

/-- A fold that takes the maximum is no less than its start or any term. -/
theorem foldl_max_le {start b : Nat} (h : l.foldl (fun most a => max most (f a)) start ≤ b) :
    start ≤ b ∧ ∀ a ∈ l, f a ≤ b := by
  induction l generalizing start with
  | nil => exact ⟨h, nofun⟩
  | cons a l ih =>
    have ⟨first, rest⟩ := ih h
    have ⟨start, term⟩ := Nat.max_le.1 first
    exact ⟨start, List.forall_mem_cons.2 ⟨term, rest⟩⟩

/-- An entry of an array after a change, with a default for entries that are not there. -/
theorem getD_modify (xs : Array α) (i j : Nat) (h : α → α) (d : α) :
    (xs.modify i h).getD j d = if i = j ∧ j < xs.size then h (xs.getD j d) else xs.getD j d := by
  by_cases inside : j < xs.size <;> simp [Array.getD, inside, Array.getElem_modify]

end Smdd.Checker.Tree
