import Smdd.Definitions.OneTwoFit
/-!
# The recurrence for Y

It has a solution, which increases with t. Unfolded, Y_t = A_(t+2c) - m c for some c, so the closed
form implies the test on Y.
-/
namespace Smdd.OneTwoFit
open List
variable {I : Instance} {Y : Nat → Int} {t u : Nat}

theorem dueBy_mono (I : Instance) (p : Int) (le : t ≤ u) : dueBy I p t ≤ dueBy I p u :=
  countP_mono_left fun _ _ => by simp only [decide_eq_true_eq]; omega

/-- Some time is after every due date. -/
theorem exists_horizon (I : Instance) : ∃ h : Nat, ∀ j < I.n, I.dueDate 0 j ≤ h := by
  induction I.n with
  | zero => exact ⟨0, nofun⟩
  | succ n ih =>
    obtain ⟨h, late⟩ := ih
    exact ⟨h + (I.dueDate 0 n).toNat, Nat.forall_lt_succ_right.2
      ⟨fun j hj => by have := late j hj; omega, by omega⟩⟩

/-- Y, computed backwards from the time `h`. -/
def backwards (I : Instance) (h t : Nat) : Int :=
  if h ≤ t then dueBy I 2 t else max (dueBy I 2 t : Int) (backwards I h (t + 2) - I.m)

theorem exists_recurrence (I : Instance) : ∃ Y, IsRecurrence I Y := by
  obtain ⟨h, late⟩ := exists_horizon I
  have beyond : ∀ t ≥ h, backwards I h t = dueBy I 2 t := fun t le => by rw [backwards, if_pos le]
  refine ⟨backwards I h, fun t => ?_, h, beyond⟩
  by_cases le : h ≤ t
  · have : dueBy I 2 (t + 2) ≤ dueBy I 2 t := countP_mono_left fun j hj => by
      have := late j (mem_range.1 hj)
      simp only [decide_eq_true_eq]
      omega
    rw [beyond t le, beyond (t + 2) (by omega)]
    omega
  · rw [backwards, if_neg le]

/-- Induction along the recurrence, by which of its two terms is the maximum. -/
theorem IsRecurrence.induction (recurrence : IsRecurrence I Y) {P : Nat → Prop}
    (stop : ∀ t, Y t = dueBy I 2 t → P t)
    (step : ∀ t, Y t = Y (t + 2) - I.m → P (t + 2) → P t) (t : Nat) : P t := by
  obtain ⟨equation, h, beyond⟩ := recurrence
  suffices ∀ distance t, h ≤ t + distance → P t from this h t (by omega)
  intro distance
  induction distance with
  | zero => exact fun t le => stop t (beyond t le)
  | succ distance ih =>
    intro t le
    by_cases stops : Y t = dueBy I 2 t
    · exact stop t stops
    · exact step t (by have := equation t; omega) (ih _ (by omega))

theorem IsRecurrence.le_succ (recurrence : IsRecurrence I Y) (t : Nat) : Y t ≤ Y (t + 1) := by
  refine recurrence.induction (P := fun t => Y t ≤ Y (t + 1)) (fun t _ => ?_) (fun t _ _ => ?_) t
  · have := recurrence.1 (t + 1)
    have := dueBy_mono I 2 (Nat.le_add_right t 1)
    omega
  · have : Y (t + 1) = max _ (Y (t + 2 + 1) - I.m) := recurrence.1 (t + 1)
    omega

theorem IsRecurrence.mono (recurrence : IsRecurrence I Y) (le : t ≤ u) : Y t ≤ Y u := by
  induction le with
  | refl => exact Int.le_refl _
  | step _ ih => exact Int.le_trans ih (recurrence.le_succ _)

/-- Y_t = A_(t+2c) - m c for some c. -/
theorem IsRecurrence.unfolded (recurrence : IsRecurrence I Y) (t : Nat) :
    ∃ c, Y t + (I.m * c : Nat) = dueBy I 2 (t + 2 * c) := by
  refine recurrence.induction (P := fun t => ∃ c, Y t + (I.m * c : Nat) = dueBy I 2 (t + 2 * c))
    (fun t stops => ⟨0, by simpa using stops⟩) (fun t steps ⟨c, ih⟩ => ⟨c + 1, ?_⟩) t
  rw [Nat.mul_succ, show t + 2 * (c + 1) = t + 2 + 2 * c by omega]
  omega

/-- The closed form for two times in either order, with the 1-jobs due by a time before both. -/
theorem ClosedForm.unordered (closed : ClosedForm I) {v w half : Nat} (hv : t ≤ v) (hw : t ≤ w)
    (mean : (v + w) / 2 = half) : dueBy I 2 v + dueBy I 2 w + dueBy I 1 t ≤ I.m * half := by
  subst mean
  rcases Nat.le_total v w with le | le
  · have := closed v w le
    have := dueBy_mono I 1 hv
    omega
  · have := closed w v le
    have := dueBy_mono I 1 hw
    rw [Nat.add_comm v w]
    omega

theorem ClosedForm.recurrenceTest (closed : ClosedForm I) (recurrence : IsRecurrence I Y) :
    RecurrenceTest I Y := by
  have zero : ∀ t < 2, Y t = 0 := fun t small => by
    obtain ⟨c, unfolded⟩ := recurrence.unfolded t
    have := closed.unordered (Nat.le_refl 0) (Nat.zero_le (t + 2 * c)) (half := c) (by omega)
    have := recurrence.1 t
    omega
  refine ⟨zero 0 (by omega), zero 1 (by omega), fun t => ?_⟩
  obtain ⟨c, first⟩ := recurrence.unfolded t
  obtain ⟨d, second⟩ := recurrence.unfolded (t + 1)
  have := closed.unordered (t := t) (v := t + 2 * c) (w := t + 1 + 2 * d) (half := t + c + d)
    (by omega) (by omega) (by omega)
  rw [Nat.mul_add, Nat.mul_add] at this
  rw [← Int.natCast_mul]
  omega

end Smdd.OneTwoFit
