import Smdd.Checker.Tree.Proofs.Best
import Smdd.Checker.Tree.Table
/-! # The table bounds the best choice in the list's order -/
namespace Smdd.Checker.Tree

theorem size_raise (table : Array Nat) (t value : Nat) :
    (raise table t value).size = table.size := by
  unfold raise; split <;> simp

theorem raise_eq {table : Array Nat} {t : Nat} (inside : t < table.size) (value k : Nat) :
    (raise table t value).getD k 0 =
      if t = k then max (table.getD k 0) value else table.getD k 0 := by
  simp only [raise, Array.getD_eq_getD_getElem?]
  grind

theorem size_offer (release length gain stop t : Nat) (table : Array Nat) :
    (offer release length gain stop t table).size = table.size := by
  fun_induction offer release length gain stop t table <;> simp [size_raise, *]

/-- Each entry in the range is worked out from the table as it was before. -/
theorem offer_eq (release length gain stop t : Nat) (table : Array Nat) (inside : stop ≤ table.size)
    (k : Nat) : (offer release length gain stop t table).getD k 0 =
      if t ≤ k ∧ k < stop then max (table.getD k 0) (gain + table.getD (max k release + length) 0)
      else table.getD k 0 := by
  fun_induction offer release length gain stop t table with
  | case1 t table more taken ih =>
    simp only [ih (by rwa [size_raise]), raise_eq (Nat.lt_of_lt_of_le more inside)]
    by_cases same : t = k
    · subst same
      rw [if_neg (by omega), if_pos rfl, if_pos (by omega)]
    · by_cases later : t < k ∧ k < stop
      · rw [if_pos (by omega), if_neg same, if_neg (by omega), if_pos (by omega)]
      · rw [if_neg (by omega), if_neg same, if_neg (by omega)]
  | case2 => rw [if_neg (by omega)]

theorem le_tabulate {horizon : Nat} {tasks : List Task} (over : ∀ a ∈ tasks, a.due < horizon) :
    (tabulate horizon tasks).size = horizon ∧
      ∀ t, best tasks t ≤ (tabulate horizon tasks).getD t 0 := by
  induction tasks with
  | nil => exact ⟨Array.size_replicate, fun _ => Nat.zero_le _⟩
  | cons a tasks ih =>
    have ⟨due, over⟩ := List.forall_mem_cons.1 over
    have ⟨size, later⟩ := ih over
    refine ⟨(size_offer ..).trans size, fun t => ?_⟩
    have := later t
    have := later (a.endAfter t)
    rw [tabulate, List.foldr_cons, ← tabulate, offer_eq _ _ _ _ _ _ (by omega), best,
      ← Task.endAfter]
    have := a.le_endAfter t
    split <;> split <;> omega

theorem best_le_mostByTable (tasks : List Task) : best tasks 0 ≤ mostByTable tasks :=
  (le_tabulate fun _ => due_lt_horizonOf).2 0

end Smdd.Checker.Tree
