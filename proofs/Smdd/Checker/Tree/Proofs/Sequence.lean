import Smdd.Checker.Tree.Proofs.Outlook
import Smdd.Checker.Tree.Proofs.Table
import Smdd.Checker.Tree.Proofs.Tails
import Smdd.Checker.Tree.Sequence
/-! # The sweep bounds the best choice in the list's order -/
namespace Smdd.Checker.Tree
open Frontier
variable {tasks : List Task} {o : Outlook} {b : Nat}

/-- From this state, the tasks cannot take the gain past `b`. -/
def StaysWithin (tasks : List Task) (b time gain : Nat) : Prop := gain + best tasks time ≤ b

theorem staysWithin_inherited : Inherited (StaysWithin tasks b) :=
  fun _ _ _ _ h later less => Nat.le_trans (Nat.add_le_add less (best_antitone later)) h

theorem Frontier.All.of_prune {floor : Nat} {states out : Frontier} (sound : o.Sound tasks)
    (low : floor ≤ b) (h : All (StaysWithin tasks b) (prune o floor states out)) :
    All (StaysWithin tasks b) states ∧ All (StaysWithin tasks b) out := by
  induction states generalizing out with
  | nil => exact ⟨trivial, h⟩
  | cons time gain rest ih =>
    have ⟨rest, h⟩ := ih h
    rw [All, StaysWithin, ← best_wait sound.release]
    split at h
    · exact ⟨⟨by have := sound.le_bound (max time o.release); omega, rest⟩, h⟩
    · exact (h.of_push staysWithin_inherited).imp (⟨·, rest⟩) id

/-- The tasks still to be taken are `middle`, and the tails stand for those `behind`. -/
theorem sweep_le {horizon budget left floor tailCount : Nat} {steps : List Step}
    {back middle behind : List Task} {heads tails : Frontier} (planned : Planned steps)
    (over : ∀ a ∈ back, a.due < horizon) (count : middle.length = left)
    (front : steps.map (·.task) = middle ++ behind) (rear : middle.reverse <+: back)
    (covers : TailsOf horizon behind tails)
    (h : sweep horizon budget left steps back floor heads tails tailCount = some b) :
    floor ≤ b ∧ All (StaysWithin (steps.map (·.task)) b) heads := by
  fun_induction sweep horizon budget left steps back floor heads tails tailCount
    generalizing middle behind with
  | case1 _ _ _ _ _ _ rising =>
    have ⟨low, all⟩ := join_le rising (Nat.le_of_eq (Option.some.inj h))
    rw [front, List.eq_nil_of_length_eq_zero count]
    exact ⟨low, all.imp fun _ _ pairs => covers _ _ _ pairs.2⟩
  | case2 | case3 | case6 => contradiction
  | case4 =>
    rename_i ih
    obtain ⟨a, middle, rfl⟩ := List.exists_cons_of_length_eq_add_one count
    have ⟨low, merged⟩ := ih planned.2 over (Nat.succ.inj count) (List.cons.inj front).2
      (.trans (by simp) rear) covers h
    have ⟨_, skip, take⟩ := merged.of_merge staysWithin_inherited
    exact ⟨Nat.le_trans (Nat.le_max_left ..) low,
      (All.of_prune planned.1 low (skip.imp₂ take fun _ _ => best_cons_le)).1⟩
  | case5 =>
    rename_i ih
    obtain rfl | ⟨middle, a, rfl⟩ := List.eq_nil_or_concat middle
    · contradiction
    rw [List.concat_eq_append] at count front rear
    rw [List.reverse_concat, List.cons_prefix_cons] at rear
    have ⟨due, over⟩ := List.forall_mem_cons.1 over
    exact ih planned over (by simpa using count) (by simp [front, rear.1]) rear.2
      (covers.extend due) h

theorem best_le_mostInOrder (tasks : List Task) (floor : Nat) (prices : List Nat) (scale : Nat) :
    best tasks 0 ≤ mostInOrder tasks floor prices scale := by
  have ⟨planned, same⟩ :=
    plan_sound (tasks.map (Task.scale (max scale 1))).reverse prices (steps := []) trivial
  simp only [mostInOrder]
  split
  next swept =>
    have start := (sweep_le planned (fun _ => due_lt_horizonOf) List.length_reverse same (by simp)
      tailsOf_nil swept).2.1
    rw [Nat.le_div_iff_mul_le (by omega), Nat.mul_comm, ← best_scale]
    simpa [StaysWithin, same] using start
  · split
    · exact best_le_mostByTable _
    · exact best_le_gains

end Smdd.Checker.Tree
