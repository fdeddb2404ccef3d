import Smdd.Proofs.Parallel.Loads
/-!
# How many load profiles keep a gap

Count the machines whose load is 1, 2, …, `gap` above the least. With the number of machines and the
total load, these counts determine the loads. Each is below the number of machines, and at most the
number of jobs. So they are the `gap` digits of a number in base min(m, n + 1).
-/
namespace Smdd.Parallel
variable {l l' : List Nat} {base gap : Nat}

/-- The number whose digits are `digit 0`, …, `digit (k - 1)`. -/
def ofDigits (base : Nat) (digit : Nat → Nat) : Nat → Nat
  | 0 => 0
  | k + 1 => base * ofDigits base digit k + digit k

theorem ofDigits_lt {digit : Nat → Nat} (small : ∀ z, digit z < base) (k : Nat) :
    ofDigits base digit k < base ^ k := by
  induction k with
  | zero => exact Nat.one_pos
  | succ k ih =>
    rw [Nat.pow_succ']
    exact Nat.lt_of_lt_of_le (Nat.add_lt_add_left (small k) _) (Nat.mul_le_mul_left base ih)

/-- A number determines its digits. -/
theorem digits_eq {digit digit' : Nat → Nat} {k : Nat} (small : ∀ z, digit z < base)
    (small' : ∀ z, digit' z < base) (same : ofDigits base digit k = ofDigits base digit' k) :
    ∀ z < k, digit z = digit' z := by
  induction k with
  | zero => nofun
  | succ k ih =>
    have last : digit k = digit' k := by
      simpa [ofDigits, Nat.mod_eq_of_lt, small, small'] using congrArg (· % base) same
    rw [ofDigits, ofDigits, last, Nat.add_right_cancel_iff] at same
    exact Nat.forall_lt_succ_right.2
      ⟨ih (Nat.eq_of_mul_eq_mul_left (Nat.zero_lt_of_lt (small 0)) same), last⟩

/-- The least load. -/
def least (l : List Nat) : Nat := l.min?.getD 0

theorem least_spec (nonempty : l ≠ []) : least l ∈ l ∧ ∀ x ∈ l, least l ≤ x :=
  List.min?_eq_some_iff.1 (by rw [least, List.min?_eq_some_min nonempty]; rfl)

/-- The loads, measured from the least. -/
def heights (l : List Nat) : List Nat := l.map (· - least l)

theorem map_heights (nonempty : l ≠ []) : (heights l).map (· + least l) = l := by
  rw [heights, List.map_map]
  exact (List.map_congr_left fun x hx => Nat.sub_add_cancel ((least_spec nonempty).2 x hx)).trans
    l.map_id

/-- How many machines are `z + 1` above the least load. -/
def machinesAbove (l : List Nat) (z : Nat) : Nat := (heights l).count (z + 1)

/-- Some machine has the least load, so not all are above it. -/
theorem machinesAbove_lt_length (nonempty : l ≠ []) (z : Nat) : machinesAbove l z < l.length := by
  rw [← l.length_map (· - least l)]
  refine Nat.lt_of_le_of_ne List.count_le_length fun all => ?_
  simpa using List.count_eq_length.1 all _ (List.mem_map_of_mem (least_spec nonempty).1)

/-- A machine that is above another has a job. -/
theorem machinesAbove_le_busy (z : Nat) : machinesAbove l z ≤ l.countP (0 < ·) := by
  rw [machinesAbove, heights, List.count, List.countP_map]
  exact List.countP_mono_left fun x _ => by simp; omega

theorem machinesAbove_eq_zero (nonempty : l ≠ []) (within : Within gap l) {z : Nat}
    (far : gap ≤ z) : machinesAbove l z = 0 := List.count_eq_zero.2 fun mem => by
  have ⟨x, hx, _⟩ := List.mem_map.1 mem
  have := within x hx _ (least_spec nonempty).1
  omega

/-- Two lists of one length that agree on how often each positive number occurs agree on 0 too. -/
theorem perm_of_count_succ (length : l.length = l'.length)
    (counts : ∀ z, l.count (z + 1) = l'.count (z + 1)) : l.Perm l' := by
  have positive : (l.filter (· != 0)).Perm (l'.filter (· != 0)) := List.perm_iff_count.2 fun
    | 0 => by rw [List.count_eq_zero.2 (by simp), List.count_eq_zero.2 (by simp)]
    | z + 1 => by rw [List.count_filter rfl, List.count_filter rfl, counts]
  have split (k : List Nat) : k.length = k.count 0 + (k.filter (· != 0)).length := by
    induction k <;> grind
  refine List.perm_iff_count.2 fun | z + 1 => counts z | 0 => ?_
  rw [split l, split l', positive.length_eq] at length
  omega

/-- The counts give the loads up to a common shift, and the total gives the shift. -/
theorem perm_of_machinesAbove (nonempty : l ≠ []) (nonempty' : l' ≠ [])
    (length : l.length = l'.length) (sum : l.sum = l'.sum)
    (counts : ∀ z, machinesAbove l z = machinesAbove l' z) : l.Perm l' := by
  have same : (heights l).Perm (heights l') := perm_of_count_succ (by simpa [heights]) counts
  have raised (k : List Nat) (c : Nat) : (k.map (· + c)).sum = k.sum + k.length * c := by
    induction k <;> grind
  rw [← map_heights nonempty, ← map_heights nonempty'] at sum ⊢
  rw [raised, raised, same.sum_nat, same.length_eq, Nat.add_left_cancel_iff] at sum
  rw [Nat.eq_of_mul_eq_mul_left (by simpa [heights] using List.length_pos_iff.2 nonempty') sum]
  exact same.map _

/-- No more machines are busy than there are jobs. -/
theorem busy_le {I : Instance} {a : Nat → Nat} {jobs : List Nat}
    (machines : ∀ j ∈ jobs, a j < I.m) : (loads I a jobs).countP (0 < ·) ≤ jobs.length := by
  induction jobs using snoc_induction with
  | nil => simp [loads_nil]
  | snoc jobs j ih =>
    have ⟨earlier, last⟩ := List.forall_mem_append.1 machines
    have ⟨rest, before, after⟩ := loads_snoc (jobs := jobs) (last j List.mem_cons_self)
    have := before.countP_eq _ ▸ ih earlier
    rw [after.countP_eq, List.length_append]
    rw [List.countP_cons] at this ⊢
    split <;> simp <;> omega

/-- Sorted lists of `m` loads with one sum, within `gap` and with at most `n` of them positive. -/
theorem length_profiles_le {profiles : List (List Nat)} {m n sum : Nat} (pos : 0 < m)
    (distinct : profiles.Nodup)
    (h : ∀ l ∈ profiles, l.length = m ∧ l.sum = sum ∧ Within gap l ∧ l.countP (0 < ·) ≤ n ∧
      l.Pairwise (· ≤ ·)) : profiles.length ≤ min m (n + 1) ^ gap := by
  have nonempty : ∀ l ∈ profiles, l ≠ [] := fun l hl => List.length_pos_iff.1 ((h l hl).1 ▸ pos)
  have small : ∀ l ∈ profiles, ∀ z, machinesAbove l z < min m (n + 1) := fun l hl z => by
    have ⟨_, _, _, _, _⟩ := h l hl
    have := machinesAbove_lt_length (nonempty l hl) z
    have := machinesAbove_le_busy (l := l) z
    omega
  refine length_le_of_codes distinct (fun l => ofDigits (min m (n + 1)) (machinesAbove l) gap)
    (fun l hl => ofDigits_lt (small l hl) gap) fun l hl l' hl' same => ?_
  have ⟨_, _, within, _, sorted⟩ := h l hl
  have ⟨_, _, within', _, sorted'⟩ := h l' hl'
  refine List.Perm.eq_of_pairwise (fun _ _ _ _ => Nat.le_antisymm) sorted sorted' <|
    perm_of_machinesAbove (nonempty l hl) (nonempty l' hl') (by omega) (by omega) fun z => ?_
  rcases Nat.lt_or_ge z gap with near | far
  · exact digits_eq (small l hl) (small l' hl') same z near
  · rw [machinesAbove_eq_zero (nonempty l hl) within far,
      machinesAbove_eq_zero (nonempty l' hl') within' far]

end Smdd.Parallel
