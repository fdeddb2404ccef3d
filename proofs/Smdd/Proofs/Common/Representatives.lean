import Smdd.Proofs.Common.Sorting
/-!
# Distinct representatives by due date

A job due at `t` needs one of the options for `t`, and no two jobs may share one. Counting is
enough: serve the jobs in order of due date, and each finds an option that is still free.
-/
namespace Smdd.Counting
open List
variable {β : Type} [Inhabited β] {options : Nat → List β} {due : Nat → Nat}

/-- `pick` gives each job one of the options for its due date, and no two jobs the same. -/
structure Represents (options : Nat → List β) (due : Nat → Nat) (jobs : List Nat) (pick : Nat → β) :
    Prop where
  mem : ∀ j ∈ jobs, pick j ∈ options (due j)
  injective : ∀ j ∈ jobs, ∀ k ∈ jobs, pick j = pick k → j = k

theorem exists_represents_of_sorted {jobs : List Nat} (sorted : jobs.Pairwise (due · ≥ due ·))
    (distinct : ∀ t, (options t).Nodup)
    (enough : ∀ t, jobs.countP (due · ≤ t) ≤ (options t).length) :
    ∃ pick, Represents options due jobs pick := by
  induction sorted with
  | nil => exact ⟨default, nofun, nofun⟩
  | @cons last rest latest _ ih =>
    obtain ⟨pick, mem, injective⟩ :=
      ih fun t => Nat.le_trans (sublist_cons_self last rest).countP_le (enough t)
    obtain ⟨free, option, unused⟩ : ∃ free ∈ options (due last), free ∉ rest.map pick := by
      refine Classical.byContradiction fun none => ?_
      have taken := (distinct (due last)).length_le_of_subset (l₂ := rest.map pick) fun b hb =>
        Classical.byContradiction fun unused => none ⟨b, hb, unused⟩
      have needed := enough (due last)
      rw [countP_eq_length.2 (by simpa using latest), length_cons] at needed
      rw [length_map] at taken
      omega
    have fresh : ∀ j ∈ rest, pick j ≠ free := by simpa using unused
    clear ih unused enough distinct
    exact ⟨fun j => if j = last then free else pick j, by grind, by grind⟩

/-- If for each `t` there are as many options as jobs due by `t`, every job can have its own. -/
theorem exists_represents (jobs : List Nat) (distinct : ∀ t, (options t).Nodup)
    (enough : ∀ t, jobs.countP (due · ≤ t) ≤ (options t).length) :
    ∃ pick, Represents options due jobs pick := by
  have same := sortBy_perm (fun j => -(due j : Int)) jobs
  obtain ⟨pick, mem, injective⟩ := exists_represents_of_sorted (due := due)
    ((sortBy_sorted (fun j => -(due j : Int)) jobs).imp (by omega)) distinct
    fun t => same.countP_eq _ ▸ enough t
  simp only [same.mem_iff] at mem injective
  exact ⟨pick, mem, injective⟩

end Smdd.Counting
