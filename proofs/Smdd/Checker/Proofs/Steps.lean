import Smdd.Checker.Proofs.Payments
import Smdd.Checker.Steps
/-!
# The tree of prices answers truly

The prices are whatever the tree says, so nothing here depends on the runs being in order.
-/
namespace Smdd.Checker

theorem provided_ok {α : Type} {condition : Bool} {failure : Failure} {next : Except Failure α}
    {result : α} :
    provided condition failure next = .ok result ↔ condition ∧ next = .ok result := by
  cases condition <;> simp [provided]

namespace Steps
variable {steps left right : Steps} {x y time rate : Int}

/-- The tree is built by `join`, from prices that are not negative. -/
inductive Built : Steps → Prop
  | flat {price : Int} : 0 ≤ price → Built (flat price)
  | join {left right : Steps} (time : Int) : Built left → Built right → Built (join time left right)

theorem built_ofRuns (runs : Array Run) (first count : Nat) : Built (ofRuns runs first count) := by
  fun_induction ofRuns runs first count with
  | case1 => exact .flat (Int.le_max_right ..)
  | case2 _ _ _ _ left right => exact .join _ left right

theorem upTo_join_left (le : x ≤ time) : (join time left right).upTo x = left.upTo x := by
  simp [join, upTo, le]

theorem upTo_join_right (le : time ≤ x) :
    (join time left right).upTo x = left.upTo time - right.upTo time + right.upTo x := by
  simp only [join, upTo]
  split
  · rw [show x = time by omega]; omega
  · rfl

/-- Every slot from `a` up to `b` costs at least `rate`. -/
def AtLeast (steps : Steps) (rate a b : Int) : Prop :=
  ∀ x y, a ≤ x → x ≤ y → y ≤ b → rate * (y - x) ≤ steps.upTo y - steps.upTo x

theorem AtLeast.weaken {a b lower : Int} (h : AtLeast steps rate a b) (le : lower ≤ rate) :
    AtLeast steps lower a b := fun x y ax xy yb =>
  Int.le_trans (Int.mul_le_mul_of_nonneg_right le (by omega)) (h x y ax xy yb)

theorem atLeast_flat (a b : Int) : AtLeast (flat rate) rate a b := fun x y _ _ _ => by
  simp [upTo, Int.mul_sub]

/-- Each side matters only if the window reaches into it. -/
theorem atLeast_join {a b : Int} (before : a < time → AtLeast left rate a b)
    (after : time < b → AtLeast right rate a b) : AtLeast (join time left right) rate a b := by
  intro x y ax xy yb
  obtain rfl | ⟨_, _⟩ | ⟨_, _⟩ | ⟨_, _⟩ :
    x = y ∨ (x < time ∧ y ≤ time) ∨ (time ≤ x ∧ time < y) ∨ (x < time ∧ time < y) := by omega
  · simp
  · rw [upTo_join_left (by omega), upTo_join_left (by omega)]
    exact before (by omega) x y ax xy yb
  · rw [upTo_join_right (by omega), upTo_join_right (by omega)]
    have := after (by omega) x y ax xy yb
    omega
  · rw [upTo_join_right (by omega), upTo_join_left (by omega)]
    have first := before (by omega) x time ax (by omega) (by omega)
    have second := after (by omega) time y (by omega) (by omega) yb
    rw [Int.mul_sub] at first second ⊢
    omega

theorem Built.least (h : Built steps) (a b : Int) :
    0 ≤ steps.least ∧ AtLeast steps steps.least a b := by
  induction h with
  | flat nonneg => exact ⟨nonneg, atLeast_flat a b⟩
  | join time _ _ left right =>
    exact ⟨Int.le_min.2 ⟨left.1, right.1⟩, atLeast_join
      (fun _ => left.2.weaken (Int.min_le_left ..)) fun _ => right.2.weaken (Int.min_le_right ..)⟩

