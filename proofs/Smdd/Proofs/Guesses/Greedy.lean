import Smdd.Proofs.Common.BruteForce
import Smdd.Statements.Guesses
/-!
# The paper's examples against the greedy rules

The kernel lists every EDD order of each example, and every run of the rule in that order.
-/
namespace Smdd.Parallel

/-- Every way to list `k` of the items. -/
def arrangements : Nat → List Nat → List (List Nat)
  | 0, _ => [[]]
  | k + 1, items => items.flatMap fun x => (arrangements k (items.erase x)).map (x :: ·)

theorem mem_arrangements {order items : List Nat} (same : order.Perm items) :
    order ∈ arrangements items.length items := by
  rw [← same.length_eq]
  induction order generalizing items with
  | nil => exact List.mem_singleton_self _
  | cons x order ih =>
    have ⟨mem, rest⟩ := List.cons_perm_iff_perm_erase.1 same
    exact List.mem_flatMap.2 ⟨x, mem, List.mem_map_of_mem (ih rest)⟩

/-- What holds of each listed order that is EDD holds of every EDD order. -/
theorem forall_eddOrder {I : Instance} {claim : List Nat → Prop}
    (h : ∀ order ∈ arrangements I.n (List.range I.n), InEddOrder I 0 order → claim order) :
    ∀ order, IsEddOrder I order → claim order :=
  fun order edd => h order (by simpa using mem_arrangements edd.1) edd.2

/-- A schedule that runs every job of an unweighted instance is optimal. -/
theorem isOptimum_of_all {I : Instance} (s : Schedule)
    (h : I.Unweighted ∧ Feasible I s ∧ value I s = I.n) : IsOptimum I I.n :=
  have ⟨unweighted, feasible, all⟩ := h
  ⟨s, ⟨feasible, fun _ other =>
    all ▸ other.value_eq_length unweighted ▸ Int.ofNat_le.2 other.length_le⟩, all⟩

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.greedy_any_ties : Statement.greedy_any_ties :=
  ⟨⟨isOptimum_of_all [⟨0, 0, 0⟩, ⟨1, 0, 1⟩, ⟨2, 0, 2⟩, ⟨3, 1, 0⟩, ⟨4, 1, 2⟩] (by decide),
      forall_eddOrder (by decide +kernel)⟩,
    ⟨isOptimum_of_all [⟨0, 0, 0⟩, ⟨2, 0, 1⟩, ⟨1, 1, 0⟩, ⟨3, 1, 1⟩] (by decide),
      forall_eddOrder (by decide +kernel)⟩⟩

theorem Theorem.least_loaded_optimal : ¬Statement.least_loaded_optimal := by
  intro claim
  have ⟨best, reached⟩ := greedy_any_ties.1
  have ⟨s, run, optimal⟩ := claim (.ofJobs 2 [(1, 2), (1, 2), (2, 4), (2, 4), (2, 4)]) (by decide)
    (by decide) [0, 1, 2, 3, 4] (by decide) (by decide)
  exact absurd (((reached _ (by decide)).2 s run).2 ▸ best.unique optimal.isOptimum) (by decide)

theorem Theorem.most_loaded_optimal : ¬Statement.most_loaded_optimal := by
  intro claim
  have ⟨best, reached⟩ := greedy_any_ties.2
  have ⟨s, run, optimal⟩ := claim (.ofJobs 2 [(1, 2), (1, 2), (2, 3), (2, 3)]) (by decide)
    (by decide) [0, 1, 2, 3] (by decide) (by decide)
  exact absurd (((reached _ (by decide)).2 s run).2 ▸ best.unique optimal.isOptimum) (by decide)

end Smdd
