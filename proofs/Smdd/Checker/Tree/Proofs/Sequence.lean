import Smdd.Checker.Tree.Proofs.Frontier
import Smdd.Checker.Tree.Proofs.Runs
import Smdd.Checker.Tree.Sequence
/-! # The sweep bounds the best choice in the list's order -/
namespace Smdd.Checker.Tree
open Frontier
variable {tasks : List Task} {a : Task} {o : Outlook} {t t' b : Nat}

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

/-- From this state, the tasks cannot take the gain past `b`. -/
def StaysWithin (tasks : List Task) (b time gain : Nat) : Prop := gain + best tasks time ≤ b

theorem staysWithin_inherited : Inherited (StaysWithin tasks b) :=
  fun _ _ _ _ h later less => Nat.le_trans (Nat.add_le_add less (best_antitone later)) h

theorem Frontier.All.of_prune {floor : Nat} {states out : Frontier} (sound : o.Sound tasks)
    (low : floor ≤ b) (h : All (StaysWithin tasks b) (prune o floor states out)) :
    All (StaysWithin tasks b) states ∧ All (StaysWithin tasks b) out := by
  induction states generalizing out with
  | nil => exact ⟨trivial, h⟩
  | cons time gain rest ih =>
    have ⟨rest, h⟩ := ih h
    rw [All, StaysWithin, ← best_wait sound.release]
    split at h
    · exact ⟨⟨by have := sound.le_bound (max time o.release); omega, rest⟩, h⟩
    · exact (h.of_push staysWithin_inherited).imp (⟨·, rest⟩) id

theorem sweep_le {steps : List Step} {floor : Nat} {states : Frontier} (planned : Planned steps)
    (h : sweep steps floor states ≤ b) :
    floor ≤ b ∧ All (StaysWithin (steps.map (·.task)) b) states := by
  induction steps generalizing floor states with
  | nil => exact largestGain_le h
  | cons step steps ih =>
    have ⟨low, merged⟩ := ih planned.2 h
    have ⟨_, skip, take⟩ := merged.of_merge staysWithin_inherited
    exact ⟨by omega, (All.of_prune planned.1 low (skip.imp₂ take fun _ _ => best_cons_le)).1⟩

theorem best_le_mostInOrder (tasks : List Task) (floor : Nat) (prices : List Nat) (scale : Nat) :
    best tasks 0 ≤ mostInOrder tasks floor prices scale := by
  have ⟨planned, same⟩ :=
    plan_sound (tasks.map (Task.scale (max scale 1))).reverse prices (steps := []) trivial
  have start floor := (sweep_le (floor := floor) (states := .cons 0 0 .nil) planned (.refl)).2.1
  rw [mostInOrder, Nat.le_div_iff_mul_le (by omega), Nat.mul_comm, ← best_scale]
  simpa [StaysWithin, same] using start _

end Smdd.Checker.Tree
