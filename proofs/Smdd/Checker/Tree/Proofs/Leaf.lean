import Smdd.Checker.Tree.Leaf
import Smdd.Checker.Tree.Proofs.Machine
import Smdd.Checker.Tree.Proofs.Relaxation
/-! # A closed leaf has no schedule that reaches the target -/
namespace Smdd.Checker.Tree
variable {shares done : List Share} {x : Nat}

theorem exists_least_bound (tasks : List Task) : ∃ b, ∀ b', Bounds tasks b' ↔ b ≤ b' := by
  have h := bounds_gains tasks
  generalize gains tasks = b at h
  induction b with
  | zero => exact ⟨0, fun _ => ⟨fun _ => Nat.zero_le _, h.mono⟩⟩
  | succ b ih =>
    by_cases lower : Bounds tasks b
    · exact ih lower
    · exact ⟨b + 1, fun b' =>
        ⟨fun h' => Nat.lt_of_not_le fun le => lower (h'.mono le), h.mono⟩⟩

/-- The most that one machine can gain from the tasks. -/
noncomputable def optimum (tasks : List Task) : Nat := (exists_least_bound tasks).choose

theorem bounds_iff {tasks : List Task} {b : Nat} : Bounds tasks b ↔ optimum tasks ≤ b :=
  (exists_least_bound tasks).choose_spec b

def Share.Sound (s : Share) : Prop := s.estimate.Sound ∧ ∀ e ∈ s.others, e.Sound

/-- The shares are sound, and their machines can gain `x` in all. -/
def SharesOf (x : Nat) (shares : List Share) : Prop :=
  (∀ s ∈ shares, s.Sound) ∧ total (fun s => s.size * optimum s.estimate.tasks) shares = x

theorem SharesOf.perm {shares' : List Share} (h : SharesOf x shares) (same : shares'.Perm shares) :
    SharesOf x shares' := ⟨fun s hs => h.1 s (same.subset hs), (total_perm same).trans h.2⟩

theorem SharesOf.le_sum (h : SharesOf x shares) : x ≤ sumOfShares shares :=
  h.2 ▸ total_le fun s hs => Nat.mul_le_mul_left _ (bounds_iff.1 (h.1 s hs).1)

theorem SharesOf.tighten (h : SharesOf x (shares ++ done)) (effort : Effort) (excess : Nat) :
    SharesOf x (tighten effort excess shares done) := by
  fun_induction Tree.tighten effort excess shares done with
  | case1 => exact h.perm (List.reverse_perm _)
  | case2 =>
    rw [List.reverseAux_eq]
    exact h.perm (List.perm_append_comm.trans ((List.reverse_perm _).append_left _))
  | case3 _ s _ _ _ _ estimate _ ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 h.1
    have improved : Share.Sound { s with estimate } := ⟨first.1.improve _ _, first.2⟩
    refine ih (.perm ⟨List.forall_mem_cons.2 ⟨improved, rest⟩, ?_⟩ List.perm_middle)
    simpa [estimate, Estimate.improve_tasks] using h.2

theorem SharesOf.settle {limit : Nat} {efforts : List Effort} (h : SharesOf x shares)
    (settled : settle limit efforts shares = some done) : x < limit ∧ SharesOf x done := by
  fun_induction Tree.settle limit efforts shares with
  | case1 _ low | case3 _ _ _ _ low => cases settled; exact ⟨Nat.lt_of_le_of_lt h.le_sum low, h⟩
  | case2 => contradiction
  | case4 _ _ _ _ _ ih => exact ih (.tighten (by simpa using h) ..) settled

theorem recall_sound (size : Nat) (tasks : List Task) {remembered passed : List Estimate}
    (h : ∀ e, e ∈ remembered ∨ e ∈ passed → e.Sound) :
    let s := recall size tasks remembered passed
    s.Sound ∧ s.size = size ∧ s.estimate.tasks = tasks := by
  fun_induction recall size tasks remembered passed with
  | case1 =>
    exact ⟨⟨bounds_gains _, fun e he => h e (.inr (by simpa using List.mem_of_mem_take he))⟩,
      rfl, rfl⟩
  | case2 _ _ _ same =>
    exact ⟨⟨h _ (by simp), fun e he => h e (by grind [List.reverseAux_eq])⟩, rfl, eq_of_beq same⟩
  | case3 _ _ _ _ ih => exact ih fun e he => h e (by grind)

def Memory.Sound (memory : Memory) : Prop := ∀ estimates ∈ memory, ∀ e ∈ estimates, e.Sound

theorem Memory.sound_empty : Memory.Sound #[] := by simp [Memory.Sound]

theorem closeLeaf_sound {efforts : List Effort} {target premium : Nat} {row : Array Int}
    {c : Case} {memory memory' : Memory} (sound : memory.Sound)
    (h : closeLeaf efforts target premium row c memory = some memory') :
    ¬c.Reaches target ∧ memory'.Sound := by
  obtain ⟨done, settled, rfl⟩ := Option.map_eq_some_iff.1 h
  let tasks g := (c.relaxation premium row).tasks.getD g []
  have recalled g := recall_sound (c.size g) (tasks g) (remembered := memory.getD g [])
    (passed := []) fun e he => by
      by_cases inside : g < memory.size <;> simp [Array.getD, inside] at he
      exact sound _ (Array.getElem_mem _) e he
  have ⟨low, done⟩ := SharesOf.settle
    (x := total (fun g => c.size g * optimum (tasks g)) (List.range c.sizes.size))
    ⟨List.forall_mem_map.2 fun g _ => (recalled g).1,
      by rw [total_map]; congr; funext g; rw [(recalled g).2.1, (recalled g).2.2]⟩ settled
  refine ⟨fun ⟨m, group, slots, contains, worth⟩ => ?_, ?_⟩
  · have := contains.le_relaxed (r := c.relaxation premium row) _
      (fun _ => Case.mustRun_of_minus) rfl (limit := fun g => optimum (tasks g))
      fun _ => bounds_iff.2 (Nat.le_refl _)
    omega
  · simp only [Memory.Sound, List.mem_toArray, List.forall_mem_map, List.forall_mem_cons]
    exact done.1

end Smdd.Checker.Tree
