import Smdd.Statements.Tardiness
import Smdd.Proofs.Tardiness.Objectives
import Smdd.Proofs.UnitJobs.Slots
/-!
# Total tardiness of unit jobs is a matching problem

A matching is a schedule of the same cost. Conversely the jobs of any schedule can move into the
repaired slots, none of them later, which gives a matching that costs no more.
-/
namespace Smdd
namespace Tardiness
open List UnitJobs
variable {I : Instance} {s : Schedule} {M : List Edge}

/-- Two unit jobs overlap only if they start together. -/
theorem compatible_iff (unit : I.UnitLengths) {a b : Placement}
    (ha : MayRun I a) (hb : MayRun I b) :
    Compatible I a b ↔ a.job ≠ b.job ∧ (a.machine = b.machine → a.start ≠ b.start) := by
  simp only [Compatible, Placement.completion, unit _ ha.2.1 _ ha.1, unit _ hb.2.1 _ hb.1]
  omega

theorem MayTake.mayRun {e : Edge} (edge : MayTake I e) : MayRun I e.placement := by
  obtain ⟨hj, hi, slot, released, allowed⟩ := edge
  have : 0 < e.slot := lt_of_mem_slotsAfter slot
  exact ⟨hj, hi, by simp only [Instance.earliest, Edge.placement]; omega, allowed⟩

theorem MatchesAll.runsAll (matching : MatchesAll I M) (unit : I.UnitLengths) :
    RunsAll I (M.map Edge.placement) := by
  obtain ⟨edges, apart, all⟩ := matching
  refine ⟨forall_mem_map.2 fun e he => (edges e he).mayRun, pairwise_map.2 ?_, by simpa using all⟩
  refine apart.imp_of_mem fun {e f} he hf differ => ?_
  rw [compatible_iff unit (edges e he).mayRun (edges f hf).mayRun]
  simp only [Edge.placement]
  omega

theorem MatchesAll.totalTardiness_eq (matching : MatchesAll I M) (unit : I.UnitLengths) :
    totalTardiness I (M.map Edge.placement) = matchingCost I M := by
  rw [totalTardiness, map_map]
  refine sum_map_congr fun e he => ?_
  have ⟨hj, hi, _⟩ := matching.1 e he
  simp [tardiness, Placement.completion, Edge.placement, unit _ hi _ hj]

/-- Every schedule gives a matching that costs no more. -/
theorem RunsAll.exists_matching (runs : RunsAll I s) (valid : I.Valid) (unit : I.UnitLengths) :
    ∃ M, MatchesAll I M ∧ matchingCost I M ≤ totalTardiness I s := by
  obtain ⟨may, apart, all⟩ := runs
  have slotted : Slotted I s :=
    ⟨fun a ha => have ⟨hj, hi, released, _⟩ := may a ha; ⟨hj, hi, released⟩,
      apart.imp_of_mem fun ha hb => (compatible_iff unit (may _ ha) (may _ hb)).1⟩
  obtain ⟨move, earlier, moved, inSlots⟩ := slotted.into_repairedSlots
  refine ⟨s.map fun a => ⟨a.job, a.machine, (move a).start + 1⟩,
    ⟨forall_mem_map.2 fun a ha => ?_, pairwise_map.2 ?_, by simpa using all⟩, ?_⟩
  · have ⟨hj, hi, _, allowed⟩ := may a ha
    have released := (moved.1 _ (mem_map_of_mem ha)).2.2
    rw [(earlier a).1, (earlier a).2.1, Instance.earliest] at released
    exact ⟨hj, hi, (earlier a).2.1 ▸ inSlots _ (mem_map_of_mem ha), by dsimp only; omega, allowed⟩
  · refine (pairwise_map.1 moved.2).imp fun {a b} differ => ?_
    have := earlier a
    have := earlier b
    dsimp only
    omega
  · rw [matchingCost, map_map]
    refine sum_map_le fun a ha => Int.mul_le_mul_of_nonneg_left ?_ ((may a ha).weight_nonneg valid)
    have := (earlier a).2.2
    simp only [tardiness, Placement.completion, unit _ (may a ha).2.1 _ (may a ha).1]
    omega

