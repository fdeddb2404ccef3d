import Smdd.Statements.Half
import Smdd.Proofs.Half.BestChoice
import Smdd.Proofs.Half.Earnings
/-!
# The algorithm earns half the optimum

This is a local-ratio argument. The value of any other schedule is what its jobs earn in ours, plus
its gain over ours. The first part is at most our value. So is the second, because each machine
could have chosen its part of the other schedule, and earnings only rise afterwards.
-/
namespace Smdd
namespace Half
open List
variable {I : Instance} {s other : Schedule} {i : Nat}

/-- The schedule so far is feasible, and uses only the machines that have chosen. -/
theorem Reaches.feasible (reached : Reaches I i s) : Feasible I s ∧ ∀ a ∈ s, a.machine < i := by
  induction reached with
  | start => exact ⟨.nil, nofun⟩
  | @choose i s t _ choice _ ih =>
    have below : ∀ a ∈ untouched s t, a.machine < i := fun a ha => ih.2 a (mem_untouched.1 ha).1
    refine ⟨feasible_append.2 ⟨ih.1.filter _, choice.1, fun a ha b hb => ?_⟩, forall_mem_append.2
      ⟨fun a ha => Nat.lt_succ_of_lt (below a ha), fun b hb => by have := choice.2 b hb; omega⟩⟩
    exact ⟨((mem_untouched.1 ha).2 b hb).symm,
      fun same => absurd (same.trans (choice.2 b hb)) (Nat.ne_of_lt (below a ha))⟩

/-- On the machines that have chosen, no other schedule gains more than the value so far. -/
theorem Reaches.gain_le (reached : Reaches I i s) (feasible : Feasible I other)
    (below : ∀ a ∈ other, a.machine < i) : gain I s other ≤ value I s := by
  induction reached generalizing other with
  | start =>
    rw [eq_nil_iff_forall_not_mem.2 fun a ha => Nat.not_lt_zero _ (below a ha)]
    exact Int.le_refl 0
  | @choose i s t _ choice best ih =>
    let here := other.filter (·.machine = i)
    let before := other.filter fun a => !decide (a.machine = i)
    calc gain I (takeOver s t) other
      _ ≤ gain I s other := sum_map_le fun a _ =>
        Int.sub_le_sub_left (earned_le_takeOver choice.1 (earned_le_of_best choice best) a.job) _
      _ = gain I s before + gain I s here := by
        rw [gain, ← sum_map_perm _ (filter_append_perm (·.machine = i) other), map_append,
          sum_append, Int.add_comm]
        rfl
      _ ≤ value I s + gain I s t := by
        refine Int.add_le_add (ih (feasible.filter _) fun a ha => ?_)
          (best here ⟨feasible.filter _, by simp [here]⟩)
        have ⟨ha, ne⟩ : a ∈ other ∧ a.machine ≠ i := by simpa [before] using ha
        have := below a ha
        omega
      _ = value I (takeOver s t) := (value_takeOver choice.1).symm

/-- No schedule is worth more than twice the result. -/
theorem Reaches.value_le (reached : Reaches I I.m s) (valid : I.Valid)
    (feasible : Feasible I other) : value I other ≤ 2 * value I s := by
  have := reached.gain_le feasible fun a ha => (feasible.1 a ha).machine_lt
  have := gain_add_earned (I := I) s other
  have := value_split s feasible
  have : 0 ≤ value I (untouched s other) := (reached.feasible.1.filter _).value_nonneg valid
  omega

/-- Two unit jobs, due [1, 1] and [1, 0]. -/
def tie : Instance where
  n := 2
  m := 2
  length _ _ := 1
  due i j := some (if i = 1 ∧ j = 1 then 0 else 1)

/-- Machine 0 may take job 0, which leaves machine 1 nothing to gain. -/
theorem tie_reaches : Reaches tie tie.m [⟨0, 0, 0⟩] :=
  (Reaches.start.choose_optimal (t := [⟨0, 0, 0⟩]) (optimal_iff.2 (by decide +kernel))
    ).choose_optimal (t := []) (optimal_iff.2 (by decide +kernel))

theorem tie_isOptimum : IsOptimum tie 2 := isOptimum_iff.2 (by decide +kernel)

/-- One job, worth 1 on machine 0 and 3 on machine 1. -/
def betterLater : Instance where
  n := 1
  m := 2
  length _ _ := 1
  due _ _ := some 1
  weight i _ := if i = 0 then 1 else 3

/-- Machine 0 takes the job, and machine 1 may not take it away. -/
theorem betterLater_reaches : ReachesWithoutTaking betterLater betterLater.m [⟨0, 0, 0⟩] := by
  have best : Optimal (alone betterLater 0 []) [⟨0, 0, 0⟩] := optimal_iff.2 (by decide +kernel)
  have first : ReachesWithoutTaking betterLater 1 [⟨0, 0, 0⟩] :=
    ReachesWithoutTaking.start.choose ⟨feasible_alone.1 best.1, nofun⟩ fun t free => by
      simpa [value, alone, earned] using best.2 t (feasible_alone.2 free.1)
  refine first.choose (t := []) ⟨⟨.nil, nofun⟩, by simp⟩ fun t free => ?_
  have empty : t = [] := eq_nil_iff_forall_not_mem.2 fun b hb =>
    free.2 _ (mem_singleton_self _) b hb (Nat.lt_one_iff.1 (free.1.1.1 b hb).job_lt)
  exact empty ▸ Int.le_refl _

end Half
open Half

theorem Theorem.half_approximation : Statement.half_approximation := fun I valid =>
  ⟨exists_reaches I I.m, fun _ reached =>
    ⟨reached.feasible.1, fun _ ⟨_, optimal, worth⟩ => worth ▸ reached.value_le valid optimal.1⟩⟩

/-- Its hypotheses can be met. -/
example : tie.Valid ∧ Reaches tie tie.m [⟨0, 0, 0⟩] ∧ IsOptimum tie 2 :=
  ⟨by decide, tie_reaches, tie_isOptimum⟩

/-- The algorithm may earn 1 of 2. -/
theorem Theorem.half_approximation_more : ¬Statement.half_approximation_more := fun claim =>
  absurd (claim tie (by decide) _ tie_reaches 2 tie_isOptimum (by decide)) (by decide)

/-- Without taking jobs away, it earns 1 of 3. -/
theorem Theorem.half_without_taking : ¬Statement.half_without_taking := fun claim =>
  absurd (claim betterLater (by decide) _ betterLater_reaches 3
    (isOptimum_iff.2 (by decide +kernel))) (by decide)

end Smdd
