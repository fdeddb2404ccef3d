import Smdd.Checker.Folds
import Smdd.Proofs.Common.Sums
/-! # What the loops compute -/
namespace Smdd.Checker
variable {α β : Type} {l : List α} {a : α}

/-- A property that every step keeps holds at the end, if it held at the start. -/
theorem foldl_keeps (P : β → Prop) {step : β → α → β} {start : β} (first : P start)
    (keeps : ∀ b, ∀ c ∈ l, P b → P (step b c)) : P (l.foldl step start) :=
  List.foldlRecOn l step first fun b holds c mem => keeps b c mem holds

/-- A property that every step keeps holds at the end, if one step brings it about. -/
theorem foldl_reaches (P : β → Prop) {step : β → α → β} {start : β} (mem : a ∈ l)
    (reaches : ∀ b, P (step b a)) (keeps : ∀ b c, P b → P (step b c)) : P (l.foldl step start) := by
  obtain ⟨before, after, rfl⟩ := List.append_of_mem mem
  rw [List.foldl_append, List.foldl_cons]
  exact foldl_keeps P (reaches _) fun b c _ => keeps b c

theorem sumOver_eq (l : List α) (f : α → Int) : sumOver l f = (l.map f).sum := by
  suffices ∀ start, l.foldl (fun sum a => sum + f a) start = start + (l.map f).sum by
    simp [sumOver, this]
  induction l with
  | nil => simp
  | cons a l ih => simp [ih, Int.add_assoc]

theorem maxOver_nonneg (l : List α) (f : α → Int) : 0 ≤ maxOver l f :=
  foldl_keeps (0 ≤ ·) (Int.le_refl 0) (by omega)

theorem le_maxOver (f : α → Int) (mem : a ∈ l) : f a ≤ maxOver l f :=
  foldl_reaches (f a ≤ ·) mem (by omega) (by omega)

theorem gcdOver_dvd (f : α → Nat) (mem : a ∈ l) : gcdOver l f ∣ f a := by
  refine foldl_reaches (· ∣ f a) mem (fun divisor => ?_) fun divisor c divides => ?_ <;> split
  · exact Nat.dvd_of_mod_eq_zero ‹_›
  · exact Nat.gcd_dvd_right ..
  · exact divides
  · exact Nat.dvd_trans (Nat.gcd_dvd_left ..) divides

theorem mem_of_marks {n j : Nat} {l : List Nat} : (marks n l).getD j false → j ∈ l := by
  refine foldl_keeps (fun seen : Array Bool => seen.getD j false → j ∈ l) ?_ fun seen c mem => ?_
  · rw [Array.getD_eq_getD_getElem?, Array.getElem?_replicate]; split <;> simp
  · by_cases same : c = j
    · exact fun _ _ => same ▸ mem
    · simp [same]

theorem marks_of_mem {n j : Nat} {l : List Nat} (hj : j < n) (mem : j ∈ l) :
    (marks n l).getD j false := by
  refine foldl_reaches (fun seen : Array Bool => j < seen.size → seen.getD j false) mem ?_ ?_
    (foldl_keeps (fun seen : Array Bool => j < seen.size) (by simpa) (by simp))
  all_goals simp only [Array.getD_eq_getD_getElem?]; grind

theorem allNew_sound {seen : Array Bool} {l : List Nat} (h : allNew seen l) :
    l.Nodup ∧ ∀ j ∈ l, seen[j]? = some false := by
  induction l generalizing seen with
  | nil => simp
  | cons j l ih =>
    rw [allNew, Bool.and_eq_true, Array.getD_eq_getD_getElem?] at h
    have ⟨distinct, unseen⟩ := ih h.2
    have differs : ∀ k ∈ l, j ≠ k := fun k mem => by have := unseen k mem; grind
    refine ⟨.cons differs distinct, List.forall_mem_cons.2 ⟨?_, fun k mem => ?_⟩⟩
    · cases entry : seen[j]? <;> simp_all
    · simpa [differs k mem] using unseen k mem

end Smdd.Checker
