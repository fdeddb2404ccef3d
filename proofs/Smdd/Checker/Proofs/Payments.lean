import Smdd.Checker.Proofs.Schedule
import Smdd.Proofs.Common.Machines
/-!
# Paying for time

Let `F` be a running total of prices, so that a job pays `F end - F start`. The jobs of a machine do
not overlap, so they pay no more than all the prices. `prices`, `counting` and `time-prices` each
choose their own `F`.
-/
namespace Smdd.Checker
variable {I : Instance} {s : Schedule} {F : Int → Int} {total : Int}

/-- `F` is the running total of prices that are not negative, and add up to at most `total`. -/
structure Charges (F : Int → Int) (total : Int) : Prop where
  mono : ∀ x y, x ≤ y → F x ≤ F y
  le_total : ∀ x, F x - F 0 ≤ total

/-- Prices may be for slots of any length. -/
theorem Charges.inSlots (h : Charges F total) {unit : Int} (positive : 0 < unit) :
    Charges (fun x => F (x / unit)) total :=
  ⟨fun _ _ le => h.mono _ _ (Int.ediv_le_ediv positive le), fun x => by simpa using h.le_total _⟩

/-- A job of length `p` is running at the ends of at least `p / unit` slots. -/
theorem slots_held {unit : Int} (positive : 0 < unit) (start p : Int) :
    p / unit ≤ (start + p) / unit - start / unit := by
  refine Int.le_sub_left_of_add_le (Int.le_ediv_of_mul_le positive ?_)
  rw [Int.add_mul]
  exact Int.add_le_add (Int.ediv_mul_le _ (by omega)) (Int.ediv_mul_le _ (by omega))

def payment (I : Instance) (F : Int → Int) (a : Placement) : Int := F (a.completion I) - F a.start

/-- Jobs that follow each other from time `t` on pay no more than the prices that are left. -/
theorem Charges.sequence (h : Charges F total) {t : Int} (later : ∀ a ∈ s, t ≤ a.start)
    (ordered : s.Pairwise fun a b => a.completion I ≤ b.start) :
    (s.map (payment I F)).sum ≤ total - (F t - F 0) := by
  induction ordered generalizing t with
  | nil => have := h.le_total t; simp only [List.map_nil, List.sum_nil]; omega
  | @cons a rest first _ ih =>
    have := ih first
    have := h.mono _ _ (later a List.mem_cons_self)
    rw [List.map_cons, List.sum_cons, payment]
    omega

/-- The jobs of one machine pay no more than all its prices. -/
theorem Charges.onMachine (h : Charges F total) (valid : I.Valid) (runnable : Runnable I s)
    (i : Nat) : ((onMachine s i).map (payment I F)).sum ≤ total := by
  have same := sortBy_perm (·.start) (Smdd.onMachine s i)
  have compatible := same.symm.pairwise (runnable.2.filter _) Compatible.symm
  have mem := fun a ha => mem_onMachine.1 (same.subset (a := a) ha)
  rw [← sum_map_perm _ same]
  refine Int.le_trans (h.sequence (t := 0) (fun a ha => ?_) ?_) (by omega)
  · exact Int.le_trans (I.earliest_nonneg _ _) (runnable.1 a (mem a ha).1).2.2.1
  · refine ((sortBy_sorted _ _).and compatible).imp_of_mem fun {a b} ha hb ⟨le, _, apart⟩ => ?_
    have := length_pos_of_mayRun valid (runnable.1 b (mem b hb).1)
    have := apart ((mem a ha).2.trans (mem b hb).2.symm)
    simp only [Placement.completion] at this ⊢
    omega

/-- A limit for each machine gives a limit for the schedule. -/
theorem Runnable.sum_le (runnable : Runnable I s) {f : Nat → Placement → Int} {limit : Nat → Int}
    (each : ∀ i, ((onMachine s i).map (f i)).sum ≤ limit i) :
    (s.map fun a => f a.machine a).sum ≤ ((List.range I.m).map limit).sum := by
  rw [sum_by_class Placement.machine _ fun a ha => (runnable.1 a ha).2.1]
  refine sum_map_le fun i _ => Int.le_trans (sum_map_le fun a ha => ?_) (each i)
  exact (mem_onMachine.1 ha).2 ▸ Int.le_refl _

end Smdd.Checker
