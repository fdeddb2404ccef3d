import Smdd.Definitions.Exchanges
/-!
# Section 5: the exchanges

The statements that hold take any set P that contains the lengths. Those that fail are refuted with
P the set of lengths that occur.
-/
namespace Smdd.Statement
open Parallel

/-- Each case of the exchange keeps every job on time, and with i' a least loaded machine, repeating
it ends with a gap of at most 2 after every job.

Each such exchange closes the gap up to and including j0. -/
def claim7_exchange : Prop :=
  ∀ I : Instance, I.Identical → I.LengthsIn [1, 2] → ∀ a jobs, OnTimeInEddOrder I a jobs →
    (∀ x, FirstExcess I 2 a jobs x →
      (claim7Exchange I a x).KeepsAllOnTime I a jobs ∧
      (x.LeastLoaded I a → KeepsGap I 2 ((claim7Exchange I a x).assignment a) x.upTo)) ∧
    AlwaysEnds (Claim7Step I jobs) (fun b => OnTimeInEddOrder I b jobs ∧ KeepsGap I 2 b jobs) a

/-- After the exchange with any machine i' that is more than 2 below i, the gap at j0 is at most
2.

Refuted. -/
def claim7_any_machine_as_printed : Prop :=
  ∀ I : Instance, I.Identical → I.LengthsIn [1, 2] → ∀ a jobs, OnTimeInEddOrder I a jobs →
    ∀ x, FirstExcess I 2 a jobs x → Within 2 (loads I ((claim7Exchange I a x).assignment a) x.upTo)

/-- Swapping any subsets of A and B of total length lcm(P) keeps every job on time, and so does
moving j0 alone where B does not exist.

Where B exists, so do A and such subsets. -/
def thm8_exchange : Prop :=
  ∀ (I : Instance) (P : List Nat), I.Identical → I.LengthsIn P →
    ∀ a jobs, OnTimeInEddOrder I a jobs → ∀ x, FirstExcess I (theorem8Gap P) a jobs x →
      (∃ A' B', MayChangePlaces I P a x A' B') ∧
      ∀ A' B', MayChangePlaces I P a x A' B' → (swapSubsets a x A' B').KeepsAllOnTime I a jobs

/-- Repeating that exchange ends, whichever i' and subsets are chosen: each one lowers the list of
start times in EDD order, lexicographically. -/
def thm8_exchange_ends : Prop :=
  ∀ (I : Instance) (P : List Nat), I.Identical → I.LengthsIn P →
    ∀ a jobs, OnTimeInEddOrder I a jobs →
      (∀ b, Theorem8Step I P jobs a b → startTimes I b jobs < startTimes I a jobs) ∧
      AlwaysEnds (Theorem8Step I P jobs)
        (fun b => OnTimeInEddOrder I b jobs ∧ KeepsGap I (theorem8Gap P) b jobs) a

/-- Machine i' always has later jobs B of total length at least lcm(P) |P|.

Refuted. -/
def thm8_b_exists_as_printed : Prop :=
  ∀ I : Instance, I.Identical → ∀ a jobs, OnTimeInEddOrder I a jobs →
    ∀ x, FirstExcess I (theorem8Gap I.lengths) a jobs x →
      runLength I.lengths ≤ load I a x.later x.i'

/-- The subset of A that moves can always be chosen to hold j0.

Refuted. -/
def thm8_subset_holds_j0 : Prop :=
  ∀ I : Instance, I.Identical → ∀ a jobs, OnTimeInEddOrder I a jobs →
    ∀ x A B, FirstExcess I (theorem8Gap I.lengths) a jobs x →
      IsRunA I I.lengths a x A → IsRunB I I.lengths a x B →
      ∃ A' : List Nat, A'.Sublist A ∧ total I A' = lcmOf I.lengths ∧ x.j0 ∈ A'

end Smdd.Statement
