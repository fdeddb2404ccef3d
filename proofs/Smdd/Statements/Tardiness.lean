import Smdd.Definitions.AllFit
import Smdd.Definitions.Reduction
import Smdd.Definitions.Tardiness
import Smdd.Definitions.TardinessMatching
/-!
# Maximum and total tardiness
-/
namespace Smdd.Statement
open Tardiness

/-- For T >= 0, some schedule of all the jobs has Tmax <= T exactly when all the jobs can be on time
with due dates d_ij + T.

The same schedules do both. -/
def max_tardiness : Prop :=
  ∀ (I : Instance) (T : Int), I.Valid → 0 ≤ T →
    ((∃ s, RunsAll I s ∧ maxTardiness I s ≤ T) ↔ AllFit (shifted I T)) ∧
    ∀ s, RunsAll I s ∧ maxTardiness I s ≤ T ↔ Feasible (shifted I T) s ∧ s.length = I.n

/-- For unit jobs with r_ij, d_ij and w_ij, none barred everywhere, the least total weighted
tardiness is the cost of a cheapest matching of all the jobs to Theorem 1's slots, where slot
t > r_ij costs w_ij max(0, t - d_ij).

There is such a matching, and each one gives a schedule of that tardiness. -/
def unit_total_tardiness : Prop :=
  ∀ I : Instance, I.Valid → I.UnitLengths → (∀ j < I.n, ∃ i < I.m, (I.due i j).isSome) →
    (∃ M, IsCheapestMatching I M) ∧
    ∀ M, IsCheapestMatching I M →
      IsLeast I totalTardiness (matchingCost I M) ∧ RunsAll I (M.map Edge.placement) ∧
        totalTardiness I (M.map Edge.placement) = matchingCost I M

/-- If every x is in a triplet, T has a perfect matching exactly when the least Tmax of f(T) is 0,
and exactly when its least total tardiness is 0.

So an algorithm with any approximation ratio for either objective, even for lengths 1 and 2, would
decide whether T has a perfect matching. That this is NP-hard stays outside the statement. -/
def tardiness_zero : Prop :=
  ∀ T : Triplets, T.Valid → T.Covers (·.x) →
    (T.HasPerfectMatching ↔ IsLeast T.f maxTardiness 0) ∧
    (T.HasPerfectMatching ↔ IsLeast T.f totalTardiness 0)

end Smdd.Statement
