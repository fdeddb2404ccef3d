import Smdd.Checker.Prices
import Smdd.Checker.Proofs.Steps
/-! # `prices` and `thresholds` give true bounds -/
namespace Smdd.Checker
variable {input : Input} {s : Schedule} {unit bound : Int}

/-- A job that is on time holds `length / unit` slots of its window, and pays for them. -/
theorem weight_le_payment_add_kept {table : PriceTable} {a : Placement} (sound : table.Sound)
    (positive : 0 < unit) (valid : input.toInstance.Valid) (onTime : OnTime input.toInstance a) :
    (input.termsOf a).weight ≤ payment input.toInstance (fun x => table.steps.upTo (x / unit)) a +
      keepsAfterPrices unit table (input.termsOf a) := by
  have ⟨starts, ends⟩ := Input.window onTime
  have long : 0 < (input.termsOf a).length := onTime.length_pos valid
  rw [payment, show a.completion input.toInstance = a.start + (input.termsOf a).length from rfl]
  generalize input.termsOf a = terms at *
  have ⟨nonneg, atLeast⟩ :=
    sound.built.lowest (terms.earliest / unit) (terms.due / unit) 0 (terms.due / unit + 1)
  have pays := atLeast (a.start / unit) ((a.start + terms.length) / unit)
    (Int.ediv_le_ediv positive starts) (Int.ediv_le_ediv positive (by omega))
    (Int.ediv_le_ediv positive ends)
  have holds := Int.mul_le_mul_of_nonneg_left (slots_held positive a.start terms.length) nonneg
  simp only [keepsAfterPrices]
  omega

theorem pricesBound_sound {runs : Array (List Run)} (valid : input.toInstance.Valid)
    (h : pricesBound input unit runs = .ok bound) (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ bound := by
  have ⟨positive, h⟩ := provided_ok.1 h
  have positive := of_decide_eq_true positive
  obtain ⟨tables, sound, rfl⟩ := withRuns_ok h
  have runnable := runnable_of_feasible feasible
  have paid :=
    runnable.sum_le fun i => ((sound i).charges.inSlots positive).onMachine valid runnable i
  have kept := Input.le_totalGain feasible tables (keepsAfterPrices unit)
  rw [PerMachine.sum_eq]
  refine Int.le_trans ?_ (Int.add_le_add paid kept)
  rw [← sum_map_add]
  exact sum_map_le fun a ha => weight_le_payment_add_kept (sound _) positive valid (feasible.1 a ha)

theorem thresholdsBound_sound {price : Int} {thresholds : Array Int}
    (valid : input.toInstance.Valid) (h : thresholdsBound input unit price thresholds = .ok bound)
    (feasible : Feasible input.toInstance s) : value input.toInstance s ≤ bound :=
  pricesBound_sound valid (provided_ok.1 (provided_ok.1 h).2).2 feasible

end Smdd.Checker