/-- If no job is barred everywhere, the jobs can all run, one after another. -/
theorem exists_runsAll (allowed : ∀ j < I.n, ∃ i < I.m, (I.due i j).isSome) (valid : I.Valid) :
    ∃ s, RunsAll I s := by
  suffices ∀ k ≤ I.n, ∃ (s : Schedule) (finish : Int), s.Pairwise (Compatible I) ∧ s.length = k ∧
      ∀ a ∈ s, MayRun I a ∧ a.job < k ∧ a.completion I ≤ finish from
    have ⟨s, _, apart, all, each⟩ := this I.n (Nat.le_refl _)
    ⟨s, fun a ha => (each a ha).1, apart, all⟩
  intro k hk
  induction k with
  | zero => exact ⟨[], 0, .nil, rfl, nofun⟩
  | succ k ih =>
    obtain ⟨s, finish, apart, rfl, each⟩ := ih (by omega)
    obtain ⟨i, hi, due⟩ := allowed _ hk
    let next : Placement := ⟨s.length, i, max finish (I.earliest i s.length)⟩
    have after : finish ≤ next.start := Int.le_max_left _ _
    have : next.start < next.completion I := Int.lt_add_of_pos_right _ (valid.2 i hi _ hk).1
    refine ⟨next :: s, next.completion I, apart.cons fun a ha => ?_, rfl, forall_mem_cons.2
      ⟨⟨⟨hk, hi, Int.le_max_right _ _, due⟩, Nat.lt_succ_self _, Int.le_refl _⟩, fun a ha => ?_⟩⟩
    · have ⟨_, lt, ends⟩ := each a ha
      exact ⟨Nat.ne_of_gt lt, fun _ => .inr (Int.le_trans ends after)⟩
    · have ⟨may, lt, ends⟩ := each a ha
      exact ⟨may, by omega, by omega⟩

/-- Costs are natural numbers, so if there is a matching, there is a cheapest. -/
theorem MatchesAll.exists_cheapest (matching : MatchesAll I M) (valid : I.Valid)
    (unit : I.UnitLengths) : ∃ N, IsCheapestMatching I N := by
  induction cost : (matchingCost I M).toNat using Nat.strongRecOn generalizing M with
  | ind _ cheaper =>
    by_cases improves : ∃ N, MatchesAll I N ∧ matchingCost I N < matchingCost I M
    · obtain ⟨N, other, lt⟩ := improves
      have := other.totalTardiness_eq unit ▸ (other.runsAll unit).totalTardiness_nonneg valid
      exact cheaper _ (by omega) other rfl
    · exact ⟨M, matching, fun N other => Int.not_lt.1 fun lt => improves ⟨N, other, lt⟩⟩

end Tardiness
open Tardiness

theorem Theorem.unit_total_tardiness : Statement.unit_total_tardiness := by
  refine fun I valid unit allowed => ⟨?_, fun M ⟨matching, cheapest⟩ => ?_⟩
  · obtain ⟨s, runs⟩ := exists_runsAll allowed valid
    obtain ⟨M, matching, -⟩ := runs.exists_matching valid unit
    exact matching.exists_cheapest valid unit
  · have attained := And.intro (matching.runsAll unit) (matching.totalTardiness_eq unit)
    refine ⟨⟨⟨_, attained⟩, fun s runs => ?_⟩, attained⟩
    obtain ⟨N, other, le⟩ := runs.exists_matching valid unit
    exact Int.le_trans (cheapest N other) le

/-- Its hypotheses can be met, with releases and a job that is late. -/
example :
    let I := { Instance.ofJobs 1 [(1, 4), (1, 4)] with release := fun _ _ => 3 }
    let M := [⟨0, 0, 4⟩, ⟨1, 0, 5⟩]
    I.Valid ∧ I.UnitLengths ∧ (∀ j < I.n, ∃ i < I.m, (I.due i j).isSome) ∧
      MatchesAll I M ∧ matchingCost I M = 1 := by decide

end Smdd
