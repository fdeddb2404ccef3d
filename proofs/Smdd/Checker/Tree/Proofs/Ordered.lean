import Smdd.Checker.Tree.Ordered
import Smdd.Checker.Tree.Proofs.Sequence
/-! # When one order is enough, by exchanging neighbours -/
namespace Smdd.Checker.Tree
variable {tasks run : List Task} {a : Task} {t : Nat}

/-- A task that precedes all the others of a run can go first. -/
theorem Fits.to_front (h : Fits t run) (mem : a ∈ run) (first : ∀ b ∈ run, b ≠ a → a.precedes b) :
    Fits t (a :: run.erase a) := by
  induction run generalizing t with
  | nil => contradiction
  | cons b run ih =>
    by_cases same : b = a
    · simpa [same] using h
    · have ⟨precedes, first⟩ := List.forall_mem_cons.1 first
      have ⟨ends, rest⟩ := ih h.2 (by simpa [Ne.symm same] using mem) first
      have precedes := precedes same
      have := h.1
      rw [List.erase_cons_tail (by simpa)]
      simp only [Task.precedes, Bool.or_eq_true, Bool.and_eq_true, decide_eq_true_eq] at precedes
      refine ⟨?_, ?_, rest.earlier ?_⟩ <;> simp only [Task.endAfter] at ends this ⊢ <;> omega

theorem gains_le_best (ordered : tasks.Pairwise (·.precedes ·)) (h : Runs tasks t run) :
    gains run ≤ best tasks t := by
  induction ordered generalizing t run with
  | nil => simp [List.subset_nil.1 h.subset]
  | @cons a tasks first _ ih =>
    have others {b} (hb : b ∈ run) (ne : b ≠ a) : b ∈ tasks := by simpa [ne] using h.subset hb
    by_cases mem : a ∈ run
    · have ⟨fits, rest⟩ := h.fits.to_front mem fun b hb ne => first b (others hb ne)
      have := ih { h.erase rest with
        subset := fun b hb => have ⟨ne, hb⟩ := h.nodup.mem_erase_iff.1 hb; others hb ne }
      have := best_take (tasks := tasks) fits
      rw [gains_erase mem]; omega
    · exact Nat.le_trans (ih { h with subset := fun b hb => others hb (mem <| · ▸ hb) }) best_skip

theorem bounds_best (ordered : (byMiddle tasks).Pairwise (·.precedes ·)) :
    Bounds tasks (best (byMiddle tasks) 0) := .of_mergeSort fun _ => gains_le_best ordered

theorem pairwise_of_inPrecedence (h : inPrecedence tasks) : tasks.Pairwise (·.precedes ·) := by
  induction tasks with
  | nil => exact .nil
  | cons a tasks ih =>
    rw [inPrecedence, Bool.and_eq_true, List.all_eq_true] at h
    exact .cons h.1 (ih h.2)

/-- Tasks with one release are sorted by due date, so each precedes the later ones. -/
theorem pairwise_byMiddle {first : Nat} (together : ∀ a ∈ tasks, a.release = first) :
    (byMiddle tasks).Pairwise (·.precedes ·) := by
  refine (List.pairwise_mergeSort (fun a b c => ?_) (fun a b => ?_) tasks).imp_of_mem
    fun {a b} ha hb => ?_
  · simp; omega
  · simp; omega
  · have := together a (List.mem_mergeSort.1 ha)
    have := together b (List.mem_mergeSort.1 hb)
    simp [Task.precedes]; omega

theorem le_descend {solve : Nat → Nat} {x lowest : Nat} (h : ∀ floor, x ≤ solve floor)
    (floors : List Nat) : x ≤ descend solve lowest floors := by
  fun_induction descend solve lowest floors <;> first | exact h _ | assumption

theorem bounds_mostTogether (h : releasedTogether tasks) (enough : Nat) :
    Bounds tasks (mostTogether enough tasks) := by
  have ⟨first, together⟩ : ∃ first, ∀ a ∈ tasks, a.release = first := by
    cases tasks with
    | nil => exact ⟨0, nofun⟩
    | cons a _ => exact ⟨a.release, by simpa [releasedTogether] using h⟩
  refine (bounds_best (pairwise_byMiddle together)).mono ?_
  simp only [mostTogether]
  split
  · exact best_le_mostByTable _
  · exact le_descend (fun _ => best_le_mostInOrder ..) _

theorem bounds_mostByPrices (tasks : List Task) : Bounds tasks (mostByPrices tasks) := by
  refine .of_released_at (first := (tasks.map (·.release)).min?.getD 0)
    (fun _ ha => List.min?_getD_le_of_mem (List.mem_map_of_mem ha)) ?_
  refine (bounds_best ?_).mono (best_le_ceilingInOrder ..)
  exact pairwise_byMiddle (List.forall_mem_map.2 fun _ _ => rfl)

end Smdd.Checker.Tree
