import Smdd.Definitions.Half
import Smdd.Proofs.Common.Schedules
/-!
# What the jobs earn

When a machine takes over a set of jobs, the value of the schedule rises by the gain of that set.
-/
namespace Smdd.Half
open List
variable {I : Instance} {s t : Schedule} {a : Placement} {j : Nat}

theorem earned_nonneg (valid : I.Valid) (feasible : Feasible I s) (j : Nat) : 0 ≤ earned I s j :=
  (feasible.filter _).value_nonneg valid

theorem earned_eq_zero (absent : ∀ a ∈ s, a.job ≠ j) : earned I s j = 0 := by
  rw [earned, filter_eq_nil_iff.2 (by simpa using absent), value_nil]

theorem earned_of_mem (feasible : Feasible I s) (ha : a ∈ s) :
    earned I s a.job = I.weight a.machine a.job := by
  have split := perm_cons_erase ha
  have others : earned I (s.erase a) a.job = 0 :=
    earned_eq_zero fun b hb => ((feasible_cons.1 (feasible.perm split.symm)).2.1 b hb).1.symm
  rw [earned] at others
  simp [earned, value_perm (split.filter _), others]

theorem earned_append : earned I (s ++ t) j = earned I s j + earned I t j := by simp [earned]

/-- The part of `s` whose jobs are not in `t`. -/
def untouched (s t : Schedule) : Schedule := s.filter fun a => ∀ b ∈ t, b.job ≠ a.job

theorem mem_untouched : a ∈ untouched s t ↔ a ∈ s ∧ ∀ b ∈ t, b.job ≠ a.job := by simp [untouched]

theorem takeOver_eq : takeOver s t = untouched s t ++ t := rfl

theorem earned_untouched (absent : ∀ b ∈ t, b.job ≠ j) :
    earned I (untouched s t) j = earned I s j := by
  rw [earned, untouched, filter_filter, earned]
  exact congrArg _ (filter_congr fun a _ => by by_cases same : a.job = j <;> simp_all)

/-- The value of `s` is what the jobs of `t` earn in it, and what the other jobs do. -/
theorem value_split (s : Schedule) (feasible : Feasible I t) :
    value I s = (t.map fun b => earned I s b.job).sum + value I (untouched s t) := by
  induction t with
  | nil => simp [untouched, filter_eq_self.2]
  | cons b t ih =>
    have ⟨_, apart, rest⟩ := feasible_cons.1 feasible
    have split := value_perm (I := I) (filter_append_perm (·.job = b.job) (untouched s t))
    have others : (untouched s t).filter (fun a => !decide (a.job = b.job)) =
        untouched s (b :: t) := by
      rw [untouched, filter_filter]
      exact filter_congr fun a _ => by rw [Bool.eq_iff_iff]; simp [@eq_comm _ b.job]
    rw [value_append, others, ← earned, earned_untouched fun c hc => (apart c hc).1.symm] at split
    have := ih rest
    rw [map_cons, sum_cons]
    omega

theorem gain_add_earned (s t : Schedule) :
    gain I s t + (t.map fun b => earned I s b.job).sum = value I t := by
  simp only [gain, ← sum_map_add, Int.sub_add_cancel, value]

/-- Taking over `t` raises the value by its gain. -/
theorem value_takeOver (feasible : Feasible I t) :
    value I (takeOver s t) = value I s + gain I s t := by
  have := value_split s feasible
  have := gain_add_earned (I := I) s t
  rw [takeOver_eq, value_append]
  omega

/-- No job earns less afterwards, if each job of `t` earns at least as much there as in `s`. -/
theorem earned_le_takeOver (feasible : Feasible I t)
    (rises : ∀ b ∈ t, earned I s b.job ≤ I.weight b.machine b.job) (j : Nat) :
    earned I s j ≤ earned I (takeOver s t) j := by
  rw [takeOver_eq, earned_append]
  by_cases taken : ∃ b ∈ t, b.job = j
  · obtain ⟨b, hb, rfl⟩ := taken
    rw [earned_of_mem feasible hb,
      earned_eq_zero (s := untouched s t) fun a ha => ((mem_untouched.1 ha).2 b hb).symm]
    simpa using rises b hb
  · have absent : ∀ b ∈ t, b.job ≠ j := by simpa using taken
    simp [earned_untouched absent, earned_eq_zero absent]

end Smdd.Half
