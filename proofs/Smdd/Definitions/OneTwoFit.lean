import Smdd.Definitions.AllFit
/-!
# The test whether jobs of lengths 1 and 2 all fit

The two forms of the test in `solvers/fast/one_two_fit.hpp`. Time `t` ranges over 0, 1, 2, ….
-/
namespace Smdd.OneTwoFit
variable (I : Instance)

/-- The instances that the test covers: identical machines, lengths 1 and 2, no release times. -/
def Applies : Prop :=
  I.Valid ∧ I.NoReleases ∧ I.LengthsByJob ∧ I.DueByJob ∧
    ∀ j < I.n, I.length 0 j = 1 ∨ I.length 0 j = 2

/-- The number of jobs of length `p` that are due by `t`: A_t for `p = 2`, and B_t for `p = 1`. -/
def dueBy (p : Int) (t : Nat) : Nat :=
  (List.range I.n).countP fun j => I.length 0 j = p ∧ I.dueDate 0 j ≤ t

/-- Y_t = max(A_t, Y_(t+2) - m). The recurrence runs backwards, from Y_t = A_t for all large t. -/
def IsRecurrence (Y : Nat → Int) : Prop :=
  (∀ t, Y t = max (dueBy I 2 t : Int) (Y (t + 2) - I.m)) ∧ ∃ h, ∀ t ≥ h, Y t = dueBy I 2 t

/-- Y_0 = Y_1 = 0, and Y_t + Y_(t+1) + B_t ≤ m t for all t. -/
def RecurrenceTest (Y : Nat → Int) : Prop :=
  Y 0 = 0 ∧ Y 1 = 0 ∧ ∀ t, Y t + Y (t + 1) + dueBy I 1 t ≤ I.m * t

/-- A_t + B_t + A_u ≤ m ⌊(t + u) / 2⌋ for all t ≤ u. -/
def ClosedForm : Prop :=
  ∀ t u, t ≤ u → dueBy I 2 t + dueBy I 1 t + dueBy I 2 u ≤ I.m * ((t + u) / 2)

end Smdd.OneTwoFit
