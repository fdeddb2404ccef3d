import Smdd.Proofs.Common.Enumeration
import Smdd.Proofs.Common.Schedules
/-!
# The optimum by brute force

`feasibleSchedules` lists exactly the feasible schedules. So every instance has an optimum, and the
kernel can compute it on a small witness: `isOptimum_iff.2 (by decide +kernel)`.
-/
namespace Smdd
variable {I : Instance} {s : Schedule} {a : Placement} {j k : Nat} {v : Int}

theorem OnTime.mem_onTimePlacements (h : OnTime I a) : a ∈ onTimePlacements I a.job := by
  have := h.released
  have := h.le_dueDate
  simp only [onTimePlacements, List.mem_filter, List.mem_flatMap, List.mem_map, List.mem_range]
  refine ⟨⟨a.machine, h.machine_lt, (a.start - I.earliest a.machine a.job).toNat, by omega, ?_⟩,
    decide_eq_true h⟩
  congr
  omega

theorem feasible_of_listed (h : s ∈ feasibleSchedules I k) : Feasible I s := by
  induction k generalizing s with
  | zero => rw [List.mem_singleton.1 h]; exact .nil
  | succ k ih =>
    obtain ⟨rest, listed, h⟩ := List.mem_flatMap.1 h
    rcases List.mem_cons.1 h with rfl | h
    · exact ih listed
    · obtain ⟨a, ha, rfl⟩ := List.mem_map.1 h
      have ⟨option, compatible⟩ := List.mem_filter.1 ha
      exact feasible_cons.2
        ⟨of_decide_eq_true (List.mem_filter.1 option).2, by simpa using compatible, ih listed⟩

theorem Feasible.listed_below (h : Feasible I s) (below : ∀ a ∈ s, a.job < k) :
    ∃ t ∈ feasibleSchedules I k, t.Perm s := by
  induction k generalizing s with
  | zero =>
    rw [List.eq_nil_iff_forall_not_mem.2 fun a ha => Nat.not_lt_zero _ (below a ha)]
    exact ⟨[], List.mem_singleton_self _, .nil⟩
  | succ k ih =>
    by_cases runs : ∃ a ∈ s, a.job = k
    · obtain ⟨a, ha, rfl⟩ := runs
      have split := List.perm_cons_erase ha
      have ⟨onTime, compatible, rest⟩ := feasible_cons.1 (h.perm split.symm)
      obtain ⟨t, listed, same⟩ := ih rest fun b hb => by
        have := below b (List.mem_of_mem_erase hb)
        have := (compatible b hb).1
        omega
      refine ⟨a :: t, List.mem_flatMap.2 ⟨t, listed, ?_⟩, (same.cons a).trans split.symm⟩
      refine .tail _ (List.mem_map.2 ⟨a, List.mem_filter.2 ⟨onTime.mem_onTimePlacements, ?_⟩, rfl⟩)
      simpa using fun b hb => compatible b (same.subset hb)
    · obtain ⟨t, listed, same⟩ := ih h fun a ha =>
        Nat.lt_of_le_of_ne (Nat.le_of_lt_succ (below a ha)) fun eq => runs ⟨a, ha, eq⟩
      exact ⟨t, List.mem_flatMap.2 ⟨t, listed, List.mem_cons_self⟩, same⟩

/-- Every feasible schedule is listed, in some order. -/
theorem Feasible.listed (h : Feasible I s) : ∃ t ∈ feasibleSchedules I I.n, t.Perm s :=
  h.listed_below fun a ha => (h.1 a ha).job_lt

theorem isOptimum_bruteForce (I : Instance) : IsOptimum I (bruteForce I) := by
  unfold bruteForce
  cases best : ((feasibleSchedules I I.n).map (value I)).max? with
  | none =>
    obtain ⟨t, listed, -⟩ := (Feasible.nil (I := I)).listed
    simp [List.map_eq_nil_iff.1 (List.max?_eq_none_iff.1 best)] at listed
  | some v =>
    have ⟨attained, largest⟩ := List.max?_eq_some_iff.1 best
    obtain ⟨s, listed, rfl⟩ := List.mem_map.1 attained
    refine ⟨s, ⟨feasible_of_listed listed, fun t feasible => ?_⟩, rfl⟩
    obtain ⟨u, listed, same⟩ := feasible.listed
    exact value_perm same ▸ largest _ (List.mem_map_of_mem listed)

theorem exists_optimal (I : Instance) : ∃ s, Optimal I s :=
  (isOptimum_bruteForce I).imp fun _ h => h.1

theorem Optimal.isOptimum (h : Optimal I s) : IsOptimum I (value I s) := ⟨s, h, rfl⟩

theorem IsOptimum.value_le (h : IsOptimum I v) (feasible : Feasible I s) : value I s ≤ v :=
  have ⟨_, optimal, worth⟩ := h
  worth ▸ optimal.2 s feasible

theorem IsOptimum.unique {w : Int} (hv : IsOptimum I v) (hw : IsOptimum I w) : v = w := by
  obtain ⟨s, hs, rfl⟩ := hv
  obtain ⟨t, ht, rfl⟩ := hw
  exact Int.le_antisymm (ht.2 s hs.1) (hs.2 t ht.1)

theorem isOptimum_iff : IsOptimum I v ↔ bruteForce I = v :=
  ⟨(isOptimum_bruteForce I).unique, (· ▸ isOptimum_bruteForce I)⟩

theorem optimal_iff : Optimal I s ↔ Feasible I s ∧ bruteForce I = value I s :=
  ⟨fun h => ⟨h.1, isOptimum_iff.1 h.isOptimum⟩,
    fun ⟨feasible, best⟩ => ⟨feasible, fun _ => (isOptimum_iff.2 best).value_le⟩⟩

end Smdd
