import Smdd.Checker.Tree.Frontier
/-!
# Only dominated states are dropped

Each lemma runs backwards: what holds of the states that come out held of those that went in.
-/
namespace Smdd.Checker.Tree.Frontier
variable {P Q : Nat → Nat → Prop} {states : Frontier}

/-- Every state's time and gain satisfy `P`. -/
def All (P : Nat → Nat → Prop) : Frontier → Prop
  | nil => True
  | cons time gain rest => P time gain ∧ All P rest

/-- If a state satisfies `P`, so does any that it dominates. -/
def Inherited (P : Nat → Nat → Prop) : Prop :=
  ∀ ⦃time gain time' gain'⦄, P time gain → time ≤ time' → gain' ≤ gain → P time' gain'

theorem All.imp (all : All P states) (h : ∀ time gain, P time gain → Q time gain) :
    All Q states := by
  induction states with
  | nil => trivial
  | cons time gain rest ih => exact ⟨h _ _ all.1, ih all.2⟩

theorem All.imp₂ {R : Nat → Nat → Prop} (first : All P states) (second : All Q states)
    (h : ∀ time gain, P time gain → Q time gain → R time gain) : All R states := by
  induction states with
  | nil => trivial
  | cons time gain rest ih => exact ⟨h _ _ first.1 second.1, ih first.2 second.2⟩

theorem All.of_push (inherited : Inherited P) {time gain : Nat}
    (h : All P (states.push time gain)) : P time gain ∧ All P states := by
  unfold push at h
  split at h
  · exact h
  · split at h <;> split at h
    · exact ⟨inherited h.1 ‹_› ‹_›, h⟩
    · exact h
    · exact ⟨h.1, inherited h.1 ‹_› (by omega), h.2⟩
    · exact h

theorem All.of_merge (inherited : Inherited P) {a : Task} {skipping taking out : Frontier}
    (h : All P (merge a skipping taking out)) :
    All P out ∧ All P skipping ∧
      All (fun t gain => a.endAfter t ≤ a.due → P (a.endAfter t) (gain + a.gain)) taking := by
  have take {out ends gain} (h : All P (if ends ≤ a.due then out.push ends gain else out)) :
      (ends ≤ a.due → P ends gain) ∧ All P out := by
    split at h
    · exact (h.of_push inherited).imp (fun p _ => p) id
    · exact ⟨fun fits => absurd fits ‹_›, h⟩
  fun_induction merge a skipping taking out with
  | case1 => exact ⟨h, trivial, trivial⟩
  | case2 _ _ _ _ ih | case4 _ _ _ _ _ _ _ _ _ ih =>
    have ⟨out, skipping, taking⟩ := ih h
    have ⟨state, out⟩ := out.of_push inherited
    exact ⟨out, ⟨state, skipping⟩, taking⟩
  | case3 _ _ _ _ _ ih | case5 _ _ _ _ _ _ _ _ _ ih =>
    have ⟨out, skipping, taking⟩ := ih h
    have ⟨state, out⟩ := take out
    exact ⟨out, skipping, state, taking⟩

theorem all_reverseOnto {out : Frontier} :
    All P (states.reverseOnto out) ↔ All P states ∧ All P out := by
  induction states generalizing out <;> simp [reverseOnto, All, and_assoc, and_left_comm, *]

end Smdd.Checker.Tree.Frontier
