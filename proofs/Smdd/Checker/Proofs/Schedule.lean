import Smdd.Checker.Proofs.Terms
import Smdd.Checker.Schedule
/-! # A schedule that passes the check keeps every rule -/
namespace Smdd.Checker
open Tardiness
variable {I : Instance} {s : Schedule} {a : Placement} {objective : Objective}

theorem mayRun_of_onTime (h : OnTime I a) : MayRun I a :=
  have ⟨_, due, _⟩ := h.2.2.2
  ⟨h.job_lt, h.machine_lt, h.released, Option.isSome_of_mem due⟩

theorem length_pos_of_mayRun (valid : I.Valid) (h : MayRun I a) : 0 < I.length a.machine a.job :=
  (valid.2 _ h.2.1 _ h.1).1

/-- What the objectives have in common: the jobs may run where they are, and are compatible. -/
def Runnable (I : Instance) (s : Schedule) : Prop :=
  (∀ a ∈ s, MayRun I a) ∧ s.Pairwise (Compatible I)

theorem runnable_of_admits (h : objective.Admits I s) : Runnable I s := by
  cases objective
  · exact ⟨fun a ha => mayRun_of_onTime (h.1 a ha), h.2⟩
  all_goals exact ⟨h.1, h.2.1⟩

theorem runnable_of_feasible (h : Feasible I s) : Runnable I s :=
  runnable_of_admits (objective := .onTime) h

/-- With positive lengths, `precedes` is transitive. -/
theorem pairwise_precedes (positive : ∀ a ∈ s, 0 < I.length a.machine a.job)
    (h : eachPrecedesNext I s) : s.Pairwise (precedes I · ·) := by
  fun_induction eachPrecedesNext I s with
  | case1 a b rest ih =>
    rw [Bool.and_eq_true] at h
    have later := ih (List.forall_mem_cons.1 positive).2 h.2
    refine .cons (List.forall_mem_cons.2 ⟨h.1, fun c hc => ?_⟩) later
    have first := h.1
    have second := List.rel_of_pairwise_cons later hc
    have := positive b (by simp)
    simp only [precedes, Bool.or_eq_true, Bool.and_eq_true, decide_eq_true_eq] at first second ⊢
    simp only [Placement.completion] at first second ⊢
    omega
  | case2 s short =>
    match s with
    | [] | [_] => simp
    | a :: b :: rest => exact (short a b rest rfl).elim

theorem inOrderOfTime_perm (s : Schedule) : (inOrderOfTime s).Perm s := List.mergeSort_perm ..

theorem allCompatible_sound (positive : ∀ a ∈ s, 0 < I.length a.machine a.job)
    (h : allCompatible I s) : s.Pairwise (Compatible I) := by
  simp only [allCompatible, Bool.and_eq_true, Bool.or_eq_true] at h
  obtain ⟨t, same, ordered⟩ : ∃ t : Schedule, t.Perm s ∧ eachPrecedesNext I t :=
    h.2.elim (⟨s, .refl s, ·⟩) (⟨_, inOrderOfTime_perm s, ·⟩)
  have distinct := List.pairwise_map.1 ((same.map _).nodup_iff.2 (allNew_sound h.1).1)
  have apart := pairwise_precedes (fun a ha => positive a (same.subset ha)) ordered
  refine same.pairwise ((distinct.and apart).imp fun ⟨differ, before⟩ => ⟨differ, ?_⟩)
    Compatible.symm
  simp only [precedes, Bool.or_eq_true, Bool.and_eq_true, decide_eq_true_eq] at before
  omega

theorem admits_sound (valid : I.Valid) (h : admits I objective s) : objective.Admits I s := by
  cases objective <;> simp only [admits, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq] at h
  · exact ⟨h.1, allCompatible_sound (fun a ha => (h.1 a ha).length_pos valid) h.2⟩
  all_goals
    have ⟨⟨mayRun, compatible⟩, all⟩ := h
    exact ⟨mayRun, allCompatible_sound (length_pos_of_mayRun valid <| mayRun · ·) compatible, all⟩

theorem runsRequired_sound {required : Nat → Bool} (h : runsRequired I required s) :
    RunsRequired I required s := fun j hj isRequired => by
  have runs := List.all_eq_true.1 h j (List.mem_range.2 hj)
  rw [isRequired] at runs
  exact List.mem_map.1 (mem_of_marks runs)

/-- The bisection needs no proof, because the period that it finds is checked. -/
theorem isOpen_sound {calendar : Calendar} (h : isOpen I calendar a) : IsOpen I calendar a := by
  intro periods listed
  simp only [isOpen, Option.mem_def.1 listed, Option.all_some, Option.any_eq_true,
    Bool.and_eq_true, decide_eq_true_eq] at h
  have ⟨period, found, within⟩ := h
  exact ⟨period, Array.mem_of_getElem? found, within⟩

theorem allowed_sound {rules : Rules} (valid : I.Valid) (h : allowed I rules s) :
    Allowed I rules s := by
  simp only [allowed, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq] at h
  obtain ⟨⟨⟨admitted, required⟩, isOpen⟩, kept⟩ := h
  exact ⟨admits_sound valid admitted, runsRequired_sound required,
    fun a ha => isOpen_sound (isOpen a ha),
    (inOrderOfTime_perm _).symm.trans (kept ▸ inOrderOfTime_perm _)⟩

theorem worth_eq : worth I objective s = objective.worth I s := by
  cases objective
  · exact sumOver_eq ..
  · rfl
  · exact sumOver_eq ..

end Smdd.Checker
