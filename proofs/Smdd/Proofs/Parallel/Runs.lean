import Smdd.Proofs.Parallel.Loads
/-! # The shortest run of jobs that reaches a given length, and by how much it overshoots -/
namespace Smdd.Parallel
variable {I : Instance} {jobs : List Nat} {wanted longest : Nat}

/-- A queue that is long enough has a shortest beginning that is. -/
theorem exists_shortest_prefix (pos : 0 < wanted) (enough : wanted ≤ total I jobs) :
    ∃ run, run <+: jobs ∧ wanted ≤ total I run ∧ total I run.dropLast < wanted := by
  induction jobs using snoc_induction with
  | nil => exact absurd enough (Nat.not_le.2 pos)
  | snoc jobs j ih =>
    by_cases without : wanted ≤ total I jobs
    · exact (ih without).imp fun _ h => ⟨h.1.trans (List.prefix_append ..), h.2⟩
    · exact ⟨_, List.prefix_rfl, enough, by simpa using without⟩

/-- A queue that is long enough has a shortest ending that is. -/
theorem exists_shortest_suffix (pos : 0 < wanted) (enough : wanted ≤ total I jobs) :
    ∃ run, run <:+ jobs ∧ wanted ≤ total I run ∧ total I run.tail < wanted := by
  induction jobs with
  | nil => exact absurd enough (Nat.not_le.2 pos)
  | cons j jobs ih =>
    by_cases without : wanted ≤ total I jobs
    · exact (ih without).imp fun _ h => ⟨h.1.trans (List.suffix_cons ..), h.2⟩
    · exact ⟨_, List.suffix_rfl, enough, Nat.not_le.1 without⟩

theorem total_le_tail (short : ∀ j ∈ jobs, I.p j ≤ longest) :
    total I jobs ≤ total I jobs.tail + longest := by
  cases jobs with
  | nil => exact Nat.zero_le _
  | cons j jobs => simpa [Nat.add_comm] using short j List.mem_cons_self

theorem total_le_dropLast (short : ∀ j ∈ jobs, I.p j ≤ longest) :
    total I jobs ≤ total I jobs.dropLast + longest := by
  cases jobs using snoc_induction with
  | nil => exact Nat.zero_le _
  | snoc jobs j => simpa using short j (by simp)

/-- From any time up to the end of a queue, the next boundary between jobs is near. -/
theorem exists_prefix_near (pos : 0 < longest) (short : ∀ j ∈ jobs, I.p j ≤ longest)
    (enough : wanted ≤ total I jobs) :
    ∃ run, run <+: jobs ∧ wanted ≤ total I run ∧ total I run < wanted + longest := by
  rcases Nat.eq_zero_or_pos wanted with rfl | some
  · exact ⟨[], List.nil_prefix, by simpa⟩
  · have ⟨run, start, reaches, shortest⟩ := exists_shortest_prefix some enough
    have := total_le_dropLast fun j hj => short j (start.subset hj)
    exact ⟨run, start, reaches, by omega⟩

/-- Of two beginnings of one queue, the one that takes longer extends the other. -/
theorem exists_block {first second : List Nat} (h₁ : first <+: jobs) (h₂ : second <+: jobs)
    (longer : total I first < total I second) : ∃ block, first ++ block = second :=
  (List.prefix_or_prefix_of_prefix h₁ h₂).resolve_right fun h =>
    Nat.not_le.2 longer (total_sublist h.sublist)

end Smdd.Parallel
