import Smdd.Definitions.Reduction
import Smdd.Proofs.Common.Schedules
import Smdd.Proofs.Hardness.Matchings
/-!
# The instance f(T)

It has m + k jobs. The machine of triplet (x, y, z) can run y from time 0, z from time 0 or 1, and
a dummy of x from time 0. So if it runs two jobs, they are y and z.
-/
namespace Smdd.Triplets
open List Counting
variable {T : Triplets} {s : Schedule} {a b : Placement}

theorem f_n : T.f.n = 2 * T.k + T.dummies.length := rfl

/-- Each x has t_x - 1 dummies. -/
theorem countP_dummies (x : Nat) :
    T.dummies.countP (· = x) = if x < T.k then T.uses (·.x) x - 1 else 0 := by
  unfold dummies
  induction T.k with
  | zero => rfl
  | succ k ih =>
    simp only [range_succ, flatMap_append, countP_append, ih, flatMap_singleton, countP_replicate]
    by_cases same : k = x
    · simp [same]
    · simp [same, show x < k + 1 ↔ x < k by omega]

/-- There are m - k dummies. -/
theorem length_dummies (valid : T.Valid) (covers : T.Covers (·.x)) :
    T.dummies.length + T.k = T.m := by
  have byType := sum_countP_key (l := T.dummies) (n := T.k) (·) (by simp +contextual [dummies])
  have : ((range T.k).map fun x => (T.dummies.countP (· = x) + 1 : Int)) =
      (range T.k).map fun x => (T.uses (·.x) x : Int) := map_congr_left fun x hx => by
    have := covers x (mem_range.1 hx)
    rw [countP_dummies, if_pos (mem_range.1 hx)]
    omega
  have := congrArg sum this
  rw [valid.sum_uses, sum_map_add, byType, sum_map_const, length_range] at this
  omega

/-- f(T) has m + k jobs. -/
theorem f_n_eq (valid : T.Valid) (covers : T.Covers (·.x)) : T.f.n = T.m + T.k := by
  have := length_dummies valid covers
  rw [f_n]
  omega

theorem f_valid (valid : T.Valid) : T.f.Valid :=
  ⟨valid.1, fun _ _ j _ => by simp only [f]; omega⟩

theorem f_value (s : Schedule) : value T.f s = s.length := by
  simp only [value, f, sum_map_const, Int.mul_one]

theorem f_completion (a : Placement) :
    a.completion T.f = a.start + if a.job < 2 * T.k then 1 else 2 := rfl

/-- The three ways to be on time: as the machine's y, as its z, or as a dummy of its x. -/
theorem f_onTime : OnTime T.f a ↔ a.machine < T.m ∧
    (a.job < T.k ∧ a.job = (T.get a.machine).y ∧ a.start = 0 ∨
     a.job < 2 * T.k ∧ a.job = T.k + (T.get a.machine).z ∧ (a.start = 0 ∨ a.start = 1) ∨
     2 * T.k ≤ a.job ∧ a.job < 2 * T.k + T.dummies.length ∧
       T.dummies.getD (a.job - 2 * T.k) 0 = (T.get a.machine).x ∧ a.start = 0) := by
  simp only [OnTime, f_completion]
  simp only [f, Instance.earliest, Option.mem_def, Option.some.injEq, exists_eq_left']
  grind

/-- Two jobs on one machine are its y and its z. -/
theorem jobs_of_same_machine (ha : OnTime T.f a) (hb : OnTime T.f b) (apart : Compatible T.f a b)
    (same : b.machine = a.machine) :
    a.job < 2 * T.k ∧ b.job < 2 * T.k ∧
      (a.job = (T.get a.machine).y ∧ b.job = T.k + (T.get a.machine).z ∨
       b.job = (T.get a.machine).y ∧ a.job = T.k + (T.get a.machine).z) := by
  simp only [f_onTime, Compatible, f_completion, same] at ha hb apart
  grind

/-- Machine `i` runs its y and its z, and no dummy. -/
structure RunsYZ (T : Triplets) (s : Schedule) (i : Nat) : Prop where
  y : ∃ a ∈ s, a.machine = i ∧ a.job = (T.get i).y
  z : ∃ a ∈ s, a.machine = i ∧ a.job = T.k + (T.get i).z
  no_dummy : ∀ a ∈ s, a.machine = i → a.job < 2 * T.k

/-- A machine runs at most one job, or exactly its y and its z. -/
theorem machine_cases (feasible : Feasible T.f s) (i : Nat) :
    s.countP (·.machine = i) ≤ 1 ∨ s.countP (·.machine = i) = 2 ∧ T.RunsYZ s i := by
  have apart := feasible.2.filter (·.machine = i)
  have mem : ∀ a, a ∈ s.filter (·.machine = i) ↔ a ∈ s ∧ a.machine = i := by simp
  rw [countP_eq_length_filter]
  generalize s.filter (·.machine = i) = here at *
  have pairs := apart.imp_of_mem fun {a b} ha hb apart => by
    obtain ⟨ha, onA⟩ := (mem a).1 ha
    obtain ⟨hb, onB⟩ := (mem b).1 hb
    have := jobs_of_same_machine (feasible.1 a ha) (feasible.1 b hb) apart (onB.trans onA.symm)
    rw [onA] at this
    exact And.intro apart.1 this
  match here with
  | [] | [_] => simp
  | [a, b] =>
    have := rel_of_pairwise_cons pairs (mem_singleton_self b)
    have ha := (mem a).1 (by simp)
    have hb := (mem b).1 (by simp)
    exact .inr ⟨rfl, by grind, by grind, fun c hc on => by have := (mem c).2 ⟨hc, on⟩; grind⟩
  | a :: b :: c :: _ =>
    have := rel_of_pairwise_cons pairs (a' := b) (by simp)
    have := rel_of_pairwise_cons pairs (a' := c) (by simp)
    have := rel_of_pairwise_cons pairs.of_cons (a' := c) (by simp)
    omega

end Smdd.Triplets
