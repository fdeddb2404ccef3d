import Smdd.Checker.Tree.Periods
import Smdd.Checker.Tree.Proofs.Sequence
/-! # The relaxation by periods is a bound -/
namespace Smdd.Checker.Tree
variable {tasks listed run later : List Task} {a : Task} {t t' first next horizon : Nat}

/-- When `run` runs from time `t`, those of its tasks that start before `next` are all listed. -/
def EarlyIn (listed : List Task) (next t : Nat) : List Task → Prop
  | [] => True
  | b :: run => max t b.release < next → b ∈ listed ∧ EarlyIn listed next (b.endAfter t) run

theorem earlyIn_of_subset (h : run ⊆ listed) : EarlyIn listed next t run := by
  induction run generalizing t with
  | nil => trivial
  | cons b run ih => exact fun _ => (List.cons_subset.1 h).imp id ih

theorem EarlyIn.without (h : EarlyIn (a :: listed) next t run) (absent : a ∉ run) :
    EarlyIn listed next t run := by
  induction run generalizing t with
  | nil => trivial
  | cons b run ih =>
    rw [List.mem_cons, not_or] at absent
    exact fun early => ⟨by simpa [Ne.symm absent.1] using (h early).1, ih (h early).2 absent.2⟩

/-- Task `a` is due first among those listed. If it starts before `next`, it can go first: the
tasks ahead of it start before `next` too, so they are all released. -/
theorem EarlyIn.to_front (h : EarlyIn (a :: listed) next t run) (runs : Runs tasks t run)
    (released : ∀ b ∈ tasks, b.release < next → b.release ≤ t) (due : ∀ b ∈ listed, a.due ≤ b.due) :
    EarlyIn listed next t run ∨ a ∈ run ∧ max t a.release < next ∧ Fits t (a :: run.erase a) ∧
      EarlyIn listed next (a.endAfter t) (run.erase a) := by
  induction run generalizing t with
  | nil => exact .inl trivial
  | cons b run ih =>
    by_cases early : max t b.release < next
    case neg => exact .inl (absurd · early)
    have ⟨mem, rest⟩ := h early
    by_cases same : b = a
    · subst same
      rw [List.erase_cons_head]
      exact .inr ⟨List.mem_cons_self, early, runs.fits,
        rest.without (List.nodup_cons.1 runs.nodup).1⟩
    have mem : b ∈ listed := by simpa [same] using mem
    have ends := b.le_endAfter t
    rcases ih rest { runs.sublist (List.sublist_cons_self ..) with fits := runs.fits.2 }
      (fun c hc soon => by have := released c hc soon; omega) with rest | ⟨ha, soon, fits, rest⟩
    · exact .inl fun _ => ⟨mem, rest⟩
    have := released a (runs.subset (List.mem_cons_of_mem _ ha)) (by omega)
    have := released b (runs.subset List.mem_cons_self) (by omega)
    have swap : b.endAfter (a.endAfter t) = a.endAfter (b.endAfter t) := by
      simp only [Task.endAfter]; omega
    rw [List.erase_cons_tail (by simpa)]
    refine .inr ⟨List.mem_cons_of_mem _ ha, by omega, ⟨?_, ?_, swap ▸ fits.2⟩,
      fun _ => ⟨mem, swap ▸ rest⟩⟩
    · exact Nat.le_trans (a.endAfter_mono (by omega)) fits.1
    · exact swap ▸ Nat.le_trans fits.1 (due b mem)

/-- One period, given that the `later` tasks bound every run from the next period on. -/
theorem gains_le_period (released : ∀ b ∈ tasks, b.release < next → b.release ≤ first)
    (rest : ∀ t run, next ≤ t → Runs tasks t run → gains run ≤ best later t)
    (sorted : listed.Pairwise (·.due ≤ ·.due)) (begun : first ≤ t) (runs : Runs tasks t run)
    (early : EarlyIn listed next t run) :
    gains run ≤ best (startingIn first next listed ++ later) t := by
  induction sorted generalizing t run with
  | nil =>
    refine Nat.le_trans (rest (max t next) run (by omega) { runs with fits := ?_ })
      (best_antitone (by omega))
    cases run with
    | nil => trivial
    | cons b run =>
      have late : ¬max t b.release < next := fun soon => List.not_mem_nil (early soon).1
      have same : b.endAfter (max t next) = b.endAfter t := by simp only [Task.endAfter]; omega
      rw [Fits, same]; exact runs.fits
  | @cons a listed due _ ih =>
    rw [startingIn, List.filter_cons]
    rcases early.to_front runs (fun b hb soon => Nat.le_trans (released b hb soon) begun) due
      with early | ⟨mem, soon, ⟨ends, fits⟩, early⟩
    · split
      · exact Nat.le_trans (ih begun runs early) best_skip
      · exact ih begun runs early
    have := released a (runs.subset mem) (by omega)
    have exact : a.endAfter t = t + a.length := by simp only [Task.endAfter]; omega
    have others := ih (by omega) (runs.erase fits) early
    rw [if_pos (by simp; omega), gains_erase mem, List.map_cons, List.cons_append]
    refine Nat.le_trans ?_ (best_take (by simp only [Task.endAfter]; omega))
    exact Nat.add_le_add_left
      (Nat.le_trans others (best_antitone (by simp only [Task.endAfter]; omega))) _

theorem nextRelease_spec (tasks : List Task) (first horizon : Nat) :
    let next := nextRelease tasks first horizon
    next ≤ horizon ∧ (first < horizon → first < next) ∧
      ∀ b ∈ tasks, b.release < next → b.release ≤ first := by
  induction tasks generalizing horizon with
  | nil => exact ⟨Nat.le_refl _, id, nofun⟩
  | cons a tasks ih =>
    have ⟨below, above, gap⟩ := ih (if first < a.release then min horizon a.release else horizon)
    refine ⟨?_, ?_, List.forall_mem_cons.2 ⟨?_, gap⟩⟩ <;>
      simp only [nextRelease, List.foldl_cons] at below above ⊢ <;> grind

theorem gains_le_periods (sorted : tasks.Pairwise (·.due ≤ ·.due))
    (over : ∀ a ∈ tasks, a.due < horizon) (begun : first ≤ t) (runs : Runs tasks t run) :
    gains run ≤ best (periods tasks first horizon) t := by
  fun_induction periods tasks first horizon generalizing t run with
  | case1 =>
    rename_i ih
    exact gains_le_period (nextRelease_spec ..).2.2 (fun _ _ => ih) sorted begun runs
      (earlyIn_of_subset runs.subset)
  | case2 first ended =>
    cases run with
    | nil => exact Nat.le_refl _
    | cons a run =>
      have ⟨_, _, _⟩ := nextRelease_spec tasks first horizon
      have := over a (runs.subset List.mem_cons_self)
      have := runs.fits.1
      have := a.le_endAfter t
      omega

theorem pairwise_byDue (tasks : List Task) : (byDue tasks).Pairwise (·.due ≤ ·.due) := by
  refine (List.pairwise_mergeSort (fun a b c => ?_) (fun a b => ?_) tasks).imp ?_ <;> simp <;> omega

theorem bounds_mostByPeriods (enough : Nat) (tasks : List Task) :
    Bounds tasks (mostByPeriods enough tasks) :=
  bounds_granting fun rest _ => .of_mergeSort fun _ runs =>
    have over a (ha : a ∈ byDue rest) := due_lt_horizonOf (List.mem_mergeSort.1 ha)
    Nat.le_trans (gains_le_periods (pairwise_byDue rest) over (Nat.le_refl 0) runs)
      (best_le_mostInOrder ..)

end Smdd.Checker.Tree
