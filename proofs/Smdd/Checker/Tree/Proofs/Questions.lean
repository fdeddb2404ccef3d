import Smdd.Checker.Tree.Proofs.Cases
/-! # A schedule of a case belongs to the case for yes or to that for no -/
namespace Smdd.Checker.Tree.Case
variable {c : Case} {m j g target : Nat} {group : Nat → Nat} {slots : List Slot} {a : Slot}

theorem Contains.restrict (h : c.Contains m group slots) {narrow : JobOption → Option JobOption}
    (keeps : ∀ a ∈ slots, a.job = j → ∀ o : JobOption, o.group = group a.machine → o.Admits a →
      ∃ o', narrow o = some o' ∧ o'.group = group a.machine ∧ o'.Admits a) :
    (c.restrict j narrow).Contains m group slots :=
  { h with
    option := fun a ha => by
      have ⟨o, mem, same, admits⟩ := h.option a ha
      simp only [Case.restrict, Case.job, getD_modify]
      split
      next asked =>
        have ⟨o', kept, rest⟩ := keeps a ha asked.1.symm o same admits
        exact ⟨o', List.mem_filterMap.2 ⟨o, mem, kept⟩, rest⟩
      · exact ⟨o, mem, same, admits⟩
    required := fun k must => h.required k <| by
      simp only [Case.restrict, Case.job, getD_modify] at must
      split at must <;> exact must }

theorem Contains.require (h : c.Contains m group slots) (runs : ∃ a ∈ slots, a.job = j) :
    (c.require j).Contains m group slots :=
  { h with
    option := fun a ha => by
      simp only [Case.require, Case.job, getD_modify]
      split <;> exact h.option a ha
    required := fun k must => by
      simp only [Case.require, Case.job, getD_modify] at must
      split at must
      next asked => exact asked.1 ▸ runs
      · exact h.required k must }

theorem Contains.confine (h : c.Contains m group slots) (ha : a ∈ slots) :
    (c.confine a.job (group a.machine)).Contains m group slots :=
  .require (runs := ⟨a, ha, rfl⟩) <| h.restrict fun b hb same o there admits =>
    ⟨o, by simp [there, h.eq_of_job_eq hb ha same], there, admits⟩

theorem size_split (c : Case) (g name k : Nat) :
    (c.split g name).size k =
      if k = c.sizes.size then 1 else if k = g then c.size k - 1 else c.size k := by
  simp only [split, size, Array.getD_eq_getD_getElem?, Array.getElem?_push, Array.size_modify,
    Array.getElem?_modify]
  cases c.sizes[k]? <;> grind

/-- Any one machine of a group can be the one that is split off. -/
theorem Contains.split (h : c.Contains m group slots) {i : Nat} (hi : i < m) (name : Nat) :
    (c.split (group i) name).Contains m (fun k => if k = i then c.sizes.size else group k) slots :=
  have job j := getD_map_jobs c.jobs (f := JobCase.copy (group i) c.sizes.size) rfl j
  { h with
    sizes := fun g => by
      have apart := List.perm_cons_erase (List.mem_range.2 hi)
      have before := h.sizes g
      have empty : c.size c.sizes.size = 0 := by simp [size]
      have := h.group_lt hi
      rw [apart.countP_eq, List.countP_cons] at before ⊢
      rw [size_split, List.countP_congr (q := (group · = g)) fun k hk => by
        simp [(List.nodup_range.mem_erase_iff.1 hk).1]]
      grind
    option := fun a ha => by
      have ⟨o, mem, same, admits⟩ := h.option a ha
      simp only [Case.split, Case.job, job, JobCase.copy, List.mem_append]
      split
      next moved =>
        exact ⟨_, .inl (List.mem_map_of_mem (List.mem_filter.2 ⟨mem, by simp [same, moved]⟩)),
          rfl, { admits with }⟩
      · exact ⟨o, .inr mem, same, admits⟩
    required := fun j must => h.required j <| by
      simpa only [Case.split, Case.job, job, JobCase.copy] using must }

theorem Reaches.on (h : c.Reaches target) (j g name : Nat) :
    (c.place j g name).Reaches target ∨ (c.bar j g).Reaches target := by
  have ⟨m, group, slots, h, worth⟩ := h
  by_cases yes : ∃ a ∈ slots, a.job = j ∧ group a.machine = g
  · obtain ⟨a, ha, rfl, rfl⟩ := yes
    refine .inl ?_
    unfold place
    split
    · exact ⟨m, _, slots, h.confine ha, worth⟩
    · have apart := (h.split (h.machine a ha) name).confine ha
      rw [if_pos rfl] at apart
      exact ⟨m, _, slots, apart, worth⟩
  · refine .inr ⟨m, group, slots, h.restrict fun a ha same o there admits => ?_, worth⟩
    exact ⟨o, by simpa [there] using fun on => yes ⟨a, ha, same, on⟩, there, admits⟩

theorem Reaches.out (h : c.Reaches target) (j : Nat) :
    (c.reject j).Reaches target ∨ (c.require j).Reaches target := by
  have ⟨m, group, slots, h, worth⟩ := h
  by_cases runs : ∃ a ∈ slots, a.job = j
  · exact .inr ⟨m, group, slots, h.require runs, worth⟩
  · exact .inl ⟨m, group, slots, h.restrict fun a ha same => absurd ⟨a, ha, same⟩ runs, worth⟩

theorem Reaches.before (h : c.Reaches target) (j : Nat) (time : Int) :
    (c.startBefore j time).Reaches target ∨ (c.startFrom j time).Reaches target := by
  have ⟨m, group, slots, h, worth⟩ := h
  by_cases yes : ∃ a ∈ slots, a.job = j ∧ a.start < time
  · obtain ⟨a, ha, rfl, early⟩ := yes
    refine .inl ⟨m, group, slots, h.restrict fun b hb same o there admits => ?_, worth⟩
    cases h.eq_of_job_eq hb ha same
    have ⟨_, _, _, _⟩ := admits
    exact ⟨_, if_pos (by omega), there, { admits with due := by simp only; omega }⟩
  · refine .inr ⟨m, group, slots, h.restrict fun a ha same o there admits => ?_, worth⟩
    have : ¬a.start < time := fun early => yes ⟨a, ha, same, early⟩
    have ⟨_, _, _, _⟩ := admits
    exact ⟨_, if_pos (by omega), there, { admits with release := by simp only; omega }⟩

theorem Reaches.more (h : c.Reaches target) (count : Int) :
    (c.moreThan count).Reaches target ∨ (c.atMost count).Reaches target := by
  have ⟨m, group, slots, h, worth⟩ := h
  by_cases yes : count < slots.length
  · exact .inl ⟨m, group, slots, { h with fewest := Nat.max_le.2 ⟨h.fewest, by omega⟩ }, worth⟩
  · rw [atMost, if_neg (by omega)]
    exact .inr ⟨m, group, slots, { h with most := Nat.le_min.2 ⟨h.most, by omega⟩ }, worth⟩

end Smdd.Checker.Tree.Case
