import Smdd.Proofs.Parallel.Loads
/-!
# Subsets of total length lcm(P)

If jobs with lengths in P take lcm(P) |P| in all, those of some one length take at least lcm(P).
That length divides lcm(P), so some of them take exactly lcm(P).
-/
namespace Smdd.Parallel
variable {I : Instance} {P jobs : List Nat}

theorem dvd_lcmOf {p : Nat} (h : p ∈ P) : p ∣ lcmOf P := by
  induction P with
  | nil => cases h
  | cons q P ih =>
    rcases List.mem_cons.1 h with rfl | h
    · exact Nat.dvd_lcm_left ..
    · exact Nat.dvd_trans (ih h) (Nat.dvd_lcm_right ..)

theorem lcmOf_pos (pos : ∀ p ∈ P, 0 < p) : 0 < lcmOf P := by
  induction P with
  | nil => exact Nat.one_pos
  | cons q P ih => exact Nat.lcm_pos (pos q List.mem_cons_self) (ih (List.forall_mem_cons.1 pos).2)

/-- No job is longer than lcm(P). -/
theorem p_le_lcmOf (lengths : I.LengthsIn P) {j : Nat} (known : j < I.n) : I.p j ≤ lcmOf P :=
  Nat.le_of_dvd (lcmOf_pos lengths.1) (dvd_lcmOf (lengths.2 j known))

/-- Enough jobs of one length make up any multiple of it. -/
theorem exists_sublist_of_alike {p size : Nat} (alike : ∀ j ∈ jobs, I.p j = p) (divides : p ∣ size)
    (enough : size ≤ total I jobs) :
    ∃ part : List Nat, part.Sublist jobs ∧ total I part = size := by
  refine ⟨jobs.take (size / p), List.take_sublist .., ?_⟩
  rw [total_of_length alike, Nat.mul_comm] at enough
  rw [total_of_length fun j hj => alike j (List.mem_of_mem_take hj),
    List.length_take_of_le (Nat.div_le_of_le_mul enough), Nat.div_mul_cancel divides]

/-- The pigeonhole step, one length at a time, for any common multiple `size` of the lengths. -/
theorem exists_sublist_of_total {size : Nat} (lengths : ∀ j ∈ jobs, I.p j ∈ P)
    (divides : ∀ p ∈ P, p ∣ size) (pos : 0 < total I jobs)
    (enough : size * P.length ≤ total I jobs) :
    ∃ part : List Nat, part.Sublist jobs ∧ total I part = size := by
  induction P generalizing jobs with
  | nil =>
    obtain rfl : jobs = [] := List.eq_nil_iff_forall_not_mem.2 fun j hj => nomatch lengths j hj
    cases pos
  | cons p P ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.1 divides
    have split := total_filter_add (I := I) (jobs := jobs) (I.p · = p)
    rw [List.length_cons, Nat.mul_succ] at enough
    by_cases many : size ≤ total I (jobs.filter (I.p · = p))
    · have ⟨part, sublist, exact⟩ := exists_sublist_of_alike (by simp) first many
      exact ⟨part, sublist.trans List.filter_sublist, exact⟩
    · have ⟨part, sublist, exact⟩ := ih (jobs := jobs.filter fun j => !decide (I.p j = p))
        (fun j hj => by
          have ⟨mem, other⟩ := List.mem_filter.1 hj
          exact (List.mem_cons.1 (lengths j mem)).resolve_left (by simpa using other))
        others (by omega) (by omega)
      exact ⟨part, sublist.trans List.filter_sublist, exact⟩

end Smdd.Parallel
