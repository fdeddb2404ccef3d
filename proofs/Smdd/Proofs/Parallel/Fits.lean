import Smdd.Proofs.Parallel.Loads
/-!
# Being on time, in terms of queues

The arguments of Section 5 cut the queue of a machine into pieces and move them. So they use a form
of feasibility that speaks of queues alone. `Feasibility.lean` ties it to schedules.
-/
namespace Smdd.Parallel
variable {I : Instance} {a b : Nat → Nat} {jobs more : List Nat} {i j t u : Nat}

/-- The jobs are all on time if they run back to back from time `t`. -/
def OnTimeFrom (I : Instance) : Nat → List Nat → Prop
  | _, [] => True
  | t, j :: jobs => t + I.p j ≤ I.d j ∧ OnTimeFrom I (t + I.p j) jobs

theorem onTimeFrom_append : OnTimeFrom I t (jobs ++ more) ↔
    OnTimeFrom I t jobs ∧ OnTimeFrom I (t + total I jobs) more := by
  induction jobs generalizing t <;> simp [OnTimeFrom, Nat.add_assoc, and_assoc, *]

/-- Starting earlier does no harm. -/
theorem OnTimeFrom.earlier (h : OnTimeFrom I t jobs) (le : u ≤ t) : OnTimeFrom I u jobs := by
  induction jobs generalizing t u with
  | nil => trivial
  | cons j jobs ih => exact ⟨by have := h.1; omega, ih h.2 (by omega)⟩

/-- Leaving jobs out does no harm. -/
theorem OnTimeFrom.sublist (h : OnTimeFrom I t jobs) (part : more.Sublist jobs) :
    OnTimeFrom I t more := by
  induction part generalizing t with
  | slnil => trivial
  | cons j _ ih => exact (ih h.2).earlier (Nat.le_add_right ..)
  | cons_cons j _ ih => exact ⟨h.1, ih h.2⟩

/-- Jobs are on time if none is due before the last one ends. -/
theorem onTimeFrom_of_due (due : ∀ j ∈ jobs, u ≤ I.d j) (ends : t + total I jobs ≤ u) :
    OnTimeFrom I t jobs := by
  induction jobs generalizing t with
  | nil => trivial
  | cons j jobs ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 due
    rw [total_cons] at ends
    exact ⟨by omega, ih rest (by omega)⟩

/-- Jobs that are on time and all due by `u` have ended by then. -/
theorem OnTimeFrom.total_le (h : OnTimeFrom I t jobs) (due : ∀ j ∈ jobs, I.d j ≤ u) (le : t ≤ u) :
    t + total I jobs ≤ u := by
  induction jobs generalizing t with
  | nil => exact le
  | cons j jobs ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 due
    exact Nat.add_assoc .. ▸ ih h.2 rest (Nat.le_trans h.1 first)

/-- Every job goes to a machine that exists, and every machine's queue is on time. -/
structure Fits (I : Instance) (a : Nat → Nat) (jobs : List Nat) : Prop where
  machine_lt : ∀ j ∈ jobs, a j < I.m
  onTime : ∀ i, OnTimeFrom I 0 (queue a jobs i)

theorem Fits.nil : Fits I a [] := ⟨nofun, fun _ => trivial⟩

theorem Fits.left (h : Fits I a (jobs ++ more)) : Fits I a jobs :=
  ⟨fun j hj => h.machine_lt j (List.mem_append_left _ hj),
    fun i => (h.onTime i).sublist (by simp)⟩

/-- The later jobs of a machine are on time from its load so far. -/
theorem Fits.right (h : Fits I a (jobs ++ more)) (i : Nat) :
    OnTimeFrom I (load I a jobs i) (queue a more i) := by
  have := h.onTime i
  rw [queue_append, onTimeFrom_append, Nat.zero_add] at this
  exact this.2

/-- Jobs fit one by one: each must end on time on its machine. -/
theorem fits_snoc : Fits I a (jobs ++ [j]) ↔
    Fits I a jobs ∧ a j < I.m ∧ load I a jobs (a j) + I.p j ≤ I.d j := by
  constructor
  · intro h
    exact ⟨h.left, h.machine_lt j (by simp), by simpa [queue_cons, OnTimeFrom] using h.right (a j)⟩
  · intro ⟨earlier, machine, due⟩
    refine ⟨List.forall_mem_append.2 ⟨earlier.machine_lt, by simpa⟩, fun i => ?_⟩
    rw [queue_append, onTimeFrom_append, Nat.zero_add, queue_cons]
    refine ⟨earlier.onTime i, ?_⟩
    split
    next on => exact ⟨on ▸ due, trivial⟩
    · trivial

theorem Fits.congr (h : Fits I a jobs) (agree : ∀ j ∈ jobs, b j = a j) : Fits I b jobs :=
  ⟨fun j hj => agree j hj ▸ h.machine_lt j hj, queue_congr agree ▸ h.onTime⟩

/-- Distinct jobs of an instance with identical machines, in EDD order. -/
structure EddList (I : Instance) (jobs : List Nat) : Prop where
  identical : I.Identical
  distinct : jobs.Nodup
  known : ∀ j ∈ jobs, j < I.n
  sorted : InEddOrder I 0 jobs

theorem EddList.sublist (h : EddList I jobs) (part : more.Sublist jobs) : EddList I more :=
  ⟨h.identical, h.distinct.sublist part, fun j hj => h.known j (part.subset hj),
    List.Pairwise.sublist part h.sorted⟩

theorem EddList.left (h : EddList I (jobs ++ more)) : EddList I jobs := h.sublist (by simp)

theorem EddList.due_sorted (h : EddList I jobs) : jobs.Pairwise (I.d · ≤ I.d ·) :=
  List.Pairwise.imp Int.toNat_le_toNat h.sorted

theorem EddList.due_le {k : Nat} (h : EddList I (jobs ++ more)) (hj : j ∈ jobs) (hk : k ∈ more) :
    I.d j ≤ I.d k := (List.pairwise_append.1 h.due_sorted).2.2 j hj k hk

theorem IsEddOrder.eddList (h : IsEddOrder I jobs) (identical : I.Identical) : EddList I jobs :=
  ⟨identical, h.1.nodup_iff.2 List.nodup_range, fun _ hj => List.mem_range.1 (h.1.subset hj), h.2⟩

/-- The reason for EDD order: no job is due before a load that earlier jobs have reached. -/
theorem Fits.load_le_due (h : Fits I a jobs) (edd : EddList I (jobs ++ more)) (i : Nat)
    (hj : j ∈ more) : load I a jobs i ≤ I.d j :=
  Nat.zero_add (load I a jobs i) ▸
    (h.onTime i).total_le (fun _ hk => edd.due_le (mem_queue.1 hk).1 hj) (Nat.zero_le _)

end Smdd.Parallel
