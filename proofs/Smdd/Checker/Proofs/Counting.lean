import Smdd.Checker.Counting
import Smdd.Checker.Proofs.Steps
/-!
# `counting` gives a true bound

Let each slot cost 1 if it ends by a cut's early time, and 1 more if it ends by the late time. A job
then pays at least twice its count, and a machine's slots cost twice the cut's room, or 1 more.
-/
namespace Smdd.Checker
variable {input : Input} {s : Schedule} {unit price bound : Int} {cut : Cut} {cuts : List Cut}

/-- The running total of those prices. -/
def Cut.upTo (cut : Cut) (slot : Int) : Int := min slot cut.early + min slot cut.late

theorem Cut.charges (ordered : 0 ≤ cut.early ∧ cut.early ≤ cut.late) :
    Charges cut.upTo (cut.early + cut.late) := by
  constructor <;> simp only [upTo] <;> omega

theorem Cut.twice_count_le {a : Placement} (positive : 0 < unit) (ordered : cut.early ≤ cut.late)
    (valid : input.toInstance.Valid) (onTime : OnTime input.toInstance a) :
    2 * cut.count unit (input.termsOf a) ≤
      payment input.toInstance (fun x => cut.upTo (x / unit)) a := by
  have ends := Int.ediv_le_ediv positive (Input.window onTime).2
  have long : 0 < (input.termsOf a).length := onTime.length_pos valid
  have nonneg := Int.ediv_nonneg (Int.le_of_lt long) (Int.le_of_lt positive)
  have held := slots_held positive a.start (input.termsOf a).length
  rw [payment, show a.completion input.toInstance = a.start + (input.termsOf a).length from rfl]
  simp only [count, upTo]
  omega

/-- The jobs of a machine count at most the cut's room. -/
theorem Cut.counts_le_room (positive : 0 < unit) (ordered : 0 ≤ cut.early ∧ cut.early ≤ cut.late)
    (valid : input.toInstance.Valid) (feasible : Feasible input.toInstance s) (i : Nat) :
    ((onMachine s i).map fun a => cut.count unit (input.termsOf a)).sum ≤ cut.room := by
  have paid :=
    ((charges ordered).inSlots positive).onMachine valid (runnable_of_feasible feasible) i
  have counted := sum_map_le (g := payment _ _) fun a ha =>
    twice_count_le positive ordered.2 valid ((feasible.onMachine i).1 a ha)
  rw [sum_map_mul] at counted
  unfold room
  omega

theorem twice_value_le (positive : 0 < unit) (nonneg : 0 ≤ price)
    (ordered : ∀ cut ∈ cuts, 0 ≤ cut.early ∧ cut.early ≤ cut.late) (valid : input.toInstance.Valid)
    (feasible : Feasible input.toInstance s) :
    2 * value input.toInstance s ≤ twiceCountingBound input unit price cuts := by
  have counts := (runnable_of_feasible feasible).sum_le (limit := fun _ => sumOver cuts Cut.room)
    (f := fun _ a => sumOver cuts (·.count unit (input.termsOf a))) fun i => by
      simp only [sumOver_eq]
      rw [sum_map_swap]
      exact sum_map_le fun cut mem => Cut.counts_le_room positive (ordered cut mem) valid feasible i
  rw [sum_map_const, List.length_range] at counts
  refine Int.le_trans ?_ (Int.add_le_add (Int.mul_le_mul_of_nonneg_left counts nonneg)
    (Input.le_totalGain feasible _ _))
  rw [value, ← sum_map_mul, ← sum_map_mul, ← sum_map_add]
  refine sum_map_le fun a _ => ?_
  show 2 * (input.termsOf a).weight ≤ _
  omega

theorem Input.weightDivisor_dvd (feasible : Feasible input.toInstance s) :
    (input.weightDivisor : Int) ∣ value input.toInstance s := by
  induction s with
  | nil => exact Int.dvd_zero _
  | cons a s ih =>
    have ⟨onTime, _, rest⟩ := feasible_cons.1 feasible
    obtain ⟨k, tried, same, -⟩ := exists_tried (input.job a.job) (.all ()) onTime.machine_lt
    refine Int.dvd_add (Int.ofNat_dvd_left.2 ?_) (ih rest)
    refine Nat.dvd_trans (gcdOver_dvd _ (mem_jobNumbers.2 onTime.job_lt))
      (Nat.dvd_trans (gcdOver_dvd _ tried) ?_)
    simp only [same, fits onTime, if_true]
    exact Nat.dvd_refl _

/-- A bound on a multiple of `divisor` may be rounded down to such a multiple. -/
theorem le_rounded {divisor : Nat} {x y : Int} (divides : (divisor : Int) ∣ x) (le : x ≤ y) :
    x ≤ y / divisor * divisor := by
  rw [← Int.ediv_mul_cancel divides]
  rcases Nat.eq_zero_or_pos divisor with rfl | positive
  · simp
  · exact Int.mul_le_mul_of_nonneg_right (Int.ediv_le_ediv (by omega) le) (by omega)

theorem countingBound_sound (valid : input.toInstance.Valid)
    (h : countingBound input unit price cuts = .ok bound) (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ bound := by
  simp only [countingBound, provided_ok, List.all_eq_true, Bool.and_eq_true, decide_eq_true_eq,
    Except.ok.injEq] at h
  obtain ⟨positive, nonneg, ordered, rfl⟩ := h
  have := twice_value_le positive nonneg ordered valid feasible
  exact le_rounded (Input.weightDivisor_dvd feasible) (by omega)

end Smdd.Checker
