import Smdd.Proofs.Common.Schedules
import Smdd.Proofs.Common.Sorting
/-! # A schedule, machine by machine -/
namespace Smdd
variable {I : Instance} {s : Schedule} {a : Placement} {i : Nat}

/-- The part of the schedule that machine `i` runs. -/
def onMachine (s : Schedule) (i : Nat) : Schedule := s.filter (·.machine = i)

@[simp] theorem mem_onMachine : a ∈ onMachine s i ↔ a ∈ s ∧ a.machine = i := by simp [onMachine]

theorem Feasible.onMachine (h : Feasible I s) (i : Nat) : Feasible I (onMachine s i) := h.filter _

theorem Feasible.value_by_machine (h : Feasible I s) :
    value I s = ((List.range I.m).map fun i => value I (Smdd.onMachine s i)).sum :=
  sum_by_class Placement.machine _ fun a ha => (h.1 a ha).machine_lt

/-- Feasible schedules for single machines that share no job make a feasible schedule. -/
theorem feasible_flatMap {m : Nat} {part : Nat → Schedule}
    (feasible : ∀ i < m, Feasible I (part i)) (on : ∀ i < m, ∀ a ∈ part i, a.machine = i)
    (disjoint : ∀ i < m, ∀ k < m, ∀ a ∈ part i, ∀ b ∈ part k, a.job = b.job → i = k) :
    Feasible I ((List.range m).flatMap part) := by
  refine ⟨List.forall_mem_flatMap.2 fun i hi => (feasible i (List.mem_range.1 hi)).1,
    List.pairwise_flatMap.2 ⟨fun i hi => (feasible i (List.mem_range.1 hi)).2, ?_⟩⟩
  refine List.nodup_range.imp_of_mem fun {i k} hi hk ne a ha b hb => ?_
  rw [List.mem_range] at hi hk
  exact ⟨fun same => ne (disjoint i hi k hk a ha b hb same),
    fun same => absurd (on i hi a ha ▸ on k hk b hb ▸ same) ne⟩

/-- The jobs of one machine, sorted by start, each end before the next ones start. -/
theorem Feasible.sorted_by_start (h : Feasible I s) (valid : I.Valid)
    (on : ∀ a ∈ s, a.machine = i) :
    (sortBy (·.start) s).Pairwise fun a b => a.completion I ≤ b.start := by
  have sorted := sortBy_sorted Placement.start s
  refine (sorted.and (h.perm (sortBy_perm _ s)).2).imp_of_mem fun {a b} ha hb ⟨le, apart⟩ => ?_
  rw [mem_sortBy] at ha hb
  have := (h.1 b hb).length_pos valid
  have := apart.2 ((on a ha).trans (on b hb).symm)
  simp only [Placement.completion] at *
  omega

/-- Jobs that run on one machine between `lo` and `hi` take at most `hi - lo` in all. -/
theorem Feasible.capacity (h : Feasible I s) (valid : I.Valid) (on : ∀ a ∈ s, a.machine = i)
    {lo hi : Int} (le : lo ≤ hi) (within : ∀ a ∈ s, lo ≤ a.start ∧ a.completion I ≤ hi) :
    (s.map fun a => I.length i a.job).sum ≤ hi - lo := by
  rw [← sum_map_perm _ (sortBy_perm (·.start) s)]
  have sorted := h.sorted_by_start valid on
  simp only [← mem_sortBy Placement.start (l := s)] at on within
  generalize sortBy Placement.start s = sequence at sorted on within
  induction sequence generalizing lo with
  | nil => simpa using le
  | cons a rest ih =>
    rw [List.forall_mem_cons] at on within
    have ⟨first, sorted⟩ := List.pairwise_cons.1 sorted
    have := ih within.1.2 sorted on.2 fun b hb => ⟨first b hb, (within.2 b hb).2⟩
    have := within.1.1
    simp only [List.map_cons, List.sum_cons, Placement.completion, on.1] at *
    omega

end Smdd
