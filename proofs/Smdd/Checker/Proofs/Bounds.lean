import Smdd.Checker.Proofs.Counting
import Smdd.Checker.Proofs.OneMachine
import Smdd.Checker.Proofs.Periods
import Smdd.Checker.Proofs.Prices
import Smdd.Checker.Proofs.Replan
import Smdd.Checker.Proofs.TimePrices
import Smdd.Checker.Tree.Proofs.Check
/-! # Whatever bound the checker proves is true -/
namespace Smdd.Checker
open Tardiness
variable {input : Input} {s : Schedule} {required : Nat → Bool} {calendar : Calendar}
  {target bound : Int} {certificate : Certificate} {objective : Objective}

theorem map_ok {f : Int → Int} {inner : Except Failure Int} (h : inner.map f = .ok bound) :
    ∃ proved, inner = .ok proved ∧ f proved = bound := by
  cases inner <;> simp_all [Except.map]

theorem plainBound_sound (valid : input.toInstance.Valid)
    (h : plainBound input target certificate = .ok bound) (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ bound := by
  cases certificate with
  | missing =>
    simp only [plainBound, boundWithoutCertificate, provided_ok, Bool.or_eq_true, Bool.and_eq_true,
      decide_eq_true_eq, Except.ok.injEq] at h
    obtain ⟨enough | ⟨one, enough⟩, rfl⟩ := h
    · exact Int.le_trans (Input.le_totalWeight feasible) enough
    · exact Int.le_trans (oneMachineBound_sound valid one feasible) enough
  | totalWeight => exact Except.ok.inj h ▸ Input.le_totalWeight feasible
  | prices => exact pricesBound_sound valid h feasible
  | thresholds => exact thresholdsBound_sound valid h feasible
  | counting => exact countingBound_sound valid h feasible
  | tree =>
    have ⟨accepted, same⟩ := provided_ok.1 h
    exact Except.ok.inj same ▸ Tree.check_sound valid accepted feasible
  | periods | required | timePrices => cases h

theorem onTimeBound_sound (h : onTimeBound input required calendar target certificate = .ok bound)
    (fulfils : Fulfils input.toInstance required calendar s) :
    value input.toInstance s ≤ bound := by
  fun_induction onTimeBound input required calendar target certificate generalizing s bound with
  | case1 input required calendar target bonus inner ih =>
    have ⟨nonneg, h⟩ := provided_ok.1 h
    obtain ⟨proved, inner, rfl⟩ := map_ok h
    have := ih inner (fulfils.withBonus bonus)
    have := fulfils.value_withBonus (of_decide_eq_true nonneg)
    omega
  | case2 _ _ _ _ _ _ ih => exact ih h fulfils
  | case3 =>
    rename_i ih
    have ⟨t, fulfils, same⟩ := fulfils.split
    exact same ▸ ih (provided_ok.1 h).2 fulfils
  | case4 =>
    have ⟨valid, h⟩ := provided_ok.1 h
    exact plainBound_sound (Input.valid_sound valid) h fulfils.feasible

theorem maxTardinessBound_sound
    (h : maxTardinessBound input required calendar target certificate = .ok bound)
    (all : RunsAll input.toInstance s) (runs : RunsRequired input.toInstance required s)
    (isOpen : ∀ a ∈ s, IsOpen input.toInstance calendar a) :
    bound ≤ maxTardiness input.toInstance s := by
  have nonneg := maxTardiness_nonneg input.toInstance s
  unfold maxTardinessBound at h
  split at h
  · exact Except.ok.inj h ▸ nonneg
  · obtain ⟨most, inner, rfl⟩ := map_ok h
    have fits := fun early => onTimeBound_sound inner (fulfils_shifted all runs isOpen early)
    rw [value_shifted _ all] at fits
    omega

theorem totalTardinessBound_sound (valid : input.toInstance.Valid)
    (h : totalTardinessBound input target certificate = .ok bound)
    (all : RunsAll input.toInstance s) : bound ≤ totalTardiness input.toInstance s := by
  unfold totalTardinessBound at h
  split at h
  · exact timePricesBound_sound valid h all
  · cases free : timePricesBound input 1 #[[]] <;> rw [free] at h
    · cases h
    · exact Except.ok.inj (provided_ok.1 h).2 ▸ timePricesBound_sound valid free all
  · cases h

theorem objectiveBound_sound
    (h : objectiveBound input required calendar target certificate objective = .ok bound)
    (admits : objective.Admits input.toInstance s) (runs : RunsRequired input.toInstance required s)
    (isOpen : ∀ a ∈ s, IsOpen input.toInstance calendar a) :
    objective.beats (objective.worth input.toInstance s) bound = false := by
  cases objective <;> refine decide_eq_false (Int.not_lt.2 ?_)
  · exact onTimeBound_sound h ⟨admits, runs, isOpen⟩
  · exact maxTardinessBound_sound h admits runs isOpen
  · have ⟨valid, h⟩ := provided_ok.1 h
    exact totalTardinessBound_sound (Input.valid_sound valid) h admits

theorem combine_not_beats {kept a b : Int} (h : objective.beats a b = false) :
    objective.beats (combine objective kept a) (combine objective kept b) = false := by
  cases objective <;> simp only [Objective.beats, decide_eq_false_iff_not] at h ⊢ <;>
    simp only [combine] <;> omega

theorem provedBound_sound {rules : Rules} (valid : input.toInstance.Valid)
    (h : provedBound input rules target certificate = .ok bound) :
    IsBound input.toInstance rules bound := by
  intro s allowed
  simp only [provedBound] at h
  split at h
  · exact objectiveBound_sound h allowed.admitted allowed.required allowed.isOpen
  · have ⟨counted, h⟩ := provided_ok.1 (provided_ok.1 h).2
    obtain ⟨proved, inner, rfl⟩ := map_ok h
    have ⟨t, admits, runs, isOpen, same⟩ :=
      exists_remaining valid allowed (of_decide_eq_true counted)
    rw [← worth_perm (kept_append_rest allowed.kept), worth_append, worth_eq, ← same]
    exact combine_not_beats (objectiveBound_sound inner admits runs isOpen)

end Smdd.Checker
