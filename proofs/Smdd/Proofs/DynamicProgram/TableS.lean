import Smdd.Proofs.DynamicProgram.Table
/-!
# The six transitions of table S are exact

A state says how many machines have each load. Each transition lowers that number by one at the load
where the job starts and raises it where the job ends. A job that has no transition would end more
than 2 above another machine.
-/
namespace Smdd.Parallel
variable {s t next : Profile} {l rest : List Nat} {m p d start : Nat}

/-- How many machines have load `v`, according to the state. -/
def Profile.machinesAt (s : Profile) (v : Nat) : Nat :=
  if v = s.L then s.x0 else if v + 1 = s.L then s.x1 else if v + 2 = s.L then s.x2 else 0

/-- Some machine has load L, and none has a negative load. -/
def Profile.Proper (s : Profile) : Prop := 0 < s.x0 ∧ (s.L < 1 → s.x1 = 0) ∧ (s.L < 2 → s.x2 = 0)

theorem countP_add_eq (l : List Nat) (z L : Nat) :
    l.countP (· + z = L) = if z ≤ L then l.count (L - z) else 0 := by
  split
  · exact List.countP_congr fun x _ => by simp; omega
  · exact List.countP_eq_zero.2 fun x _ => by simp; omega

/-- A state describes the loads when it gives the number of machines at every load. -/
theorem Profile.describes_iff : s.Describes l ↔ s.Proper ∧ ∀ v, l.count v = s.machinesAt v := by
  have top : l.countP (· = s.L) = l.count s.L := countP_add_eq l 0 s.L
  simp only [Describes, Proper, machinesAt, top, countP_add_eq, ← List.count_pos_iff]
  generalize hcount : (fun v => l.count v) = counts
  simp only [show ∀ v, l.count v = counts v from congrFun hcount]
  clear top hcount
  constructor
  · intro ⟨_, range, _⟩
    exact ⟨by grind, fun v => by have := range v; grind⟩
  · intro ⟨_, h⟩
    exact ⟨by omega, fun v => by rw [h]; grind, by simp [h], by rw [h]; grind, by rw [h]; grind⟩

/-- Loads have one state. -/
theorem Profile.Describes.unique (hs : s.Describes l) (ht : t.Describes l) : s = t := by
  have top {u : Profile} (h : u.Describes l) : u.L ∈ l :=
    have ⟨_, mem, at_top⟩ := List.countP_pos_iff.1 (h.2.2.1 ▸ h.1)
    of_decide_eq_true at_top ▸ mem
  have same := Nat.le_antisymm (ht.2.1 _ (top hs)).1 (hs.2.1 _ (top ht)).1
  obtain ⟨L, _, _, _⟩ := s
  obtain ⟨_, _, _, _⟩ := t
  obtain rfl : L = _ := same
  simp only [Profile.mk.injEq, true_and]
  exact ⟨hs.2.2.1.symm.trans ht.2.2.1, hs.2.2.2.1.symm.trans ht.2.2.2.1,
    hs.2.2.2.2.symm.trans ht.2.2.2.2⟩

/-- Each transition is on time, and moves one machine from load `start` to load `start + p`. -/
theorem tableS_move (length : p = 1 ∨ p = 2) (proper : s.Proper) (due : s.L ≤ d)
    (move : (start, next) ∈ (tableS m).moves p d s) :
    0 < s.machinesAt start ∧ start + p ≤ d ∧ next.Proper ∧ ∀ v,
      next.machinesAt v + (if start = v then 1 else 0) =
        s.machinesAt v + if start + p = v then 1 else 0 := by
  obtain ⟨L, x0, x1, x2⟩ := s
  rcases length with rfl | rfl <;> simp [tableS] at move <;>
    rcases move with ⟨_, at_start, rfl⟩ | ⟨_, at_start, rfl⟩ | ⟨_, at_start, rfl⟩ <;>
    simp only [Profile.Proper, Profile.machinesAt] at proper due ⊢ <;>
    exact ⟨by grind, by omega, by grind, fun v => by grind (splits := 30)⟩

/-- A job that is on time has a transition, unless it would end more than 2 above a machine. -/
theorem tableS_has_move (length : p = 1 ∨ p = 2) (free : 0 < s.machinesAt start)
    (due : start + p ≤ d) (gap1 : 0 < s.x1 → start + p ≤ s.L + 1)
    (gap2 : 0 < s.x2 → start + p ≤ s.L) : ∃ next, (start, next) ∈ (tableS m).moves p d s := by
  obtain ⟨L, x0, x1, x2⟩ := s
  simp only [Profile.machinesAt] at free gap1 gap2
  rcases length with rfl | rfl <;> simp [tableS, exists_or] <;> grind

theorem tableS_exact (pos : 0 < m) : (tableS m).Exact Profile.Describes m 2 [1, 2] where
  initial := by simp [Profile.Describes, tableS, pos, List.countP_replicate]
  perm h same := by simpa only [Profile.Describes, same.countP_eq, same.mem_iff] using h
  within h x hx y hy := Nat.le_trans (h.2.1 x hx).1 (h.2.1 y hy).2
  sound := by
    intro p d s l start next length describes due move
    have ⟨proper, counts⟩ := Profile.describes_iff.1 describes
    have top : s.L ∈ l := List.count_pos_iff.1 (by simp [counts, Profile.machinesAt, proper.1])
    have ⟨free, onTime, proper', moved⟩ :=
      tableS_move (by simpa using length) proper (due _ top) move
    refine ⟨List.count_pos_iff.1 (counts _ ▸ free), onTime, fun rest split => ?_⟩
    refine Profile.describes_iff.2 ⟨proper', fun v => ?_⟩
    have moved := moved v
    rw [← counts, split.count_eq] at moved
    simp only [List.count_cons, beq_iff_eq] at moved ⊢
    omega
  complete := by
    intro p d s start rest length describes due within
    have length : p = 1 ∨ p = 2 := by simpa using length
    have ⟨_, counts⟩ := Profile.describes_iff.1 describes
    -- The job ends at most 2 above each of the old loads.
    have close (z : Nat) (some : 0 < (start :: rest).countP (· + z = s.L)) :
        start + p + z ≤ s.L + 2 := by
      have ⟨x, hx, at_level⟩ := List.countP_pos_iff.1 some
      have := of_decide_eq_true at_level
      rcases List.mem_cons.1 hx with rfl | hx
      · omega
      · have := within _ List.mem_cons_self x (.tail _ hx)
        omega
    exact tableS_has_move length (by simp [← counts]) due
      (fun some => Nat.le_of_succ_le_succ (close 1 (describes.2.2.2.1 ▸ some)))
      (fun some => Nat.le_of_add_le_add_right (close 2 (describes.2.2.2.2 ▸ some)))

end Smdd.Parallel
