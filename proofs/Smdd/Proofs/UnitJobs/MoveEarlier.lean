import Smdd.Proofs.Common.Schedules
/-!
# Unit jobs move to earlier free slots until none can

Each move lowers the sum of the starts, which is never negative. Due dates play no part.
-/
namespace Smdd.UnitJobs
variable {I : Instance} {s : Schedule} {a : Placement}

/-- Distinct jobs run in distinct slots, after their releases. They may be late. -/
def Slotted (I : Instance) (s : Schedule) : Prop :=
  (∀ a ∈ s, a.job < I.n ∧ a.machine < I.m ∧ I.earliest a.machine a.job ≤ a.start) ∧
    s.Pairwise fun a b => a.job ≠ b.job ∧ (a.machine = b.machine → a.start ≠ b.start)

/-- Some job starts on machine `i` at time `t`. -/
def Busy (s : Schedule) (i : Nat) (t : Int) : Prop := ∃ b ∈ s, b.machine = i ∧ b.start = t

/-- No job has a free slot between its release and its start. -/
def Compact (I : Instance) (s : Schedule) : Prop :=
  ∀ a ∈ s, ∀ t, I.earliest a.machine a.job ≤ t → t < a.start → Busy s a.machine t

/-- `move` changes only starts, and delays no job. -/
def MovesEarlier (move : Placement → Placement) : Prop :=
  ∀ a, (move a).job = a.job ∧ (move a).machine = a.machine ∧ (move a).start ≤ a.start

theorem Slotted.start_nonneg (h : Slotted I s) (ha : a ∈ s) : 0 ≤ a.start :=
  Int.le_trans (I.earliest_nonneg _ _) (h.1 a ha).2.2

/-- Job `a` starts at `t`, and the others stay. -/
def moveTo (a : Placement) (t : Int) (b : Placement) : Placement :=
  if b = a then { a with start := t } else b

theorem moveTo_earlier {t : Int} (lt : t < a.start) : MovesEarlier (moveTo a t) := fun b => by
  by_cases same : b = a <;> simp [moveTo, same, Int.le_of_lt lt]

theorem Slotted.moveTo {t : Int} (h : Slotted I s) (released : I.earliest a.machine a.job ≤ t)
    (free : ¬ Busy s a.machine t) : Slotted I (s.map (moveTo a t)) := by
  refine ⟨List.forall_mem_map.2 fun b hb => ?_, List.pairwise_map.2 ?_⟩
  · have := h.1 b hb
    unfold UnitJobs.moveTo
    split
    next same => subst same; exact ⟨this.1, this.2.1, released⟩
    next => exact this
  · refine h.2.imp_of_mem fun {b c} hb hc apart => ?_
    unfold UnitJobs.moveTo
    split <;> split <;> subst_vars
    · exact absurd rfl apart.1
    · exact ⟨apart.1, fun machine start => free ⟨c, hc, machine.symm, start.symm⟩⟩
    · exact ⟨apart.1, fun machine start => free ⟨b, hb, machine, start⟩⟩
    · exact apart

theorem sum_starts_moveTo {t : Int} (ha : a ∈ s) (lt : t < a.start) :
    ((s.map (moveTo a t)).map Placement.start).sum < (s.map Placement.start).sum := by
  have split := List.perm_cons_erase ha
  rw [List.map_map, sum_map_perm _ split, sum_map_perm _ split]
  exact Int.add_lt_add_of_lt_of_le (by simpa [moveTo] using lt)
    (sum_map_le fun b _ => (moveTo_earlier lt b).2.2)

/-- Jobs can move earlier, each on its own machine, until the schedule is compact. -/
theorem Slotted.exists_compact (h : Slotted I s) :
    ∃ move, MovesEarlier move ∧ Slotted I (s.map move) ∧ Compact I (s.map move) := by
  induction size : (s.map Placement.start).sum.toNat using Nat.strongRecOn generalizing s with
  | ind _ ih =>
    by_cases compact : Compact I s
    · exact ⟨id, fun _ => ⟨rfl, rfl, Int.le_refl _⟩, by simpa using h, by simpa using compact⟩
    simp only [Compact, Classical.not_forall] at compact
    obtain ⟨a, ha, t, released, lt, free⟩ := compact
    have moved := h.moveTo released free
    have := sum_starts_moveTo ha lt
    have := sum_map_nonneg (f := Placement.start) fun _ => moved.start_nonneg
    obtain ⟨move, earlier, result⟩ := ih _ (by omega) moved rfl
    refine ⟨move ∘ UnitJobs.moveTo a t, fun b => ?_, by rwa [List.map_map] at result⟩
    have first := moveTo_earlier lt b
    have second := earlier (UnitJobs.moveTo a t b)
    exact ⟨second.1.trans first.1, second.2.1.trans first.2.1, Int.le_trans second.2.2 first.2.2⟩

end Smdd.UnitJobs
