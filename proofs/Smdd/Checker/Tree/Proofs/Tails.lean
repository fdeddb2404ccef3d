import Smdd.Checker.Tree.Proofs.Best
import Smdd.Checker.Tree.Proofs.Frontier
import Smdd.Checker.Tree.Tails
/-! # The tails stand for the last tasks, and joining misses no pair -/
namespace Smdd.Checker.Tree
open Frontier
variable {horizon : Nat} {tasks : List Task} {tails : Frontier}

/-- After a head that ends at `time` with `gain`, no tail that fits takes the gain past `b`. -/
def TailsWithin (horizon time gain b : Nat) : Frontier → Prop :=
  All fun time' gain' => time' ≤ horizon - time → gain + gain' ≤ b

/-- From any time, the tasks gain no more than the best tail that fits. -/
def TailsOf (horizon : Nat) (tasks : List Task) (tails : Frontier) : Prop :=
  ∀ time gain b, TailsWithin horizon time gain b tails → gain + best tasks time ≤ b

theorem tailsOf_nil : TailsOf horizon [] (.cons 0 0 .nil) := fun _ _ _ h => h.1 (Nat.zero_le _)

theorem TailsOf.extend (h : TailsOf horizon tasks tails) {a : Task} (due : a.due < horizon) :
    TailsOf horizon (a :: tasks) (tails.extendTails horizon a) := by
  intro time gain b within
  have ⟨_, skip, take⟩ := (all_reverseOnto.1 within).1.of_merge
    (by intro _ _ _ _ _ _ _ _; omega)
  refine best_cons_le (h _ _ _ skip) fun fits => h _ _ _ (take.imp fun _ _ taken room => ?_)
  simp only [Task.mirror, Task.endAfter] at taken room fits
  omega

theorem all_of_rising {least : Nat} (h : tails.rising least) :
    All (fun time _ => least ≤ time) tails := by
  induction tails generalizing least with
  | nil => trivial
  | cons time _ _ ih =>
    simp only [rising, Bool.and_eq_true, decide_eq_true_eq] at h
    exact ⟨h.1, (ih h.2).imp fun _ _ => Nat.le_trans h.1⟩

theorem join_le {heads : Frontier} {least passed most b : Nat} (sorted : tails.rising least)
    (h : join horizon heads tails passed most ≤ b) :
    most ≤ b ∧
      All (fun time gain => gain + passed ≤ b ∧ TailsWithin horizon time gain b tails) heads := by
  fun_induction join horizon heads tails passed most generalizing least with
  | case1 => exact ⟨h, trivial⟩
  | case2 =>
    rename_i ih
    have ⟨low, rest⟩ := ih sorted h
    exact ⟨by omega, ⟨by omega, trivial⟩, rest⟩
  | case3 =>
    rename_i ih
    have ⟨low, all⟩ := ih (Bool.and_eq_true_iff.1 sorted).2 h
    exact ⟨low, all.imp fun _ _ ⟨_, rest⟩ => ⟨by omega, fun _ => by omega, rest⟩⟩
  | case4 =>
    rename_i ih
    have ⟨low, rest⟩ := ih sorted h
    have later := all_of_rising (Bool.and_eq_true_iff.1 sorted).2
    exact ⟨by omega, ⟨by omega, fun _ => by omega, later.imp fun _ _ _ _ => by omega⟩, rest⟩

end Smdd.Checker.Tree
