import Smdd.Checker.Tree.Proofs.Cases
import Smdd.Checker.Tree.Proofs.Groups
import Smdd.Proofs.Common.Schedules
import Smdd.Proofs.Common.Sorting
/-! # The root contains every feasible schedule, less the jobs that earn nothing -/
namespace Smdd.Checker.Tree
variable {input : Input} {s : Schedule}

def weightOf (I : Instance) (a : Placement) : Nat := (I.weight a.machine a.job).toNat

def slotOf (I : Instance) (worth : Nat → Nat) (a : Placement) : Slot :=
  ⟨a.job, a.machine, a.start.toNat, (I.length a.machine a.job).toNat, worth (weightOf I a)⟩

/-- A job that is on time and earns something has terms on its machine, and keeps to them. -/
theorem exists_terms {a : Placement} (valid : input.toInstance.Valid)
    (h : OnTime input.toInstance a) (earns : 0 < weightOf input.toInstance a) (worth : Nat → Nat)
    (g : Nat) : ∃ t, terms (input.job a.job) a.machine = some t ∧
      JobOption.Admits ⟨g, t.release, t.length, t.due, worth t.weight⟩
        (slotOf input.toInstance worth a) := by
  have length := h.length_pos valid
  have ⟨_, _, released, d, due, ends⟩ := h
  simp only [Instance.earliest, Placement.completion, Input.toInstance, weightOf,
    Option.mem_def] at length released due ends earns
  simp only [terms, due]
  refine ⟨_, if_pos (by omega), ?_, ?_, rfl, Nat.le_refl _⟩ <;>
    simp only [slotOf, Input.toInstance] <;> omega

theorem slots_ordered {I : Instance} (valid : I.Valid) (h : Feasible I s)
    (sorted : s.Pairwise (·.start ≤ ·.start)) (worth : Nat → Nat) :
    (s.map (slotOf I worth)).Pairwise Slot.Before := by
  refine List.pairwise_map.2 <| (sorted.and h.2).imp_of_mem fun {a b} ha hb ⟨le, apart⟩ =>
    ⟨apart.1, fun same => ?_⟩
  have := (h.1 a ha).start_nonneg
  have := (h.1 a ha).length_pos valid
  have := (h.1 b hb).length_pos valid
  have := apart.2 same
  simp only [slotOf, Placement.completion] at *
  omega

theorem root_contains (valid : input.toInstance.Valid) (h : Feasible input.toInstance s)
    (sorted : s.Pairwise (·.start ≤ ·.start)) (earns : ∀ a ∈ s, 0 < weightOf input.toInstance a)
    (worth : Nat → Nat) :
    (root input (groupsOf input) worth).Contains input.machines (groupAtRoot (groupsOf input))
      (s.map (slotOf input.toInstance worth)) :=
  have sizes := countP_le_groupSizes (fun i => (groupAtRoot_spec input i).1) input.machines
  { machine := List.forall_mem_map.2 fun a ha => (h.1 a ha).machine_lt
    ordered := slots_ordered valid h sorted worth
    sizes
    option := List.forall_mem_map.2 fun a ha => by
      have inside : a.job < input.jobs.size := (h.1 a ha).job_lt
      let g := groupAtRoot (groupsOf input) a.machine
      have ⟨t, offered, admits⟩ := exists_terms valid (h.1 a ha) (earns a ha) worth g
      have used : 0 < (groupSizes (groupsOf input) input.machines).getD g 0 := Nat.lt_of_lt_of_le
        (List.countP_pos_iff.2 ⟨_, List.mem_range.2 (h.1 a ha).machine_lt, by simp [g]⟩) (sizes g)
      refine ⟨_, ?_, rfl, admits⟩
      rw [Input.job, ← Array.getElem_eq_getD (h := inside),
        ← (groupAtRoot_spec input a.machine).2 _ (Array.getElem_mem _)] at offered
      rw [Case.job, ← Array.getElem_eq_getD (h := by simpa [root, slotOf] using inside)]
      simp only [root, slotOf, Array.getElem_map]
      refine List.mem_filterMap.2
        ⟨g, List.mem_filter.2 ⟨?_, decide_eq_true used⟩, by rw [offered]; rfl⟩
      exact List.mem_range.2
        (Decidable.byContradiction fun out => by simp [Array.getD, out] at used)
    required := fun j must => by
      by_cases inside : j < input.jobs.size <;> simp [root, Case.job, Array.getD, inside] at must
    fewest := Nat.zero_le _
    most := by rw [List.length_map]; exact h.length_le }

theorem worth_le_total {α : Type} {l : List α} {f : α → Nat} {worth : Nat → Nat} {weight : Nat}
    (zero : worth 0 = 0) (subadditive : ∀ x y z, x ≤ y + z → worth x ≤ worth y + worth z)
    (le : weight ≤ total f l) : worth weight ≤ total (fun a => worth (f a)) l := by
  induction l generalizing weight with
  | nil => simp [Nat.le_zero.1 le, zero]
  | cons a l ih =>
    rw [total_cons] at le ⊢
    exact Nat.le_trans (subadditive _ _ _ le) (Nat.add_le_add_left (ih (Nat.le_refl _)) _)

/-- `worth` may be any way to count weights by which no sum counts more than its terms. -/
theorem root_reaches (valid : input.toInstance.Valid) (h : Feasible input.toInstance s)
    {worth : Nat → Nat} (zero : worth 0 = 0)
    (subadditive : ∀ x y z, x ≤ y + z → worth x ≤ worth y + worth z) {weight : Nat}
    (le : weight ≤ value input.toInstance s) :
    (root input (groupsOf input) worth).Reaches (worth weight) := by
  let I := input.toInstance
  have same := sortBy_perm Placement.start s
  refine ⟨_, _, _, root_contains valid ((h.perm same).filter (0 < weightOf I ·))
    ((sortBy_sorted _ s).filter _) (by simp [I]) worth, ?_⟩
  rw [total_map, total_perm (same.filter _)]
  refine worth_le_total (f := weightOf I) zero subadditive (Int.ofNat_le.1 (Int.le_trans le ?_))
  rw [total_filter, cast_total]
  exact sum_map_le fun a _ => by split <;> simp_all [weightOf, I] <;> omega

end Smdd.Checker.Tree
