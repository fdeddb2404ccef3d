import Smdd.Definitions.AllFit
import Smdd.Proofs.Hardness.Image
/-!
# A perfect matching places every job

Each machine of the matching runs its y and then its z. That leaves t_x - 1 spare machines of each
type x, one for each dummy.
-/
namespace Smdd.Triplets
open List Counting
variable {T : Triplets} {M : List Nat}

/-- The machines outside the matching, in order of type. -/
def spare (T : Triplets) (M : List Nat) : List Nat :=
  (range T.k).flatMap fun x => (T.ofType x).filter (· ∉ M)

theorem of_mem_spare {i : Nat} (h : i ∈ T.spare M) : i < T.m ∧ i ∉ M := by
  grind [spare, mem_ofType]

theorem nodup_spare : (T.spare M).Nodup :=
  pairwise_flatMap.2 ⟨fun x _ => (nodup_ofType x).filter _,
    nodup_range.imp fun _ => by grind [mem_ofType]⟩

/-- A perfect matching takes exactly one machine of each type. -/
theorem length_spare_ofType (valid : T.Valid) (matching : T.IsMatching M) (perfect : M.length = T.k)
    {x : Nat} (hx : x < T.k) : ((T.ofType x).filter (· ∉ M)).length = T.uses (·.x) x - 1 := by
  obtain ⟨i, hi, holds⟩ := matching.holds_x valid perfect hx
  have : (T.ofType x).filter (· ∉ M) = (T.ofType x).erase i := by
    rw [(nodup_ofType x).erase_eq_filter]
    refine filter_congr fun i' hi' => ?_
    have := fun h => eq_of_key_eq matching.x_differ h hi ((mem_ofType.1 hi').2.trans holds.symm)
    grind
  rw [this, length_erase_of_mem (mem_ofType.2 ⟨matching.1 i hi, holds⟩), length_ofType]

/-- The spare machines have the types of the dummies, position by position. -/
theorem types_of_spare (valid : T.Valid) (matching : T.IsMatching M) (perfect : M.length = T.k) :
    (T.spare M).map (fun i => (T.get i).x) = T.dummies := by
  rw [spare, dummies, map_flatMap, flatMap_def, flatMap_def]
  refine congrArg flatten (map_congr_left fun x hx => eq_replicate_iff.2 ⟨?_, ?_⟩)
  · rw [length_map, length_spare_ofType valid matching perfect (mem_range.1 hx)]
  · grind [mem_ofType]

/-- The y and z of each triplet of the matching run on its machine. -/
def elementSchedule (T : Triplets) (M : List Nat) : Schedule :=
  M.flatMap fun i => [⟨(T.get i).y, i, 0⟩, ⟨T.k + (T.get i).z, i, 1⟩]

/-- Each dummy runs on the spare machine at its own position. -/
def dummySchedule (T : Triplets) (M : List Nat) : Schedule :=
  (range (T.spare M).length).map fun d => ⟨2 * T.k + d, (T.spare M).getD d 0, 0⟩

theorem feasible_elementSchedule (valid : T.Valid) (matching : T.IsMatching M) :
    Feasible T.f (T.elementSchedule M) := by
  have bounds := fun i hi => valid.get_lt (matching.1 i hi)
  refine ⟨fun a ha => ?_, pairwise_flatMap.2 ⟨fun i hi => ?_, matching.2.imp_of_mem ?_⟩⟩
  · obtain ⟨i, hi, ha⟩ := mem_flatMap.1 ha
    have := bounds i hi
    have := matching.1 i hi
    grind [f_onTime]
  · have := bounds i hi
    simp [Compatible, f_completion]
    omega
  · intro i i' hi hi' ⟨x, y, z⟩
    have := bounds i hi
    have := bounds i' hi'
    have : i ≠ i' := fun same => x (same ▸ rfl)
    simp [Compatible, this]
    omega

theorem feasible_dummySchedule (types : (T.spare M).map (fun i => (T.get i).x) = T.dummies) :
    Feasible T.f (T.dummySchedule M) := by
  refine ⟨forall_mem_map.2 fun d hd => ?_, pairwise_map.2 (pairwise_lt_range.imp_of_mem ?_)⟩
  · have hd := mem_range.1 hd
    refine f_onTime.2 ⟨?_, .inr (.inr ?_)⟩
    · simpa [hd] using (of_mem_spare (getElem_mem hd)).1
    · simp [← types, hd]
  · intro d d' hd hd' lt
    rw [mem_range] at hd hd'
    have := pairwise_iff_getElem.1 nodup_spare d d' hd hd' lt
    simp [Compatible, hd, hd', this]
    omega

/-- With a perfect matching, all the jobs of f(T) can be on time. -/
theorem HasPerfectMatching.allFit (perfect : T.HasPerfectMatching) (valid : T.Valid) :
    AllFit T.f := by
  obtain ⟨M, matching, size⟩ := perfect
  have types := types_of_spare valid matching size
  have elements := feasible_elementSchedule valid matching
  have dummies := feasible_dummySchedule types
  have apart : ∀ a ∈ T.elementSchedule M, ∀ b ∈ T.dummySchedule M, Compatible T.f a b := by
    intro a ha b hb
    obtain ⟨i, hi, ha⟩ := mem_flatMap.1 ha
    obtain ⟨d, hd, rfl⟩ := mem_map.1 hb
    have := valid.get_lt (matching.1 i hi)
    have := (of_mem_spare (getElem_mem (mem_range.1 hd))).2
    grind [Compatible]
  refine ⟨_, feasible_append.2 ⟨elements, dummies, apart⟩, ?_⟩
  simp [elementSchedule, dummySchedule, f_n, ← types, map_const', size, Nat.mul_comm]

end Smdd.Triplets
