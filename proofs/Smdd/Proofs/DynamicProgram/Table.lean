import Smdd.Definitions.DynamicProgram
import Smdd.Proofs.Parallel.Feasibility
/-!
# A table holds exactly the schedules that keep the gap

Both tables are treated at once. If the transitions are exactly the ways to add one job on time and
within the gap, then by induction over the jobs every true entry leads back to such a schedule, and
every such schedule has a true entry.
-/
namespace Smdd.Parallel
variable {State : Type} [DecidableEq State] {I : Instance} {T : Transitions State}
  {Describes : State → List Nat → Prop} {gap j : Nat} {P jobs : List Nat} {a : Nat → Nat}

theorem distinctStates_sublist (entries : List (Entry State)) :
    (distinctStates entries).Sublist entries := by
  induction entries with
  | nil => exact .slnil
  | cons e rest ih => exact (List.filter_sublist.trans ih).cons_cons e

/-- Removing repeats loses no state. -/
theorem exists_mem_distinctStates {entries : List (Entry State)} {e : Entry State}
    (h : e ∈ entries) : ∃ kept ∈ distinctStates entries, kept.state = e.state := by
  induction entries with
  | nil => cases h
  | cons first rest ih =>
    by_cases same : first.state = e.state
    · exact ⟨first, List.mem_cons_self, same⟩
    · have ⟨kept, mem, state⟩ := ih ((List.mem_cons.1 h).resolve_left fun eq => same (eq ▸ rfl))
      exact ⟨kept, .tail _ (List.mem_filter.2 ⟨mem, by simpa [state] using Ne.symm same⟩), state⟩

theorem distinctStates_nodup (entries : List (Entry State)) :
    ((distinctStates entries).map (·.state)).Nodup := by
  rw [List.Nodup, List.pairwise_map]
  induction entries with
  | nil => exact .nil
  | cons e rest ih =>
    exact .cons (fun _ h => (of_decide_eq_true (List.mem_filter.1 h).2).symm) (ih.filter _)

theorem row_snoc : row I T (jobs ++ [j]) = nextRow I T (row I T jobs) j := List.foldl_append

/-- A row stores each state once. -/
theorem states_nodup : (states I T jobs).Nodup := by
  cases jobs using snoc_induction with
  | nil => exact List.pairwise_singleton ..
  | snoc jobs j => exact states.eq_1 I T _ ▸ row_snoc (T := T) ▸ distinctStates_nodup _

theorem scheduleOf_onMachine (i : Nat) :
    ((scheduleOf I a jobs).filter (·.machine = i)).map (·.job) = queue a jobs i := by
  induction jobs using snoc_induction with
  | nil => rfl
  | snoc jobs j ih => by_cases on : a j = i <;> simp [scheduleOf_snoc, queue_cons, ih, on]

/-- Reading one more (job, start) pair puts the job on a machine of that load. -/
theorem readSchedule_cons {history : List (Nat × Nat)} {start : Nat}
    (read : readSchedule I history = scheduleOf I a jobs) (fresh : j ∉ jobs)
    (free : start ∈ loads I a jobs) :
    ∃ b : Nat → Nat, (∀ k ∈ jobs, b k = a k) ∧ b j < I.m ∧ load I b jobs (b j) = start ∧
      readSchedule I ((j, start) :: history) = scheduleOf I b (jobs ++ [j]) := by
  have machine := List.idxOf_lt_length_of_mem free
  have at_start := List.getElem_idxOf machine
  let b k := if k = j then (loads I a jobs).idxOf start else a k
  have agree : ∀ k ∈ jobs, b k = a k := fun k hk => if_neg fun same : k = j => fresh (same ▸ hk)
  have last : b j = (loads I a jobs).idxOf start := if_pos rfl
  have begins : load I b jobs (b j) = start := by
    rw [load_congr agree, last]
    simpa only [loads, List.getElem_map, List.getElem_range] using at_start
  refine ⟨b, agree, by simpa [last] using machine, begins, ?_⟩
  rw [scheduleOf_snoc, begins, scheduleOf_congr agree, last]
  simp only [readSchedule, read, scheduleOf_onMachine]
  rfl

