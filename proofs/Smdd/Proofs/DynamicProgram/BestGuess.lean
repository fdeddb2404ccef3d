import Smdd.Proofs.DynamicProgram.Table
import Smdd.Proofs.Guesses.LatestDue
/-!
# The loop over the guesses finds an optimum

Some optimum takes the latest-due jobs of each length, so its jobs are one of the guesses. If the
gap suffices, the last row of that guess has a true entry. Whatever is read from a table is
feasible, so the largest schedule found is optimal.
-/
namespace Smdd.Parallel
variable {I : Instance} {P jobs order : List Nat} {s : Schedule}

theorem isEddOrder_eddOrder (I : Instance) : IsEddOrder I (eddOrder I) :=
  ⟨(sortBy_perm ..).trans (sortBy_perm ..), sortBy_sorted ..⟩

theorem eddList_of_guess (identical : I.Identical) (h : jobs ∈ guesses I P) : EddList I jobs := by
  obtain ⟨_, _, rfl⟩ := List.mem_map.1 h
  exact ((isEddOrder_eddOrder I).eddList identical).sublist List.filter_sublist

theorem length_latestChoices_le :
    (latestChoices I order P).length ≤ (order.length + 1) ^ P.length := by
  induction P with
  | nil => exact Nat.le_refl 1
  | cons p P ih =>
    simp only [latestChoices, List.length_flatMap, List.length_map, List.length_range,
      List.map_const', List.sum_replicate_nat]
    exact Nat.mul_le_mul ih (Nat.succ_le_succ (List.length_filter_le ..))

/-- For each length there are at most n + 1 choices. -/
theorem length_guesses_le (I : Instance) (P : List Nat) :
    (guesses I P).length ≤ (I.n + 1) ^ P.length := by
  simpa [guesses, eddOrder] using length_latestChoices_le (I := I) (order := eddOrder I) (P := P)

/-- If whatever follows a chosen item is chosen too, the chosen items are the last ones. -/
theorem filter_suffix {chosen : Nat → Bool} (closed : jobs.Pairwise (chosen · → chosen ·)) :
    jobs.filter chosen <:+ jobs := by
  induction jobs with
  | nil => exact List.suffix_rfl
  | cons j jobs ih =>
    have ⟨later, closed⟩ := List.pairwise_cons.1 closed
    by_cases first : chosen j
    · rw [List.filter_eq_self.2 (List.forall_mem_cons.2 ⟨first, fun k hk => later k hk first⟩)]
      exact List.suffix_rfl
    · rw [List.filter_cons_of_neg first]
      exact (ih closed).trans (List.suffix_cons ..)

/-- The jobs of a schedule that takes the latest of each length are one of the choices. -/
theorem TakesLatest.exists_choice (h : TakesLatest I order s) (P : List Nat) :
    ∃ chosen ∈ latestChoices I order P,
      ∀ j ∈ order, j ∈ chosen ↔ I.p j ∈ P ∧ j ∈ s.map (·.job) := by
  generalize taken : s.map (·.job) = jobs
  rw [TakesLatest, taken] at h
  induction P with
  | nil => exact ⟨[], List.mem_singleton_self _, by simp⟩
  | cons p P ih =>
    have ⟨chosen, listed, members⟩ := ih
    have suffix := filter_suffix (chosen := (· ∈ jobs)) (jobs := order.filter (I.p · = p)) <|
      List.pairwise_filter.2 (h.imp fun closed => by simp only [decide_eq_true_eq]; grind)
    refine ⟨_ ++ chosen, List.mem_flatMap.2 ⟨chosen, listed, List.mem_map.2 ⟨_, ?_,
      congrArg (· ++ chosen) (List.suffix_iff_eq_drop.1 suffix).symm⟩⟩, fun j hj => ?_⟩
    · exact List.mem_range.2 (Nat.lt_succ_of_le (Nat.sub_le ..))
    · simp only [List.mem_append, List.mem_filter, decide_eq_true_eq, members j hj, List.mem_cons]
      grind

/-- One of the guesses is the set of jobs of an optimum. -/
theorem exists_optimal_guess (identical : I.Identical) (lengths : I.LengthsIn P) :
    ∃ s, Optimal I s ∧ ∃ jobs ∈ guesses I P, jobs.Perm (s.map (·.job)) := by
  have order := isEddOrder_eddOrder I
  have ⟨s, optimal, latest⟩ := Theorem.latest_due I identical _ order
  have ⟨chosen, listed, members⟩ := TakesLatest.exists_choice latest P
  refine ⟨s, optimal, _, List.mem_map.2 ⟨chosen, listed, ?_⟩, order.filter_perm optimal.1⟩
  refine List.filter_congr fun j hj => decide_eq_decide.2 ((members j hj).trans ?_)
  exact and_iff_right (lengths.2 j ((order.eddList identical).known j hj))

/-- The loop is optimal with any exact table whose gap suffices. -/
theorem bestGuess_optimal {State : Type} [DecidableEq State] {T : Transitions State} {gap : Nat}
    {Describes : State → List Nat → Prop} (exact : T.Exact Describes I.m gap P)
    (identical : I.Identical) (lengths : I.LengthsIn P) (enough : GapSuffices I gap) :
    Optimal I (bestGuess I T P) := by
  let place jobs := (row I T jobs).head?.map fun e => readSchedule I e.history
  have sound : ∀ jobs ∈ guesses I P, ∀ t, place jobs = some t →
      Feasible I t ∧ t.length = jobs.length := fun jobs guess t placed => by
    have edd := eddList_of_guess identical guess
    obtain ⟨e, first, rfl⟩ := Option.map_eq_some_iff.1 placed
    have ⟨a, fits, _, _, read⟩ := exact.row_sound lengths edd (List.mem_of_head? first)
    exact read ▸ ⟨fits.feasible edd, length_scheduleOf⟩
  -- The guess that holds the jobs of an optimum `s` yields a schedule `t`.
  have ⟨s, optimal, jobs, guess, same⟩ := exists_optimal_guess identical lengths
  have edd := eddList_of_guess identical guess
  have ⟨a, feasible, kept⟩ := enough s jobs optimal.1 same edd.sorted
  have ⟨_, entry, _⟩ := exact.states_complete lengths edd (edd.feasible_iff.1 feasible) kept
  have ⟨t, placed⟩ : ∃ t, place jobs = some t := Option.isSome_iff_exists.1 <| by
    have ⟨_, inRow, _⟩ := List.mem_map.1 entry
    simpa [place] using List.ne_nil_of_mem inRow
  -- The schedule returned comes from some guess too, and is at least as long as `t`.
  have found : t ∈ (guesses I P).filterMap place := List.mem_filterMap.2 ⟨jobs, guess, placed⟩
  have longest := List.le_apply_get_maxOn?_of_mem (f := List.length) found
  have ⟨other, guess', placed'⟩ := List.mem_filterMap.1 <|
    List.maxOn?_mem (Option.some_get (List.isSome_maxOn?_of_mem (f := List.length) found)).symm
  rw [Option.get_eq_getD (fallback := [])] at longest placed'
  rw [(sound jobs guess t placed).2, same.length_eq, List.length_map] at longest
  exact identical.optimal_of_length_le optimal (sound other guess' _ placed').1 longest

end Smdd.Parallel
