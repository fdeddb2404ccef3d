import Smdd.Checker.Tree.Proofs.Runs
/-! # The best choice in a list's order, by its recurrence -/
namespace Smdd.Checker.Tree
variable {tasks : List Task} {a : Task} {t t' b : Nat}

/-- The most that the tasks can gain from time `t`, in the list's order. -/
def best : List Task → Nat → Nat
  | [], _ => 0
  | a :: tasks, t =>
    max (best tasks t) (if a.endAfter t ≤ a.due then a.gain + best tasks (a.endAfter t) else 0)

theorem best_skip : best tasks t ≤ best (a :: tasks) t := Nat.le_max_left ..

theorem best_take (fits : a.endAfter t ≤ a.due) :
    a.gain + best tasks (a.endAfter t) ≤ best (a :: tasks) t := by
  rw [best, if_pos fits]; exact Nat.le_max_right ..

theorem best_cons_le {c : Nat} (skip : c + best tasks t ≤ b)
    (take : a.endAfter t ≤ a.due → c + a.gain + best tasks (a.endAfter t) ≤ b) :
    c + best (a :: tasks) t ≤ b := by
  rw [best]; split <;> omega

theorem best_antitone (le : t ≤ t') : best tasks t' ≤ best tasks t := by
  induction tasks generalizing t t' with
  | nil => exact Nat.le_refl _
  | cons a tasks ih =>
    have sooner := a.endAfter_mono le
    have := ih le
    have := ih sooner
    simp only [best]
    split <;> split <;> omega

/-- Waiting for the first release costs nothing. -/
theorem best_wait {first : Nat} (later : ∀ a ∈ tasks, first ≤ a.release) :
    best tasks (max t first) = best tasks t := by
  induction tasks with
  | nil => rfl
  | cons a tasks ih =>
    have ⟨head, tail⟩ := List.forall_mem_cons.1 later
    have same : a.endAfter (max t first) = a.endAfter t := by simp only [Task.endAfter]; omega
    simp only [best, same, ih tail]

theorem best_le_gains : best tasks t ≤ gains tasks := by
  induction tasks generalizing t with
  | nil => exact Nat.le_refl _
  | cons a tasks ih =>
    have := @ih t
    have := @ih (a.endAfter t)
    rw [best, gains_cons]; split <;> omega

end Smdd.Checker.Tree