/-- The transitions are exactly the ways to add a job on time and within the gap, for lengths in
`P`. `Describes s loads` says that the state `s` stands for those loads, in whatever order. -/
structure Transitions.Exact (T : Transitions State) (Describes : State → List Nat → Prop)
    (m gap : Nat) (P : List Nat) : Prop where
  initial : Describes T.initial (List.replicate m 0)
  perm {s l l'} : Describes s l → l.Perm l' → Describes s l'
  within {s l} : Describes s l → Within gap l
  /-- In EDD order no load exceeds the due date at hand, and a transition may rely on that. -/
  sound {p d s l start next} : p ∈ P → Describes s l → (∀ x ∈ l, x ≤ d) →
    (start, next) ∈ T.moves p d s → start ∈ l ∧ start + p ≤ d ∧
      ∀ rest, l.Perm (start :: rest) → Describes next ((start + p) :: rest)
  complete {p d s start rest} : p ∈ P → Describes s (start :: rest) → start + p ≤ d →
    Within gap ((start + p) :: rest) → ∃ next, (start, next) ∈ T.moves p d s

namespace Transitions.Exact

/-- Every true entry leads back to an on-time schedule that keeps the gap and has its loads. -/
theorem row_sound (exact : T.Exact Describes I.m gap P) (lengths : I.LengthsIn P)
    (edd : EddList I jobs) {e : Entry State} (h : e ∈ row I T jobs) :
    ∃ a, Fits I a jobs ∧ KeepsGap I gap a jobs ∧ Describes e.state (loads I a jobs) ∧
      readSchedule I e.history = scheduleOf I a jobs := by
  induction jobs using snoc_induction generalizing e with
  | nil =>
    obtain rfl := List.mem_singleton.1 h
    exact ⟨id, .nil, keepsGap_nil, loads_nil ▸ exact.initial, rfl⟩
  | snoc jobs j ih =>
    have ⟨parent, inRow, h⟩ :=
      List.mem_flatMap.1 ((distinctStates_sublist _).subset (row_snoc (T := T) ▸ h))
    obtain ⟨⟨start, next⟩, move, rfl⟩ := List.mem_map.1 h
    have ⟨a, fits, kept, describes, read⟩ := ih edd.left inRow
    have ⟨free, due, leadsTo⟩ := exact.sound (lengths.2 j (edd.known j (by simp))) describes
      (List.forall_mem_map.2 fun i _ => fits.load_le_due edd i List.mem_cons_self) move
    obtain ⟨b, agree, machine, rfl, read⟩ := readSchedule_cons read
      (fun hj => (List.nodup_append.1 edd.distinct).2.2 j hj j List.mem_cons_self rfl) free
    have ⟨rest, before, after⟩ := loads_snoc (jobs := jobs) machine
    have describes := exact.perm (leadsTo rest (loads_congr agree ▸ before)) after.symm
    exact ⟨b, fits_snoc.2 ⟨fits.congr agree, machine, due⟩,
      keepsGap_snoc.2 ⟨kept.congr agree, exact.within describes⟩, describes, read⟩

theorem states_sound (exact : T.Exact Describes I.m gap P) (lengths : I.LengthsIn P)
    (edd : EddList I jobs) {s : State} (h : s ∈ states I T jobs) :
    ∃ a, Fits I a jobs ∧ KeepsGap I gap a jobs ∧ Describes s (loads I a jobs) := by
  obtain ⟨e, inRow, rfl⟩ := List.mem_map.1 h
  have ⟨a, fits, kept, describes, _⟩ := exact.row_sound lengths edd inRow
  exact ⟨a, fits, kept, describes⟩

/-- Every on-time schedule that keeps the gap has a true entry. -/
theorem states_complete (exact : T.Exact Describes I.m gap P) (lengths : I.LengthsIn P)
    (edd : EddList I jobs) (fits : Fits I a jobs) (kept : KeepsGap I gap a jobs) :
    ∃ s ∈ states I T jobs, Describes s (loads I a jobs) := by
  induction jobs using snoc_induction with
  | nil => exact ⟨_, List.mem_cons_self, loads_nil ▸ exact.initial⟩
  | snoc jobs j ih =>
    have ⟨earlier, machine, due⟩ := fits_snoc.1 fits
    have length := lengths.2 j (edd.known j (by simp))
    have ⟨s, mem, describes⟩ := ih edd.left earlier kept.left
    obtain ⟨parent, inRow, rfl⟩ := List.mem_map.1 mem
    have ⟨rest, before, after⟩ := loads_snoc (jobs := jobs) machine
    have ⟨next, move⟩ :=
      exact.complete length (exact.perm describes before) due (kept.within.perm after)
    have ⟨_, _, leadsTo⟩ := exact.sound length describes
      (List.forall_mem_map.2 fun i _ => earlier.load_le_due edd i List.mem_cons_self) move
    refine ⟨next, ?_, exact.perm (leadsTo rest before) after.symm⟩
    rw [states, row_snoc, List.mem_map]
    exact exists_mem_distinctStates (e := ⟨next, _⟩)
      (List.mem_flatMap.2 ⟨parent, inRow, List.mem_map.2 ⟨_, move, rfl⟩⟩)

end Transitions.Exact
end Smdd.Parallel
