import Smdd.Checker.Tree.Outlook
import Smdd.Checker.Tree.Proofs.Best
/-! # Any prices bound the best choice -/
namespace Smdd.Checker.Tree
variable {tasks : List Task} {a : Task} {o : Outlook} {t : Nat}

theorem best_scale (scale : Nat) :
    best (tasks.map (Task.scale scale)) t = scale * best tasks t := by
  induction tasks generalizing t with
  | nil => rfl
  | cons a tasks ih =>
    simp only [List.map_cons, best, ih, ← Nat.mul_max_mul_left, apply_ite (scale * ·), Nat.mul_add]
    rfl

/-- What the outlook says of the tasks is true. -/
structure Outlook.Sound (o : Outlook) (tasks : List Task) : Prop where
  release : ∀ a ∈ tasks, o.release ≤ a.release
  gains : ∀ t, best tasks t ≤ o.gains
  priced : ∀ t ≤ o.due, best tasks t + o.price * t ≤ o.ceiling

theorem Outlook.Sound.le_bound (h : o.Sound tasks) (t : Nat) : best tasks t ≤ o.bound t := by
  have := h.gains t
  have := h.priced (min t o.due) (Nat.min_le_right ..)
  have := best_antitone (tasks := tasks) (Nat.min_le_left t o.due)
  simp only [bound]; omega

/-- Raising the price by `rise` before `a`'s due date adds that much time's worth to the ceiling,
and `a` adds what it gains above the cost of its length. -/
theorem priced_cons {ceiling later : Nat} (rise : Nat)
    (h : ∀ t ≤ a.due, best tasks t + later * t ≤ ceiling) (le : t ≤ a.due) :
    best (a :: tasks) t + (later + rise) * t ≤
      ceiling + rise * a.due + (a.gain - (later + rise) * a.length) := by
  rw [Nat.add_comm]
  refine best_cons_le ?_ fun fits => ?_
  · have := h t le
    have := Nat.mul_le_mul_left rise le
    rw [Nat.add_mul]; omega
  · have := h _ fits
    have := Nat.mul_le_mul_left rise fits
    have cost := Nat.mul_le_mul_left (later + rise) (a.le_endAfter t)
    rw [Nat.mul_add, Nat.add_mul _ _ (a.endAfter t)] at cost
    omega

theorem Outlook.Sound.cons (h : o.Sound tasks) (a : Task) (price : Nat) :
    (o.cons a price).Sound (a :: tasks) where
  release := List.forall_mem_cons.2
    ⟨Nat.min_le_left .., fun b hb => Nat.le_trans (Nat.min_le_right ..) (h.release b hb)⟩
  gains t := by
    have := h.gains t
    have := h.gains (a.endAfter t)
    simp only [best, Outlook.cons]; split <;> omega
  priced t le := by
    by_cases sooner : a.due ≤ o.due <;> simp only [Outlook.cons, sooner, ite_true, ite_false]
    · exact priced_cons _ (fun t le => h.priced t (Nat.le_trans le sooner)) le
    · exact priced_cons _ (fun t _ => by simpa using h.gains t) le

/-- Each step's outlook is true of the tasks from there on. -/
def Planned : List Step → Prop
  | [] => True
  | step :: steps => step.outlook.Sound (step.task :: steps.map (·.task)) ∧ Planned steps

theorem plan_sound (earlier : List Task) (prices : List Nat) {steps : List Step}
    (h : Planned steps) : Planned (plan earlier prices steps) ∧
      (plan earlier prices steps).map (·.task) = earlier.reverse ++ steps.map (·.task) := by
  induction earlier generalizing prices steps with
  | nil => exact ⟨h, rfl⟩
  | cons a earlier ih =>
    rw [List.reverse_cons, List.append_assoc]
    refine ih _ ⟨.cons ?_ _ _, h⟩
    cases steps with
    | nil => exact ⟨nofun, fun _ => Nat.le_refl _, fun _ _ => by simp [best, Outlook.empty]⟩
    | cons => exact h.1

theorem best_le_ceilingInOrder (tasks : List Task) (prices : List Nat) (scale : Nat) :
    best tasks 0 ≤ ceilingInOrder tasks prices scale := by
  have ⟨planned, same⟩ :=
    plan_sound (tasks.map (Task.scale (max scale 1))).reverse prices (steps := []) trivial
  rw [List.reverse_reverse, List.map_nil, List.append_nil] at same
  rw [ceilingInOrder]
  split <;> rename_i steps <;> rw [steps] at planned same
  · simp [List.map_eq_nil_iff.1 same.symm, best]
  · rw [Nat.le_div_iff_mul_le (by omega), Nat.mul_comm, ← best_scale, ← same, List.map_cons,
      ← best_wait planned.1.release, Nat.zero_max]
    exact planned.1.le_bound _

end Smdd.Checker.Tree
