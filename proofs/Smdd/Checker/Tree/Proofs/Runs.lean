import Smdd.Checker.Tree.Proofs.Totals
/-! # What it means to bound one machine -/
namespace Smdd.Checker.Tree
variable {tasks tasks' run run' : List Task} {a : Task} {t t' b b' : Nat}

@[simp] theorem gains_nil : gains [] = 0 := rfl

@[simp] theorem gains_cons : gains (a :: run) = a.gain + gains run := total_cons

theorem gains_erase (h : a ∈ run) : gains run = a.gain + gains (run.erase a) :=
  (total_perm (List.perm_cons_erase h)).trans total_cons

theorem due_lt_horizonOf (mem : a ∈ tasks) : a.due < horizonOf tasks :=
  (foldl_max_le (Nat.le_refl (horizonOf tasks))).2 a mem

/-- On a machine that is free from time `t`, the tasks are all on time in this order. -/
def Fits (t : Nat) : List Task → Prop
  | [] => True
  | a :: run => a.endAfter t ≤ a.due ∧ Fits (a.endAfter t) run

theorem Task.endAfter_mono (a : Task) (le : t' ≤ t) : a.endAfter t' ≤ a.endAfter t := by
  simp only [endAfter]; omega

theorem Task.le_endAfter (a : Task) (t : Nat) : t + a.length ≤ a.endAfter t := by
  simp only [endAfter]; omega

theorem Fits.earlier (h : Fits t run) (le : t' ≤ t) : Fits t' run := by
  induction run generalizing t t' with
  | nil => trivial
  | cons a run ih => exact ⟨Nat.le_trans (a.endAfter_mono le) h.1, ih h.2 (a.endAfter_mono le)⟩

theorem Fits.sublist (h : Fits t run) (part : run'.Sublist run) : Fits t run' := by
  induction part generalizing t with
  | slnil => trivial
  | cons a _ ih => exact ih (h.2.earlier (by have := a.le_endAfter t; omega))
  | cons_cons a _ ih => exact ⟨h.1, ih h.2⟩

/-- Tasks still fit if they are released earlier. -/
theorem Fits.map {f : Task → Task} (h : Fits t run)
    (easier : ∀ a ∈ run, (f a).release ≤ a.release ∧ (f a).length = a.length ∧ (f a).due = a.due) :
    Fits t (run.map f) := by
  induction run generalizing t with
  | nil => trivial
  | cons a run ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 easier
    have sooner : (f a).endAfter t ≤ a.endAfter t := by simp only [Task.endAfter]; omega
    exact ⟨by have := h.1; omega, ih (h.2.earlier sooner) rest⟩

/-- `run` is a way to run some of the tasks from time `t`, no job twice. -/
structure Runs (tasks : List Task) (t : Nat) (run : List Task) : Prop where
  distinct : run.Pairwise (·.job ≠ ·.job)
  subset : run ⊆ tasks
  fits : Fits t run

theorem Runs.nodup (h : Runs tasks t run) : run.Nodup :=
  h.distinct.imp fun ne same => ne (congrArg _ same)

theorem Runs.sublist (h : Runs tasks t run) (part : run'.Sublist run) : Runs tasks t run' :=
  ⟨h.distinct.sublist part, fun _ ha => h.subset (part.subset ha), h.fits.sublist part⟩

/-- The rest of a run once `a` has gone first. -/
theorem Runs.erase (h : Runs tasks t run) (fits : Fits t' (run.erase a)) :
    Runs tasks t' (run.erase a) :=
  { h.sublist List.erase_sublist with fits }

/-- No machine gains more than `b` from these tasks. -/
def Bounds (tasks : List Task) (b : Nat) : Prop := ∀ run, Runs tasks 0 run → gains run ≤ b

theorem bounds_gains (tasks : List Task) : Bounds tasks (gains tasks) :=
  fun _ h => total_le_of_subset h.nodup h.subset

theorem Bounds.mono (h : Bounds tasks b) (le : b ≤ b') : Bounds tasks b' :=
  fun run runs => Nat.le_trans (h run runs) le

theorem Bounds.subset (h : Bounds tasks b) (subset : tasks' ⊆ tasks) : Bounds tasks' b :=
  fun run runs => h run { runs with subset := List.Subset.trans runs.subset subset }

theorem Bounds.of_mergeSort {le : Task → Task → Bool} (h : Bounds (tasks.mergeSort le) b) :
    Bounds tasks b := h.subset fun _ => List.mem_mergeSort.2

/-- Releasing the tasks earlier only helps. -/
theorem Bounds.of_released_at {first : Nat} (early : ∀ a ∈ tasks, first ≤ a.release)
    (h : Bounds (tasks.map fun a => { a with release := first }) b) : Bounds tasks b := by
  intro run runs
  have := h (run.map fun a => { a with release := first })
    ⟨List.pairwise_map.2 runs.distinct, List.map_subset _ runs.subset,
      runs.fits.map fun a ha => ⟨early a (runs.subset ha), rfl, rfl⟩⟩
  simpa [gains] using this

/-- A run gains at most all that is granted, plus what is left of its own gains. -/
theorem bounds_granting {granted : Task → Nat} {solve : List Task → Nat}
    (sound : ∀ rest, (∀ a ∈ rest, 0 < a.gain) → Bounds rest (solve rest)) :
    Bounds tasks (granting granted solve tasks) := by
  intro run runs
  let keep (a : Task) := decide (granted a < a.gain)
  let lessen (a : Task) : Task := { a with gain := a.gain - granted a }
  have kept := runs.sublist (List.filter_sublist (p := keep))
  have left := sound ((tasks.filter keep).map lessen)
    (List.forall_mem_map.2 fun a ha =>
      Nat.sub_pos_of_lt (of_decide_eq_true (List.mem_filter.1 ha).2))
    ((run.filter keep).map lessen)
    ⟨List.pairwise_map.2 kept.distinct, List.map_subset _ (List.filter_subset _ runs.subset),
      kept.fits.map fun _ _ => ⟨Nat.le_refl _, rfl, rfl⟩⟩
  refine Nat.le_trans ?_ (Nat.add_le_add (total_le_of_subset runs.nodup runs.subset) left)
  rw [gains, gains, total_map, total_filter, ← total_add]
  exact total_le fun a _ => by simp only [keep, lessen, decide_eq_true_eq]; split <;> omega

end Smdd.Checker.Tree
