import Smdd.Proofs.Common.RunInOrder
/-! # Running a machine's jobs as early as they may delays none of them -/
namespace Smdd
variable {I : Instance} {s : Schedule} {i : Nat} {t : Int}

/-- Jobs that are on time one after the other, from `t` on, stay on time when they move up. -/
theorem onTime_runInOrder (onTime : ∀ a ∈ s, OnTime I a ∧ a.machine = i ∧ t ≤ a.start)
    (sequential : s.Pairwise fun a b => a.completion I ≤ b.start) :
    ∀ a ∈ runInOrder I i t (s.map (·.job)), OnTime I a := by
  induction s generalizing t with
  | nil => nofun
  | cons a s ih =>
    obtain ⟨⟨first, rfl, free⟩, rest⟩ := List.forall_mem_cons.1 onTime
    have ⟨before, sequential⟩ := List.pairwise_cons.1 sequential
    have earlier : max t (I.earliest a.machine a.job) ≤ a.start :=
      Int.max_le.2 ⟨free, first.released⟩
    refine List.forall_mem_cons.2 ⟨first.earlier (Int.le_max_right _ _) earlier, ih ?_ sequential⟩
    exact fun b hb => ⟨(rest b hb).1, (rest b hb).2.1,
      Int.le_trans (Int.add_le_add_right earlier _) (before b hb)⟩

end Smdd
