import Smdd.Proofs.Common.BruteForce
import Smdd.Proofs.UnitJobs.Slots
import Smdd.Statements.UnitJobs
/-!
# Theorem 1

Every matching is a feasible schedule of the same weight. Conversely a feasible schedule moves into
the repaired slots, where it is a matching. So the heaviest matchings are optimal, for any choice of
positive slots that holds the repaired ones.
-/
namespace Smdd
namespace UnitJobs
variable {I : Instance} {s : Schedule} {slots : Nat → List Int} {M : List Edge}

theorem value_placements : value I (M.map Edge.placement) = matchingWeight I M := by
  simp only [value, List.map_map]; rfl

theorem feasible_of_matching (unit : I.UnitLengths) (positive : ∀ i, ∀ t ∈ slots i, 0 < t)
    (h : IsSlotMatching I slots M) : Feasible I (M.map Edge.placement) := by
  have ends : ∀ e ∈ M, e.placement.completion I = e.slot := fun e he => by
    simp [Placement.completion, Edge.placement, unit _ (h.1 e he).2.1 _ (h.1 e he).1]
  refine ⟨List.forall_mem_map.2 fun e he => ?_, List.pairwise_map.2 ?_⟩
  · have ⟨job, machine, offered, released, due⟩ := h.1 e he
    have := positive _ _ offered
    refine ⟨job, machine, ?_, by rwa [ends e he]⟩
    simp only [Instance.earliest, Edge.placement]
    omega
  · refine h.2.imp_of_mem fun {e f} he hf apart => ⟨apart.1, fun same => ?_⟩
    have := apart.2 same
    rw [ends e he, ends f hf]
    simp only [Edge.placement]
    omega

theorem slotted_of_feasible (unit : I.UnitLengths) (h : Feasible I s) : Slotted I s := by
  refine ⟨fun a ha => ⟨(h.1 a ha).job_lt, (h.1 a ha).machine_lt, (h.1 a ha).released⟩, ?_⟩
  refine h.2.imp_of_mem fun {a b} ha hb apart => ⟨apart.1, fun same => ?_⟩
  have := apart.2 same
  have := unit _ (h.1 a ha).machine_lt _ (h.1 a ha).job_lt
  have := unit _ (h.1 b hb).machine_lt _ (h.1 b hb).job_lt
  simp only [Placement.completion] at *
  omega

theorem matching_of_feasible (unit : I.UnitLengths)
    (offered : ∀ i < I.m, repairedSlots I i ⊆ slots i) (h : Feasible I s) :
    ∃ M, IsSlotMatching I slots M ∧ matchingWeight I M = value I s := by
  obtain ⟨move, earlier, slotted, within⟩ := (slotted_of_feasible unit h).into_repairedSlots
  refine ⟨(s.map move).map fun a => ⟨a.job, a.machine, a.start + 1⟩, ⟨?_, ?_⟩, ?_⟩
  · refine List.forall_mem_map.2 fun b hb => ?_
    have ⟨job, machine, released⟩ := slotted.1 b hb
    refine ⟨job, machine, offered _ machine (within b hb),
      Int.lt_add_one_of_le (Int.le_trans (Int.le_max_left _ _) released), ?_⟩
    obtain ⟨a, ha, rfl⟩ := List.mem_map.1 hb
    have ⟨job, machine, _, d, due, ends⟩ := h.1 a ha
    rw [Placement.completion, unit _ machine _ job] at ends
    simp only [(earlier a).1, (earlier a).2.1]
    exact ⟨d, due, Int.le_trans (Int.add_le_add_right (earlier a).2.2 1) ends⟩
  · exact List.pairwise_map.2 (slotted.2.imp fun apart =>
      ⟨apart.1, fun machine slot => apart.2 machine ((Int.add_left_inj 1).1 slot)⟩)
  · simp only [matchingWeight, List.map_map]
    exact sum_map_congr fun a _ => by simp [(earlier a).1, (earlier a).2.1]

theorem slotsSuffice (unit : I.UnitLengths) (positive : ∀ i, ∀ t ∈ slots i, 0 < t)
    (offered : ∀ i < I.m, repairedSlots I i ⊆ slots i) : SlotsSuffice I slots := by
  constructor
  · obtain ⟨s, feasible, best⟩ := exists_optimal I
    obtain ⟨M, matching, weight⟩ := matching_of_feasible unit offered feasible
    refine ⟨M, matching, fun N rival => ?_⟩
    rw [weight, ← value_placements]
    exact best _ (feasible_of_matching unit positive rival)
  · refine fun M heaviest => ⟨feasible_of_matching unit positive heaviest.1, fun s rival => ?_⟩
    obtain ⟨N, matching, weight⟩ := matching_of_feasible unit offered rival
    rw [← weight, value_placements]
    exact heaviest.2 N matching

theorem mem_printedSlots {i : Nat} {t : Int} : t ∈ printedSlots I i ↔ 0 < t ∧ t ≤ I.n := by
  simp only [printedSlots, List.mem_map, List.mem_range]
  exact ⟨fun ⟨k, _, _⟩ => by omega, fun _ => ⟨(t - 1).toNat, by omega, by omega⟩⟩

/-- One unit job, released at 1 and due at 2. -/
def witness : Instance := { Instance.ofJobs 1 [(1, 2)] with release := fun _ _ => 1 }

end UnitJobs
open UnitJobs

theorem Theorem.thm1 : Statement.thm1 := fun _ _ unit =>
  ⟨slotsSuffice unit (fun _ _ => lt_of_mem_slotsAfter) fun _ _ _ h => h, by simp [repairedSlots]⟩

/-- The hypotheses can be met where the printed slots fail. -/
example : witness.Valid ∧ witness.UnitLengths ∧ repairedSlots witness 0 = [2] := by decide

theorem Theorem.thm1_no_releases : Statement.thm1_no_releases := by
  refine fun I _ unit free => slotsSuffice unit (fun _ _ h => (mem_printedSlots.1 h).1) ?_
  refine fun i hi t slot => mem_printedSlots.2 ⟨lt_of_mem_slotsAfter slot, ?_⟩
  refine Int.le_trans (le_of_mem_slotsAfter (fun r hr => ?_) slot) (by simp)
  obtain ⟨j, hj, rfl⟩ := List.mem_map.1 ((mem_sortBy id).1 hr)
  exact Int.le_of_eq (free.earliest hi (List.mem_range.1 hj))

/-- The hypotheses can be met by jobs that compete for a slot. -/
example :
    let I := Instance.ofJobs 1 [(1, 1), (1, 1)]
    I.Valid ∧ I.UnitLengths ∧ I.NoReleases := by decide

/-- The witness's job is on time in slot 2, but the graph has only slot 1, and so no edge. -/
theorem Theorem.thm1_as_printed : ¬ Statement.thm1_as_printed := by
  intro claim
  obtain ⟨⟨M, heaviest⟩, optimal⟩ := claim witness (by decide) (by decide)
  obtain rfl : M = [] := List.eq_nil_iff_forall_not_mem.2 fun e he => by
    have ⟨_, _, offered, released, _⟩ := heaviest.1.1 e he
    exact Int.not_le.2 released (mem_printedSlots.1 offered).2
  exact absurd ((optimal [] heaviest).2 [⟨0, 0, 1⟩] (by decide)) (by decide)

end Smdd
