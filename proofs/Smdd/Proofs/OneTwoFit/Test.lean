import Smdd.Statements.OneTwoFit
import Smdd.Proofs.OneTwoFit.Sufficient
/-!
# The test for lengths 1 and 2 is exact

Fitting implies the closed form, which implies the test on Y, which implies fitting.
-/
namespace Smdd
open OneTwoFit

theorem Theorem.one_two_fit : Statement.one_two_fit := fun I applies =>
  have ⟨Y, recurrence⟩ := exists_recurrence I
  ⟨⟨Y, recurrence⟩,
    fun _ recurrence =>
      ⟨fun fit => (closedForm_of_allFit applies fit).recurrenceTest recurrence,
        fun test => test.allFit applies recurrence⟩,
    closedForm_of_allFit applies,
    fun closed => (closed.recurrenceTest recurrence).allFit applies recurrence⟩

/-- The test covers an instance whose jobs fit. -/
example : let I := Instance.ofJobs 2 [(1, 2), (1, 2), (2, 3), (2, 3)]; Applies I ∧ AllFit I :=
  ⟨by unfold Applies; decide, [⟨0, 0, 0⟩, ⟨1, 1, 0⟩, ⟨2, 0, 1⟩, ⟨3, 1, 1⟩], by decide, rfl⟩

/-- It also covers one whose jobs do not, although their total length would. -/
example : let I := Instance.ofJobs 2 [(2, 3), (2, 3), (2, 3)]; Applies I ∧ ¬ClosedForm I :=
  ⟨by unfold Applies; decide, fun closed => absurd (closed 0 3 (by decide)) (by decide)⟩

end Smdd
