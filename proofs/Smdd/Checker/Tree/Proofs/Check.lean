import Smdd.Checker.Tree.Proofs.Parts
import Smdd.Checker.Tree.Proofs.Walk
/-! # The checker of `tree` certificates is sound -/
namespace Smdd.Checker.Tree
variable {input : Input} {certificate : Certificate} {s : Schedule}

theorem checkParts_sound {trees : Array (List Node)} {bounds : Array Int}
    (valid : input.toInstance.Valid) (positive : 0 < certificate.unit)
    (h : checkParts input certificate trees bounds) (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ bounds.toList.sum := by
  simp only [checkParts, Bool.and_eq_true, List.all_eq_true, List.mem_range,
    decide_eq_true_eq] at h
  have ⟨⟨_, labelled⟩, parts⟩ := h
  have indexed : bounds.toList = (List.range bounds.size).map (bounds.getD · 0) :=
    List.ext_getElem (by simp) fun q hq _ => by simp [show q < bounds.size from hq]
  rw [value, sum_by_class (certificate.parts.getD ·.job 0) _
    fun a ha => labelled _ (feasible.1 a ha).job_lt, indexed]
  refine sum_map_le fun q hq => ?_
  have ⟨⟨nonneg, _⟩, checked⟩ := parts q (List.mem_range.1 hq)
  rw [members_eq _ _ (List.mem_range.1 hq)] at checked
  have ⟨t, part, same⟩ := exists_withOnly (feasible.filter (certificate.parts.getD ·.job 0 = q))
    (jobs := (List.range input.jobs.size).filter (certificate.parts.getD · 0 = q)) fun a ha =>
      have ⟨ha, label⟩ := List.mem_filter.1 ha
      List.mem_filter.2 ⟨List.mem_range.2 (feasible.1 a ha).job_lt, label⟩
  have := checkTree_sound
    (valid_withOnly valid fun j hj => List.mem_range.1 (List.mem_filter.1 hj).1)
    positive checked part
  rwa [same, Int.toNat_of_nonneg nonneg] at this

/-- If the checker accepts a bound, no feasible schedule is worth more. -/
theorem check_sound {bound : Int} (valid : input.toInstance.Valid)
    (h : check input certificate bound = true) (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ bound := by
  simp only [check, Bool.and_eq_true, decide_eq_true_eq, Option.any_eq_true] at h
  have ⟨⟨⟨⟨⟨_, positive⟩, _⟩, _⟩, le⟩, _, _, parts⟩ := h
  exact Int.le_trans (checkParts_sound valid positive parts feasible) le

end Smdd.Checker.Tree
