import Smdd.Proofs.Hardness.Image
/-!
# From a schedule back to a matching

Two full machines share no y and no z, since a job runs once. They may share an x, so g(s) need not
be a matching, but g′(s) is. Claim 5 rests on sat(s) ≤ m + |g(s)|.
-/
namespace Smdd.Triplets
open List Counting
variable {T : Triplets} {s : Schedule} {i : Nat}

theorem mem_g : i ∈ T.g s ↔ i < T.m ∧ s.countP (·.machine = i) = 2 := by simp [g]

theorem mem_g' : i ∈ T.g' s ↔ i ∈ T.g s ∧ ∀ i' ∈ T.g s, (T.get i').x = (T.get i).x → i ≤ i' := by
  simp only [g', mem_filter, decide_eq_true_eq]

theorem g_increasing : (T.g s).Pairwise (· < ·) := pairwise_lt_range.filter _

theorem runsYZ_of_mem_g (feasible : Feasible T.f s) (full : i ∈ T.g s) : T.RunsYZ s i :=
  ((machine_cases feasible i).resolve_left (by have := mem_g.1 full; omega)).2

/-- Two triplets of g(s) share no y and no z. -/
theorem g_yz_differ (feasible : Feasible T.f s) :
    (T.g s).Pairwise fun i i' => (T.get i).y ≠ (T.get i').y ∧ (T.get i).z ≠ (T.get i').z := by
  refine g_increasing.imp_of_mem fun {i i'} hi hi' lt => ?_
  obtain ⟨⟨y, hy, _⟩, ⟨z, hz, _⟩, -⟩ := runsYZ_of_mem_g feasible hi
  obtain ⟨⟨y', hy', _⟩, ⟨z', hz', _⟩, -⟩ := runsYZ_of_mem_g feasible hi'
  constructor <;> intro same
  · cases feasible.eq_of_job_eq hy hy' (by omega); omega
  · cases feasible.eq_of_job_eq hz hz' (by omega); omega

/-- g′(s) is a matching. -/
theorem g'_isMatching (feasible : Feasible T.f s) : T.IsMatching (T.g' s) := by
  refine ⟨fun i hi => (mem_g.1 (mem_g'.1 hi).1).1, ?_⟩
  refine ((g_increasing.and (g_yz_differ feasible)).filter _).imp_of_mem ?_
  intro i i' hi hi' ⟨lt, yz⟩
  exact ⟨fun same => Nat.not_le.2 lt ((mem_g'.1 hi').2 i (mem_g'.1 hi).1 same), yz⟩

/-- g′(s) keeps a triplet for every x that g(s) holds. -/
theorem exists_mem_g' (full : i ∈ T.g s) : ∃ i' ∈ T.g' s, (T.get i').x = (T.get i).x := by
  induction i using Nat.strongRecOn with
  | ind i earlier => by_cases i ∈ T.g' s <;> grind [mem_g']

/-- A machine runs at most one job unless it is full, so sat(s) ≤ m + |g(s)|. -/
theorem length_le_m_add_g (feasible : Feasible T.f s) : s.length ≤ T.m + (T.g s).length := by
  have : ((range T.m).map fun i => (s.countP (·.machine = i) : Int)).sum ≤
      ((range T.m).map fun i => 1 + ((T.g s).countP (· = i) : Int)).sum := sum_map_le fun i hi => by
    rcases machine_cases feasible i with few | ⟨full, -⟩
    · omega
    · have : 0 < (T.g s).countP (· = i) :=
        countP_pos_iff.2 ⟨i, mem_g.2 ⟨mem_range.1 hi, full⟩, by simp⟩
      omega
  rw [sum_map_add, sum_map_const, length_range,
    sum_countP_key (l := s) (n := T.m) (·.machine) fun a ha => (feasible.1 a ha).2.1,
    sum_countP_key (l := T.g s) (·) fun i hi => (mem_g.1 hi).1] at this
  omega

end Smdd.Triplets
