import Smdd.Checker.Tree.Proofs.Totals
import Smdd.Checker.Tree.Root
/-! # Each machine is like the first of its group, and the groups are counted right -/
namespace Smdd.Checker.Tree
variable {input : Input} {job : Job} {i : Nat}

theorem get_past_list {α : Type} [Inhabited α] {p : PerMachine α} {i k : Nat}
    (hi : p.listed ≤ i) (hk : p.listed ≤ k) : p.get i = p.get k := by
  cases p with
  | all => rfl
  | each values =>
    simp only [PerMachine.listed] at hi hk
    simp [PerMachine.get, hi, hk]

theorem terms_min_listed (mem : job ∈ input.jobs) (i : Nat) :
    terms job (min i input.listed) = terms job i := by
  have le : job.listed ≤ input.listed := by
    rw [Input.listed, List.foldl_map]
    exact (foldl_max_le (Nat.le_refl _)).2 job (Array.mem_toList_iff.2 mem)
  by_cases listed : i ≤ input.listed
  · rw [Nat.min_eq_left listed]
  · simp only [Job.listed, Nat.max_le] at le
    have same {α : Type} [Inhabited α] (p : PerMachine α) (h : p.listed ≤ input.listed) :
        p.get (min i input.listed) = p.get i := get_past_list (by omega) (by omega)
    simp only [terms, same _ le.1.1, same _ le.1.2, same _ le.2.1, same _ le.2.2]

theorem groupAtRoot_spec (input : Input) (i : Nat) :
    groupAtRoot (groupsOf input) i < (groupsOf input).size ∧
      ∀ job ∈ input.jobs, terms job (groupAtRoot (groupsOf input) i) = terms job i := by
  have inside : min i input.listed < input.listed + 1 := by omega
  simp only [groupAtRoot, groupsOf, Array.size_ofFn, Nat.add_sub_cancel]
  rw [Array.getD_eq_getD_getElem?, Array.getElem?_ofFn, dif_pos inside, Option.getD_some]
  split
  next found =>
    simp only [Bool.and_eq_true, decide_eq_true_eq, alike, Array.all_eq_true'] at found
    exact ⟨Nat.lt_trans found.1 inside,
      fun job mem => (found.2 job mem).symm.trans (terms_min_listed mem i)⟩
  · exact ⟨inside, fun job mem => terms_min_listed mem i⟩

/-- Counting into an array. -/
theorem tally (cls : Nat → Nat) (l : List Nat) (sizes : Array Nat) :
    let result := l.foldl (fun sizes i => sizes.modify (cls i) (· + 1)) sizes
    result.size = sizes.size ∧
      ∀ g < sizes.size, result.getD g 0 = sizes.getD g 0 + l.countP (cls · = g) := by
  induction l generalizing sizes with
  | nil => exact ⟨rfl, fun _ _ => rfl⟩
  | cons i l ih =>
    have ⟨size, counts⟩ := ih (sizes.modify (cls i) (· + 1))
    rw [Array.size_modify] at size counts
    refine ⟨size, fun g hg => ?_⟩
    simp only [List.foldl_cons, counts g hg, getD_modify, List.countP_cons, decide_eq_true_eq,
      hg, and_true]
    split <;> omega

theorem countP_le_groupSizes {groups : Array Nat} (inside : ∀ i, groupAtRoot groups i < groups.size)
    (m g : Nat) :
    (List.range m).countP (groupAtRoot groups · = g) ≤ (groupSizes groups m).getD g 0 := by
  by_cases hg : g < groups.size
  case neg =>
    rw [List.countP_eq_zero.2 fun i _ => by have := inside i; simp; omega]
    exact Nat.zero_le _
  have ⟨size, counts⟩ := tally (groupAtRoot groups) (List.range (min m (groups.size - 1)))
    (.replicate groups.size 0)
  rw [Array.size_replicate] at size counts
  simp only [groupSizes, getD_modify, size, counts g hg, hg, and_true]
  conv => lhs; rw [show m = min m (groups.size - 1) + (m - (groups.size - 1)) by omega]
  rw [List.range_add, List.countP_append, List.countP_map]
  split
  · exact Nat.add_le_add (Nat.le_add_left ..) (by simpa using List.countP_le_length (l := .range _))
  next other =>
    rw [List.countP_eq_zero (l := List.range (m - _)).2 fun i hi => ?_]
    · omega
    · have := List.mem_range.1 hi
      have past : min (min m (groups.size - 1) + i) (groups.size - 1) = groups.size - 1 := by omega
      simpa only [Function.comp, groupAtRoot, past, Nat.min_self, decide_eq_true_eq] using other

end Smdd.Checker.Tree
