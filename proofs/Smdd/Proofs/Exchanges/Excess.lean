import Smdd.Proofs.Exchanges.Descent
/-! # The two machines at the first job that exceeds the gap -/
namespace Smdd.Parallel
variable {I : Instance} {a : Nat → Nat} {jobs : List Nat} {gap : Nat} {x : Excess}

theorem Excess.queue_upTo (x : Excess) (a : Nat → Nat) :
    queue a x.upTo (a x.j0) = queue a x.earlier (a x.j0) ++ [x.j0] := by
  simp [Excess.upTo, queue_cons]

theorem Excess.load_upTo (x : Excess) (I : Instance) (a : Nat → Nat) :
    load I a x.upTo (a x.j0) = load I a x.earlier (a x.j0) + I.p x.j0 := by
  simp [load, x.queue_upTo]

namespace FirstExcess

theorem apart (h : FirstExcess I gap a jobs x) :
    load I a x.upTo x.i' + gap < load I a x.upTo (a x.j0) := h.2.2.2

theorem j0_mem (h : FirstExcess I gap a jobs x) : x.j0 ∈ jobs := by simp [h.1, Excess.upTo]

theorem ne (h : FirstExcess I gap a jobs x) : a x.j0 ≠ x.i' := fun same => by
  have := same ▸ h.apart
  omega

theorem machines (h : FirstExcess I gap a jobs x) (fits : Fits I a jobs) :
    a x.j0 < I.m ∧ x.i' < I.m ∧ a x.j0 ≠ x.i' := ⟨fits.machine_lt _ h.j0_mem, h.2.2.1, h.ne⟩

theorem queue_other (h : FirstExcess I gap a jobs x) :
    queue a x.upTo x.i' = queue a x.earlier x.i' := by simp [Excess.upTo, queue_cons, h.ne]

theorem load_other (h : FirstExcess I gap a jobs x) :
    load I a x.upTo x.i' = load I a x.earlier x.i' := congrArg (total I) h.queue_other

theorem upTo_sublist (h : FirstExcess I gap a jobs x) (i : Nat) :
    (queue a x.upTo i).Sublist jobs := h.1 ▸ queue_sublist.trans (by simp)

theorem later_sublist (h : FirstExcess I gap a jobs x) (i : Nat) :
    (queue a x.later i).Sublist jobs := h.1 ▸ queue_sublist.trans (by simp)

end FirstExcess
end Smdd.Parallel
