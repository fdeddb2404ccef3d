import Smdd.Proofs.Hardness.WayBack
/-!
# The reduction keeps a gap

Let R = m + k - sat(s) be the number of rejected jobs. Claim 5's count gives k - |g(s)| ≤ R. Each
full machine of a type after the first leaves a dummy without a machine, so |g(s)| - |g′(s)| ≤ R.
Adding the two gives k - |g′(s)| ≤ 2R.
-/
namespace Smdd.Triplets
open List Counting
variable {T : Triplets} {s : Schedule}

/-- The dummies that run in `s`. -/
def running (T : Triplets) (s : Schedule) : Schedule := s.filter (2 * T.k ≤ ·.job)

theorem mem_running {a : Placement} : a ∈ T.running s ↔ a ∈ s ∧ 2 * T.k ≤ a.job := by
  simp [running]

/-- Besides the dummies, there are only 2k jobs. -/
theorem length_le_running (feasible : Feasible T.f s) :
    s.length ≤ 2 * T.k + (T.running s).length := by
  have elements : (s.filter fun a => ¬decide (2 * T.k ≤ a.job)).length ≤ 2 * T.k :=
    length_le_of_keys_lt (·.job) ((feasible.2.imp (·.1)).filter _) (by simp)
  have := length_eq_countP_add_countP (fun a : Placement => 2 * T.k ≤ a.job) (l := s)
  simp only [countP_eq_length_filter] at this
  rw [running]
  omega

/-- At most t_x - 1 dummies run on the machines of type x, since there are no more. -/
theorem running_le_dummies (feasible : Feasible T.f s) (x : Nat) :
    (T.running s).countP (fun a => (T.get a.machine).x = x) ≤ T.dummies.countP (· = x) := by
  rw [← countP_positions T.dummies 0, countP_eq_length_filter, countP_eq_length_filter]
  refine length_le_of_keys (·.job - 2 * T.k) _ ?_ fun a ha => ?_
  · refine (Pairwise.imp_of_mem (l := T.running s) ?_ (feasible.2.filter _)).filter _
    exact fun ha hb apart => by
      have := mem_running.1 ha; have := mem_running.1 hb; have := apart.1; omega
  · simp only [mem_filter, mem_running, mem_range, decide_eq_true_eq] at ha ⊢
    have := f_onTime.1 (feasible.1 a ha.1.1)
    omega

/-- A dummy needs a machine of its type to itself, and so one that is not full. -/
theorem running_add_full_le (feasible : Feasible T.f s) (x : Nat) :
    (T.running s).countP (fun a => (T.get a.machine).x = x) +
      (T.g s).countP (fun i => (T.get i).x = x) ≤ T.uses (·.x) x := by
  have alone : ((T.running s).map (·.machine) ++ T.g s).Nodup := by
    refine pairwise_append.2 ⟨pairwise_map.2 ?_, g_increasing.imp Nat.ne_of_lt, ?_⟩
    · refine (feasible.2.filter _).imp_of_mem fun {a b} ha hb apart same => ?_
      obtain ⟨ha, dummy⟩ := mem_running.1 ha
      have := jobs_of_same_machine (feasible.1 a ha) (feasible.1 b (mem_running.1 hb).1) apart
      omega
    · refine forall_mem_map.2 fun a ha i full same => ?_
      obtain ⟨ha, dummy⟩ := mem_running.1 ha
      exact Nat.not_lt.2 dummy ((runsYZ_of_mem_g feasible full).no_dummy a ha same)
  have exist : ∀ i ∈ (T.running s).map (·.machine) ++ T.g s, i < T.m := forall_mem_append.2
    ⟨forall_mem_map.2 fun a ha => (feasible.1 a (mem_running.1 ha).1).2.1, fun _ h => (mem_g.1 h).1⟩
  have := length_le_of_keys (·) (T.ofType x) (alone.filter fun i => (T.get i).x = x) fun i hi =>
    mem_ofType.2 ⟨exist i (mem_filter.1 hi).1, of_decide_eq_true (mem_filter.1 hi).2⟩
  rwa [length_ofType, ← countP_eq_length_filter, countP_append, countP_map] at this

/-- Of the m - k dummies, at least |g(s)| - |g′(s)| are rejected. -/
theorem dummies_rejected (valid : T.Valid) (covers : T.Covers (·.x)) (feasible : Feasible T.f s) :
    (T.running s).length + (T.g s).length + T.k ≤ T.m + (T.g' s).length := by
  have byType : ∀ x ∈ range T.k,
      ((T.running s).countP (fun a => (T.get a.machine).x = x) +
        (T.g s).countP (fun i => (T.get i).x = x) + 1 : Int) ≤
      T.uses (·.x) x + (T.g' s).countP (fun i => (T.get i).x = x) := fun x hx => by
    have := covers x (mem_range.1 hx)
    have := running_add_full_le feasible x
    have few := running_le_dummies feasible x
    rw [countP_dummies, if_pos (mem_range.1 hx)] at few
    have : 0 < (T.g s).countP (fun i => (T.get i).x = x) →
        0 < (T.g' s).countP (fun i => (T.get i).x = x) := by
      simp only [countP_pos_iff, decide_eq_true_eq]
      exact fun ⟨i, full, type⟩ => type ▸ exists_mem_g' full
    omega
  have total := sum_map_le byType
  simp only [sum_map_add] at total
  rw [valid.sum_uses, sum_map_const, length_range,
    sum_countP_key _ fun a ha => (valid.get_lt (feasible.1 a (mem_running.1 ha).1).2.1).1,
    sum_countP_key _ fun i hi => (valid.get_lt (mem_g.1 hi).1).1,
    sum_countP_key _ fun i hi => (valid.get_lt (mem_g.1 (mem_g'.1 hi).1).1).1] at total
  omega

/-- k - |g′(s)| ≤ 2 (m + k - sat(s)). -/
theorem gap (valid : T.Valid) (covers : T.Covers (·.x)) (feasible : Feasible T.f s) :
    (T.k - (T.g' s).length : Int) ≤ 2 * (T.m + T.k - s.length) := by
  have := length_le_m_add_g feasible
  have := length_le_running feasible
  have := dummies_rejected valid covers feasible
  omega

end Smdd.Triplets
