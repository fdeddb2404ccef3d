import Smdd.Checker.Tree.AnyOrder
import Smdd.Checker.Tree.Proofs.Heap
import Smdd.Checker.Tree.Proofs.Runs
/-!
# The search over orders is a bound

When the search ends, each extension of an extended run is dominated by an extended run. So any
continuation of one can be traded for a continuation, as good in all, of one that has gained more.
That cannot go on for ever.
-/
namespace Smdd.Checker.Tree
variable {tasks run : List Task} {x y : Run} {extended final : Array Run} {b : Nat}

/-- No way to continue `x` takes its gain past `b`. -/
def Run.Capped (tasks : List Task) (b : Nat) (x : Run) : Prop :=
  ∀ run, Runs tasks x.time run → (∀ a ∈ run, a ∉ x.used) → x.gain + gains run ≤ b

theorem Run.Capped.of_dominates (capped : y.Capped tasks b) (h : y.dominates x) :
    x.Capped tasks b := by
  intro run runs fresh
  simp only [Run.dominates, Bool.and_eq_true, decide_eq_true_eq] at h
  have kept := capped (run.filter fun a => !decide (a ∈ y.used))
    (Runs.sublist { runs with fits := runs.fits.earlier h.1 } List.filter_sublist) (by simp)
  have lost : gains (run.filter (· ∈ y.used)) ≤ gains (y.used.filter (· ∉ x.used)) :=
    total_le_of_subset (runs.nodup.filter _) fun a ha => by
      simp only [List.mem_filter, decide_eq_true_eq] at ha ⊢
      exact ⟨ha.2, fresh a ha.1⟩
  have := total_split (f := (·.gain)) (l := run) (· ∈ y.used)
  simp only [gains] at *
  omega

/-- A continuation starts with one of the choices, or leaves room for one before it. -/
theorem Run.exists_choice {a : Task} (runs : Runs tasks x.time (a :: run)) (fresh : a ∉ x.used) :
    ∃ c ∈ x.choices tasks, Fits (c.endAfter x.time) ((a :: run).erase c) := by
  simp only [Run.choices]
  generalize possible : tasks.filter _ = open_
  have mem : a ∈ open_ := by simp [← possible, runs.subset List.mem_cons_self, runs.fits.1, fresh]
  split
  next none => simp_all
  next soonest least =>
    by_cases waits : a.release < soonest
    · exact ⟨a, by simp [mem, waits], by simpa using runs.fits.2⟩
    obtain ⟨c, hc, rfl⟩ := List.mem_map.1 (List.min?_mem least)
    refine ⟨c, by simp [hc], .sublist ?_ List.erase_sublist⟩
    have sooner : a.endAfter (c.endAfter x.time) ≤ a.endAfter x.time := by
      simp only [Task.endAfter] at waits ⊢; omega
    exact ⟨Nat.le_trans sooner runs.fits.1, runs.fits.2.earlier sooner⟩

theorem Run.choices_subset : x.choices tasks ⊆ tasks := by
  simp only [Run.choices]
  split
  · exact List.nil_subset _
  · exact (List.filter_sublist.trans List.filter_sublist).subset

theorem Run.capped_of_choices (low : x.gain ≤ b)
    (h : ∀ c ∈ x.choices tasks, (x.extend c).Capped tasks b) : x.Capped tasks b := by
  intro run runs fresh
  cases run with
  | nil => exact low
  | cons a run =>
    have ⟨c, choice, fits⟩ := Run.exists_choice runs (fresh a List.mem_cons_self)
    have capped := h c choice _ (runs.erase fits) fun d hd used =>
      have ⟨ne, hd⟩ := runs.nodup.mem_erase_iff.1 hd
      (List.mem_cons.1 (List.mem_filter.1 used).1).elim ne (fresh d hd)
    simp only [Run.extend] at capped
    by_cases mem : c ∈ a :: run
    · rw [gains_erase mem]; omega
    · rw [List.erase_of_not_mem mem] at capped; omega

def Run.Beaten (final : Array Run) (x : Run) : Prop := ∃ y ∈ final, y.dominates x

