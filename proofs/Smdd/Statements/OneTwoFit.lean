import Smdd.Definitions.OneTwoFit
/-!
# The test behind the fast solver for lengths 1 and 2
-/
namespace Smdd.Statement
open OneTwoFit

/-- Let A_t and B_t count the 2-jobs and 1-jobs due by t, and Y_t = max(A_t, Y_(t+2) - m). The jobs
all fit exactly when Y_0 = Y_1 = 0 and Y_t + Y_(t+1) + B_t <= m t for all t, and exactly when
A_t + B_t + A_u <= m floor((t + u) / 2) for all t <= u. -/
def one_two_fit : Prop :=
  ∀ I : Instance, Applies I →
    (∃ Y, IsRecurrence I Y) ∧
    (∀ Y, IsRecurrence I Y → (AllFit I ↔ RecurrenceTest I Y)) ∧
    (AllFit I ↔ ClosedForm I)

end Smdd.Statement
