import Smdd.Checker.Tree.Proofs.Leaf
import Smdd.Checker.Tree.Proofs.Pool
import Smdd.Checker.Tree.Proofs.Questions
import Smdd.Checker.Tree.Proofs.Root
import Smdd.Checker.Tree.Walk
/-! # One accepted tree bounds every schedule -/
namespace Smdd.Checker.Tree
variable {setting : Setting} {memory memory' : Memory} {cases : List Case} {c : Case}
  {certificate : Certificate}

/-- If a case reaches the target, so does one of those that take its place. -/
theorem visit_sound {node : Node} (sound : memory.Sound)
    (h : visit setting c memory node = some (cases, memory')) :
    memory'.Sound ∧ (c.Reaches setting.target → ∃ child ∈ cases, child.Reaches setting.target) := by
  cases node <;> simp only [visit, Option.map_eq_some_iff, Option.some_inj, Prod.mk.injEq] at h
  case on => exact ⟨h.2 ▸ sound, fun reaches => by simpa [← h.1] using reaches.on ..⟩
  case out => exact ⟨h.2 ▸ sound, fun reaches => by simpa [← h.1] using reaches.out _⟩
  case before => exact ⟨h.2 ▸ sound, fun reaches => by simpa [← h.1] using reaches.before ..⟩
  case more => exact ⟨h.2 ▸ sound, fun reaches => by simpa [← h.1] using reaches.more _⟩
  all_goals
    obtain ⟨_, closed, _, rfl⟩ := h
    have ⟨low, sound⟩ := closeLeaf_sound sound closed
  case leaf => exact ⟨sound, (absurd · low)⟩
  case pool => exact ⟨sound, (absurd ·.pooled low)⟩

theorem walk_sound {nodes : List Node} (sound : memory.Sound)
    (h : walk setting nodes cases memory) : ∀ c ∈ cases, ¬c.Reaches setting.target := by
  fun_induction walk setting nodes cases memory with
  | case1 => simp [List.isEmpty_iff.1 h]
  | case2 | case3 => contradiction
  | case4 _ _ _ _ _ _ _ visited ih =>
    have ⟨sound, passes⟩ := visit_sound sound visited
    have ⟨children, rest⟩ := List.forall_mem_append.1 (ih sound h)
    exact List.forall_mem_cons.2
      ⟨fun reaches => (passes reaches).elim fun child h => children child h.1 h.2, rest⟩

theorem Certificate.worth_zero (positive : 0 < certificate.unit) : certificate.worth 0 = 0 := by
  rw [worth, Nat.div_eq_of_lt (by omega), Nat.zero_mul]

/-- Rounding the terms up adds no less than rounding their sum up. -/
theorem Certificate.worth_subadditive (positive : 0 < certificate.unit) (x y z : Nat)
    (le : x ≤ y + z) : certificate.worth x ≤ certificate.worth y + certificate.worth z := by
  have positive : 0 < certificate.unit.toNat := by omega
  simp only [worth, ← Nat.add_mul]
  generalize certificate.unit.toNat = unit at positive
  refine Nat.mul_le_mul_right _ ((Nat.div_le_iff_le_mul positive).2 ?_)
  have := Nat.lt_div_mul_add (a := y + unit - 1) positive
  have := Nat.lt_div_mul_add (a := z + unit - 1) positive
  rw [Nat.add_mul]; omega

theorem checkTree_sound {input : Input} {nodes : List Node} {bound : Nat} {s : Schedule}
    (valid : input.toInstance.Valid) (positive : 0 < certificate.unit)
    (h : checkTree input certificate nodes bound) (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ bound := by
  refine Int.not_lt.1 fun more => ?_
  have reaches := root_reaches valid feasible (Certificate.worth_zero positive)
    (Certificate.worth_subadditive positive) (weight := bound + 1) (by omega)
  simp only [checkTree, Bool.or_eq_true, Option.isSome_iff_exists] at h
  rcases h with ⟨_, closed⟩ | walked
  · exact (closeLeaf_sound Memory.sound_empty closed).1 reaches
  · exact walk_sound Memory.sound_empty walked _ List.mem_cons_self reaches

end Smdd.Checker.Tree