theorem beaten_of_dominated {rivals : Rivals} (h : dominated extended rivals x)
    (grows : ∀ y ∈ extended, y ∈ final) : x.Beaten final := by
  simp only [dominated, Bool.or_eq_true, Option.any_eq_true] at h
  rcases h with ⟨y, found, h⟩ | ⟨y, found, h⟩ <;>
    exact ⟨y, grows y (Array.mem_of_getElem? found), h⟩

theorem Run.dominates_self (x : Run) : x.dominates x := by
  rw [dominates, List.filter_eq_nil_iff.2 (by simp)]; simp

/-- In the end every waiting run is dominated, and so is each extension of a newly extended run. -/
theorem explore_closed {fuel : Nat} {waiting : Heap Run} {rivals : Rivals}
    (h : explore tasks fuel waiting extended rivals = some final) :
    (∀ y ∈ extended, y ∈ final) ∧ (∀ x, waiting.Has x → x.Beaten final) ∧
      ∀ y ∈ final, y ∈ extended ∨ ∀ c ∈ y.choices tasks, (y.extend c).Beaten final := by
  fun_induction explore tasks fuel waiting extended rivals with
  | case1 => contradiction
  | case2 => cases h; exact ⟨fun _ => id, nofun, fun _ => .inl⟩
  | case3 _ _ x _ _ _ _ _ beaten ih =>
    have ⟨grows, waiting, closed⟩ := ih h
    refine ⟨grows, ?_, closed⟩
    rintro z (rfl | rest)
    · exact beaten_of_dominated beaten grows
    · exact waiting z (Heap.has_merge.2 rest)
  | case4 _ _ x _ _ extended rivals _ _ next _ ih =>
    have ⟨grows', waiting, closed⟩ := ih h
    have grows y (hy : y ∈ extended) := grows' y (Array.mem_push_of_mem _ hy)
    refine ⟨grows, ?_, fun y hy => (closed y hy).elim (fun mem => ?_) .inr⟩
    · rintro z (rfl | rest)
      · exact ⟨z, grows' z Array.mem_push_self, z.dominates_self⟩
      · exact waiting z (Heap.has_insertAll.2 (.inr (Heap.has_merge.2 rest)))
    · refine (Array.mem_push.1 mem).imp id ?_
      rintro rfl c choice
      by_cases beaten : dominated extended rivals (y.extend c)
      · exact beaten_of_dominated beaten grows
      · exact waiting _ (Heap.has_insertAll.2
          (.inl (List.mem_filter.2 ⟨List.mem_map_of_mem choice, by simpa using beaten⟩)))

theorem capped_of_closed (positive : ∀ a ∈ tasks, 0 < a.gain) (low : ∀ y ∈ final, y.gain ≤ b)
    (closed : ∀ y ∈ final, ∀ c ∈ y.choices tasks, (y.extend c).Beaten final) (mem : x ∈ final) :
    x.Capped tasks b := by
  induction room : b - x.gain using Nat.strongRecOn generalizing x with
  | ind _ ih =>
    refine Run.capped_of_choices (low x mem) fun c choice => ?_
    have ⟨y, hy, dominates⟩ := closed x mem c choice
    refine (ih (b - y.gain) ?_ hy rfl).of_dominates dominates
    have := positive c (Run.choices_subset choice)
    have := low y hy
    have ahead : x.gain + c.gain + _ ≤ y.gain :=
      of_decide_eq_true (Bool.and_eq_true_iff.1 dominates).2
    omega

theorem bounds_mostInAnyOrder (fuel : Nat) (tasks : List Task)
    (positive : ∀ a ∈ tasks, 0 < a.gain) : Bounds tasks (mostInAnyOrder fuel tasks) := by
  unfold mostInAnyOrder
  split
  · exact bounds_gains tasks
  next final ended =>
    have ⟨_, waiting, closed⟩ := explore_closed ended
    have ⟨y, hy, dominates⟩ := waiting _ (.inl rfl)
    have low y (hy : y ∈ final) :=
      (foldl_max_le (f := Run.gain) (start := 0) (Nat.le_refl _)).2 y (Array.mem_toList_iff.2 hy)
    have capped :=
      capped_of_closed positive low (fun y hy => (closed y hy).resolve_left (by simp)) hy
    intro run runs
    simpa using capped.of_dominates dominates run runs (by simp)

end Smdd.Checker.Tree
