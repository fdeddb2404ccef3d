import Smdd.Definitions.Half
import Smdd.Proofs.Common.BruteForce
/-!
# A machine's best choice

It is an optimal schedule of the instance in which the other machines are barred and the weights are
the gains. So it exists, and the algorithm always has a result.
-/
namespace Smdd.Half
variable {I : Instance} {s t : Schedule} {i : Nat}

/-- The problem that machine `i` solves when the schedule so far is `s`. -/
def alone (I : Instance) (i : Nat) (s : Schedule) : Instance :=
  { I with
    due := fun k j => if k = i then I.due k j else none
    weight := fun k j => I.weight k j - earned I s j }

theorem feasible_alone : Feasible (alone I i s) t ↔ IsChoice I i t := by
  have onTime (a : Placement) : OnTime (alone I i s) a ↔ OnTime I a ∧ a.machine = i := by
    by_cases on : a.machine = i <;>
      simp [OnTime, alone, Instance.earliest, Placement.completion, on]
  simp only [IsChoice, Feasible, onTime]
  exact ⟨fun ⟨each, apart⟩ => ⟨⟨fun a ha => (each a ha).1, apart⟩, fun a ha => (each a ha).2⟩,
    fun ⟨⟨each, apart⟩, on⟩ => ⟨fun a ha => ⟨each a ha, on a ha⟩, apart⟩⟩

theorem Reaches.choose_optimal (reached : Reaches I i s) (optimal : Optimal (alone I i s) t) :
    Reaches I (i + 1) (takeOver s t) :=
  reached.choose (feasible_alone.1 optimal.1) fun _ choice => optimal.2 _ (feasible_alone.2 choice)

theorem exists_reaches (I : Instance) : ∀ i, ∃ s, Reaches I i s
  | 0 => ⟨[], .start⟩
  | i + 1 =>
    have ⟨s, reached⟩ := exists_reaches I i
    have ⟨_, optimal⟩ := exists_optimal (alone I i s)
    ⟨_, reached.choose_optimal optimal⟩

/-- A best choice has no job of negative gain, since it could be left out. -/
theorem earned_le_of_best (choice : IsChoice I i t)
    (best : ∀ t', IsChoice I i t' → gain I s t' ≤ gain I s t) :
    ∀ b ∈ t, earned I s b.job ≤ I.weight b.machine b.job := fun b hb => by
  have without := best (t.erase b)
    ⟨choice.1.sublist List.erase_sublist, fun a ha => choice.2 a (List.mem_of_mem_erase ha)⟩
  rw [gain, gain, sum_map_perm _ (List.perm_cons_erase hb), List.map_cons, List.sum_cons] at without
  omega

end Smdd.Half
