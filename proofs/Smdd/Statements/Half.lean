import Smdd.Definitions.Half
/-!
# The ½-approximation
-/
namespace Smdd.Statement
open Half

/-- Let each machine in turn take a best set for the gains w_ij - (what j earns so far), taking jobs
away from earlier machines. Whichever best sets are taken, the result is a feasible schedule worth
at least half the optimum, for any p_ij, r_ij, d_ij and w_ij. -/
def half_approximation : Prop :=
  ∀ I : Instance, I.Valid →
    (∃ s, Reaches I I.m s) ∧
    ∀ s, Reaches I I.m s → Feasible I s ∧ ∀ opt, IsOptimum I opt → opt ≤ 2 * value I s

/-- Whichever best sets are taken, that algorithm earns more than half the optimum whenever the
optimum is positive.

Refuted. -/
def half_approximation_more : Prop :=
  ∀ I : Instance, I.Valid →
    ∀ s, Reaches I I.m s → ∀ opt, IsOptimum I opt → 0 < opt → opt < 2 * value I s

/-- That algorithm earns at least half the optimum even if each machine takes a best set of the jobs
that are still free, so that no job is taken away.

Refuted. -/
def half_without_taking : Prop :=
  ∀ I : Instance, I.Valid →
    ∀ s, ReachesWithoutTaking I I.m s → ∀ opt, IsOptimum I opt → opt ≤ 2 * value I s

end Smdd.Statement
