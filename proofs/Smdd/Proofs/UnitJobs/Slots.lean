import Smdd.Definitions.UnitJobs
import Smdd.Proofs.Common.Sorting
import Smdd.Proofs.UnitJobs.MoveEarlier
/-!
# A compact schedule uses only the repaired slots

Take a used slot `x`, and let the run of busy slots that holds it begin at time `u`. The slot before
the run is free, so the `x - u` jobs up to `x` were all released at `u` or later. A machine that
runs every job in order of release cannot finish that many before `x`, so it fills slot `x` too.
-/
namespace Smdd.UnitJobs
variable {I : Instance} {s : Schedule} {a : Placement} {i : Nat} {t u x : Int} {releases : List Int}

@[simp] theorem length_slotsAfter : (slotsAfter t releases).length = releases.length := by
  induction releases generalizing t with
  | nil => rfl
  | cons r releases ih => simp [slotsAfter, ih]

theorem lt_of_mem_slotsAfter (h : x ∈ slotsAfter t releases) : t < x := by
  induction releases generalizing t with
  | nil => cases h
  | cons r releases ih =>
    rcases List.mem_cons.1 h with rfl | h
    · omega
    · have := ih h; omega

/-- If every job is released by `t`, the slots follow `t` without a break. -/
theorem le_of_mem_slotsAfter (released : ∀ r ∈ releases, r ≤ t) (h : x ∈ slotsAfter t releases) :
    x ≤ t + releases.length := by
  induction releases generalizing t with
  | nil => cases h
  | cons r releases ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 released
    rw [List.length_cons]
    rcases List.mem_cons.1 h with rfl | h
    · omega
    · have := ih (fun r hr => by have := rest r hr; omega) h; omega

/-- Slot `x` is filled if the jobs released from `u` on keep the machine busy until then. -/
theorem mem_slotsAfter (sorted : releases.Pairwise (· ≤ ·)) (lt : max u t < x)
    (enough : x - max u t ≤ releases.countP fun r => u ≤ r ∧ r < x) :
    x ∈ slotsAfter t releases := by
  induction releases generalizing t with
  | nil => simp at enough; omega
  | cons r releases ih =>
    have ⟨least, sorted⟩ := List.pairwise_cons.1 sorted
    have early : r < x := by
      obtain ⟨q, hq, within⟩ := List.countP_pos_iff.1 (Int.natCast_pos.1 (Int.lt_of_lt_of_le
        (Int.sub_pos_of_lt lt) enough))
      have := of_decide_eq_true within
      rcases List.mem_cons.1 hq with rfl | hq
      · omega
      · have := least q hq; omega
    by_cases here : x = max t r + 1
    · exact here ▸ List.mem_cons_self
    · refine .tail _ (ih sorted (by omega) ?_)
      simp only [List.countP_cons, decide_eq_true_eq] at enough
      split at enough <;> omega

/-- A busy slot lies in a run of busy slots that follows a free one. -/
theorem Slotted.busy_run (h : Slotted I s) (busy : Busy s i t) :
    ∃ u ≤ t, ¬ Busy s i (u - 1) ∧ ∀ v, u ≤ v → v ≤ t → Busy s i v := by
  induction size : t.toNat using Nat.strongRecOn generalizing t with
  | ind _ ih =>
    by_cases before : Busy s i (t - 1)
    · have : 0 ≤ t - 1 := have ⟨_, hb, _, start⟩ := before; start ▸ h.start_nonneg hb
      obtain ⟨u, le, free, run⟩ := ih _ (by omega) before rfl
      refine ⟨u, by omega, free, fun v lo hi => ?_⟩
      by_cases last : v = t
      · exact last ▸ busy
      · exact run v lo (by omega)
    · exact ⟨t, Int.le_refl _, before, fun v lo hi => Int.le_antisymm lo hi ▸ busy⟩

/-- The jobs of a run of busy slots after a free one are all released within it. -/
theorem Compact.released_in_run (compact : Compact I s) (h : Slotted I s)
    (free : ¬ Busy s i (u - 1)) (run : ∀ v, u ≤ v → v < x → Busy s i v) :
    x - u ≤ ((List.range I.n).map (I.earliest i)).countP fun r => u ≤ r ∧ r < x := by
  let block := s.filter fun b => b.machine = i ∧ u ≤ b.start ∧ b.start < x
  have mem : ∀ b, b ∈ block ↔ b ∈ s ∧ b.machine = i ∧ u ≤ b.start ∧ b.start < x := by simp [block]
  have times : ((List.range (x - u).toNat).map fun (k : Nat) => u + k) ⊆ block.map (·.start) := by
    refine List.forall_mem_map.2 fun k hk => ?_
    rw [List.mem_range] at hk
    obtain ⟨b, hb, on, start⟩ := run (u + k) (by omega) (by omega)
    exact List.mem_map.2 ⟨b, (mem b).2 ⟨hb, on, by omega, by omega⟩, start⟩
  have jobs : block.map (·.job) ⊆
      (List.range I.n).filter fun j => u ≤ I.earliest i j ∧ I.earliest i j < x := by
    refine List.forall_mem_map.2 fun b inside => ?_
    obtain ⟨hb, rfl, lo, hi⟩ := (mem b).1 inside
    have ⟨known, _, released⟩ := h.1 b hb
    have : ¬ I.earliest b.machine b.job ≤ u - 1 := fun le => free (compact b hb _ le (by omega))
    exact List.mem_filter.2 ⟨List.mem_range.2 known, decide_eq_true (by omega)⟩
  have many := List.Nodup.length_le_of_subset
    (List.pairwise_map.2 (List.nodup_range.imp (by omega))) times
  have few := List.Nodup.length_le_of_subset (List.pairwise_map.2 ((h.2.filter _).imp (·.1))) jobs
  rw [List.countP_map, List.countP_eq_length_filter]
  simp only [List.length_map, List.length_range, Function.comp_def, block] at many few ⊢
  omega

theorem Compact.mem_repairedSlots (compact : Compact I s) (h : Slotted I s) (ha : a ∈ s) :
    a.start + 1 ∈ repairedSlots I a.machine := by
  obtain ⟨u, le, free, run⟩ := h.busy_run ⟨a, ha, rfl, rfl⟩
  have enough :=
    compact.released_in_run (x := a.start + 1) h free fun v lo hi => run v lo (by omega)
  have := h.start_nonneg ha
  refine mem_slotsAfter (u := u) (sortBy_sorted id _) (by omega) ?_
  rw [(sortBy_perm id _).countP_eq]
  omega

/-- Unit jobs can move into the repaired slots, each on its own machine, and none later. -/
theorem Slotted.into_repairedSlots (h : Slotted I s) :
    ∃ move, MovesEarlier move ∧ Slotted I (s.map move) ∧
      ∀ a ∈ s.map move, a.start + 1 ∈ repairedSlots I a.machine :=
  have ⟨move, earlier, slotted, compact⟩ := h.exists_compact
  ⟨move, earlier, slotted, fun _ => compact.mem_repairedSlots slotted⟩

end Smdd.UnitJobs
