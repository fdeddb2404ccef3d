import Smdd.Checker.Tree.Case
import Smdd.Checker.Tree.Proofs.Totals
/-!
# What a case means

The proof follows one schedule that is worth too much down the tree. It is written as slots, which
carry their own lengths and worths, so that the pooled machine can have schedules too.
-/
namespace Smdd.Checker.Tree

/-- A job in a schedule. -/
structure Slot where
  job : Nat
  machine : Nat
  start : Nat
  length : Nat
  worth : Nat

/-- The jobs differ and, if they share a machine, `a` ends before `b` starts. -/
def Slot.Before (a b : Slot) : Prop :=
  a.job ≠ b.job ∧ (a.machine = b.machine → a.start + a.length ≤ b.start)

structure JobOption.Admits (o : JobOption) (a : Slot) : Prop where
  release : o.release ≤ a.start
  due : a.start + a.length ≤ o.due
  length : o.length = a.length
  worth : a.worth ≤ o.worth

/-- The slots are a schedule of the case on `m` machines, machine `i` being in `group i`. -/
structure Case.Contains (c : Case) (m : Nat) (group : Nat → Nat) (slots : List Slot) : Prop where
  machine : ∀ a ∈ slots, a.machine < m
  ordered : slots.Pairwise Slot.Before
  sizes : ∀ g, (List.range m).countP (group · = g) ≤ c.size g
  option : ∀ a ∈ slots, ∃ o ∈ (c.job a.job).options, o.group = group a.machine ∧ o.Admits a
  required : ∀ j, (c.job j).mustRun → ∃ a ∈ slots, a.job = j
  fewest : c.fewest ≤ slots.length
  most : slots.length ≤ c.most

/-- Some schedule of the case is worth at least `target`. -/
def Case.Reaches (c : Case) (target : Nat) : Prop :=
  ∃ m group slots, c.Contains m group slots ∧ target ≤ total Slot.worth slots

namespace Case.Contains
variable {c : Case} {m i : Nat} {group : Nat → Nat} {slots : List Slot} {a b : Slot}

theorem jobs_nodup (h : c.Contains m group slots) : (slots.map (·.job)).Nodup :=
  List.pairwise_map.2 (h.ordered.imp (·.1))

theorem eq_of_job_eq (h : c.Contains m group slots) (ha : a ∈ slots) (hb : b ∈ slots) :
    a.job = b.job → a = b :=
  List.Pairwise.forall_of_forall_of_flip (R := fun a b : Slot => a.job = b.job → a = b)
    (fun _ _ _ => rfl) (h.ordered.imp fun before same => absurd same before.1)
    (h.ordered.imp fun before same => absurd same.symm before.1) ha hb

theorem job_lt (h : c.Contains m group slots) (ha : a ∈ slots) : a.job < c.jobs.size :=
  Decidable.byContradiction fun outside => by
    have ⟨o, mem, _⟩ := h.option a ha
    simp [Case.job, Array.getD, outside] at mem

theorem size_pos (h : c.Contains m group slots) (hi : i < m) : 0 < c.size (group i) :=
  Nat.lt_of_lt_of_le (List.countP_pos_iff.2 ⟨i, List.mem_range.2 hi, by simp⟩) (h.sizes _)

theorem group_lt (h : c.Contains m group slots) (hi : i < m) : group i < c.sizes.size :=
  Decidable.byContradiction fun outside => by
    simpa [Case.size, Array.getD, outside] using h.size_pos hi

/-- The slots of one machine come one after another. -/
theorem consecutive (h : c.Contains m group slots) (i : Nat) :
    (slots.filter (·.machine = i)).Pairwise fun a b =>
      a.job ≠ b.job ∧ a.start + a.length ≤ b.start :=
  (h.ordered.filter _).imp_of_mem fun ha hb before => ⟨before.1, before.2 (by simp_all)⟩

/-- A limit for each machine that depends only on its group gives a limit for the schedule. -/
theorem total_le_by_group (h : c.Contains m group slots) {f : Slot → Nat} {limit : Nat → Nat}
    (each : ∀ i < m, total f (slots.filter (·.machine = i)) ≤ limit (group i)) :
    total f slots ≤ total (fun g => c.size g * limit g) (List.range c.sizes.size) := by
  rw [total_by_class Slot.machine h.machine]
  refine Nat.le_trans (total_le fun i hi => each i (List.mem_range.1 hi)) ?_
  rw [total_by_class group fun i hi => h.group_lt (List.mem_range.1 hi)]
  refine total_le fun g _ => Nat.le_trans (total_le (g := fun _ => limit g) (by simp_all)) ?_
  rw [total_const, ← List.countP_eq_length_filter]
  exact Nat.mul_le_mul_right _ (h.sizes g)

end Case.Contains

/-- A change to every job that leaves a missing job as it is. -/
theorem getD_map_jobs (jobs : Array JobCase) {f : JobCase → JobCase} (fixed : f {} = {}) (j : Nat) :
    (jobs.map f).getD j {} = f (jobs.getD j {}) := by
  by_cases inside : j < jobs.size <;> simp [Array.getD, inside, fixed]

end Smdd.Checker.Tree