theorem Built.mono (h : Built steps) (le : x ≤ y) : steps.upTo x ≤ steps.upTo y := by
  have ⟨nonneg, atLeast⟩ := h.least x y
  have := atLeast.weaken nonneg x y (Int.le_refl x) le (Int.le_refl y)
  omega

theorem Built.lowest (h : Built steps) (a b lo hi : Int) :
    0 ≤ steps.lowest a b lo hi ∧ AtLeast steps (steps.lowest a b lo hi) a b := by
  induction h generalizing lo hi with
  | flat nonneg => exact ⟨nonneg, atLeast_flat a b⟩
  | join time builtLeft builtRight left right =>
    have left := left lo time
    have right := right time hi
    simp only [Steps.join, Steps.lowest]
    split
    · exact (builtLeft.join time builtRight).least a b
    split
    · exact ⟨left.1, atLeast_join (fun _ => left.2) (by omega)⟩
    split
    · exact ⟨right.1, atLeast_join (by omega) fun _ => right.2⟩
    · exact ⟨Int.le_min.2 ⟨left.1, right.1⟩, atLeast_join
        (fun _ => left.2.weaken (Int.min_le_left ..)) fun _ => right.2.weaken (Int.min_le_right ..)⟩

/-- Within the run that starts at `x`, the running total is linear. -/
theorem Built.runFrom (h : Built steps) {limit : Int} (le : x ≤ y)
    (within : y ≤ (steps.runFrom x limit).last) :
    y ≤ limit ∧ steps.upTo y - steps.upTo x = (steps.runFrom x limit).price * (y - x) := by
  induction h generalizing limit with
  | flat => exact ⟨within, (Int.mul_sub ..).symm⟩
  | @join l r time _ _ left right =>
    by_cases early : x < time
    · rw [show (Steps.join time l r).runFrom x limit = _ from if_pos early] at within ⊢
      have := left within
      rw [upTo_join_left (by omega), upTo_join_left (by omega)]
      omega
    · rw [show (Steps.join time l r).runFrom x limit = _ from if_neg early] at within ⊢
      have := right within
      rw [upTo_join_right (by omega), upTo_join_right (by omega)]
      omega

end Steps

/-- The table's tree answers truly, and `total` covers all its prices. -/
structure PriceTable.Sound (table : PriceTable) : Prop where
  built : table.steps.Built
  charges : Charges table.steps.upTo table.total

theorem PriceTable.sound_join {steps : Steps} (built : steps.Built) (horizon : Int) :
    Sound ⟨.join horizon steps (.flat 0), horizon⟩ := by
  have built := built.join horizon (.flat (Int.le_refl 0))
  refine ⟨built, fun _ _ => built.mono, fun x => Int.sub_le_sub_right ?_ _⟩
  rcases Int.le_total x horizon with early | late
  · exact built.mono early
  · simp [Steps.upTo_join_right late, Steps.upTo_join_left, Steps.upTo]

theorem priceTables_sound (runs : Array (List Run)) (i : Nat) :
    ((priceTables runs).get i).Sound := by
  have ofRuns (runs : List Run) : (PriceTable.ofRuns runs).Sound :=
    PriceTable.sound_join (Steps.built_ofRuns ..) _
  unfold priceTables
  split
  · exact ofRuns _
  · simp only [PerMachine.get, Array.getD_eq_getD_getElem?, Array.getElem?_map]
    cases runs[i]?
    · exact PriceTable.sound_join (.flat (Int.le_refl 0)) 0
    · exact ofRuns _

theorem withRuns_ok {m : Nat} {runs : Array (List Run)} {next : PerMachine PriceTable → Int}
    {bound : Int} (h : withRuns m runs next = .ok bound) :
    ∃ tables : PerMachine PriceTable, (∀ i, (tables.get i).Sound) ∧ next tables = bound :=
  ⟨_, priceTables_sound runs, Except.ok.inj (provided_ok.1 (provided_ok.1 h).2).2⟩

end Smdd.Checker
