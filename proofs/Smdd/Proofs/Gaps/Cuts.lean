import Smdd.Proofs.Parallel.Lists
/-!
# Two ways to cut a long window into short pieces

Let `X` and `Y` each cut the window from `lo` to `hi` into pieces of at most `L`, where the window
is longer than L (L - 1). Then they share a cut, or each has a block of pieces of one same length.

Walk through the first `L` cuts of `Y`, and measure from each to the next cut of `X`. A distance of
0 is a shared cut. Otherwise there are `L` distances between 1 and L - 1, so two are equal, and the
blocks between them have the same length.
-/
namespace Smdd.Parallel
variable {L : Nat} {X Y : Int → Prop} {lo hi : Int}

/-- Any `L` consecutive points of the window hold a cut. -/
def Dense (L : Nat) (X : Int → Prop) (lo hi : Int) : Prop :=
  ∀ t, lo ≤ t → t + L ≤ hi + 1 → ∃ x, X x ∧ t ≤ x ∧ x < t + L

/-- The cuts agree somewhere in the window. The block of `X` starts strictly after `lo`, and that of
`Y` ends strictly before `hi`. -/
inductive Meet (X Y : Int → Prop) (lo hi : Int) : Prop
  | shared (t : Int) : X t → Y t → lo < t ∧ t < hi → Meet X Y lo hi
  | blocks (x x' y y' : Int) : X x → X x' → Y y → Y y' →
    lo < x ∧ x < x' ∧ x' ≤ hi ∧ lo ≤ y ∧ y' < hi ∧ x' - x = y' - y → Meet X Y lo hi

/-- Reversing time keeps the cuts dense. -/
theorem Dense.mirror (h : Dense L X lo hi) : Dense L (fun t => X (-t)) (-hi) (-lo) := fun t _ _ =>
  have ⟨x, cut, _⟩ := h (-t - L + 1) (by omega) (by omega)
  ⟨-x, by simpa, by omega⟩

theorem Meet.of_mirror (h : Meet (fun t => Y (-t)) (fun t => X (-t)) (-hi) (-lo)) :
    Meet X Y lo hi := by
  cases h with
  | shared t hy hx _ => exact .shared (-t) hx hy (by omega)
  | blocks y y' x x' hy hy' hx hx' _ => exact .blocks _ _ _ _ hx' hx hy' hy (by omega)

/-- From any point of the window, the next cut is less than `L` away. -/
theorem Dense.next (h : Dense L X lo hi) (last : X hi) {t : Int} (inside : lo ≤ t ∧ t ≤ hi) :
    ∃ x, X x ∧ t ≤ x ∧ x < t + L ∧ x ≤ hi := by
  by_cases room : t + L ≤ hi + 1
  · exact (h t inside.1 room).imp fun x ⟨cut, _⟩ => ⟨cut, by omega⟩
  · exact ⟨hi, last, by omega⟩

/-- The walk, if the first distance, which is measured from `lo`, is below `L` too. -/
theorem meet_of_early_cut {first : Int} (denseX : Dense L X lo hi) (denseY : Dense L Y lo hi)
    (endX : X hi) (startY : Y lo) (wide : lo + (L * (L - 1) : Nat) < hi) (cut : X first)
    (early : lo < first ∧ first < lo + L) : Meet X Y lo hi := by
  refine Classical.byContradiction fun never => ?_
  -- After `steps` steps we stand at `y`, and have seen `steps + 1` different distances.
  have walk : ∀ steps ≤ L - 1, ∃ (seen : List Int) (y : Int),
      seen.Nodup ∧ seen.length = steps + 1 ∧ lo ≤ y ∧ y ≤ lo + (L * steps : Nat) ∧
      ∀ r ∈ seen, ∃ z, Y z ∧ X (z + r) ∧ 0 < r ∧ r < L ∧ lo ≤ z ∧ z ≤ y := by
    intro steps few
    induction steps with
    | zero =>
      refine ⟨[first - lo], lo, by simp, rfl, by omega, by omega, List.forall_mem_singleton.2 ?_⟩
      exact ⟨lo, startY, by rwa [show lo + (first - lo) = first by omega], by omega⟩
    | succ steps ih =>
      have ⟨seen, y, distinct, count, _, _, origins⟩ := ih (by omega)
      have room := Nat.mul_le_mul_left L few
      rw [Nat.mul_succ] at room ⊢
      have ⟨y', hy', _⟩ := denseY (y + 1) (by omega) (by omega)
      have ⟨x', hx', _⟩ := denseX.next endX (t := y') (by omega)
      have : x' ≠ y' := fun same => never (.shared y' (same ▸ hx') hy' (by omega))
      have fresh : x' - y' ∉ seen := fun old =>
        have ⟨z, hz, hx, _⟩ := origins _ old
        never (.blocks _ x' z y' hx hx' hz hy' (by omega))
      refine ⟨(x' - y') :: seen, y', List.nodup_cons.2 ⟨fresh, distinct⟩, congrArg (· + 1) count,
        by omega, by omega, List.forall_mem_cons.2 ⟨?_, fun r hr => ?_⟩⟩
      · exact ⟨y', hy', by rwa [show y' + (x' - y') = x' by omega], by omega⟩
      · exact (origins r hr).imp fun z ⟨hz, hx, _⟩ => ⟨hz, hx, by omega⟩
  have ⟨seen, _, distinct, count, _, _, origins⟩ := walk (L - 1) (Nat.le_refl _)
  have range : ∀ r ∈ seen, 0 < r ∧ r < L := fun r hr => (origins r hr).elim fun _ _ => by omega
  have := length_le_of_codes distinct (fun r => (r - 1).toNat) (N := L - 1)
    (fun r hr => by have := range r hr; omega)
    (fun r hr r' hr' _ => by have := range r hr; have := range r' hr'; omega)
  omega

/-- If the first cut of `X` is at `lo + L`, walk from the other end. If the last cut of `Y` is at
`hi - L` as well, the blocks from `lo + L` to `hi` and from `lo` to `hi - L` are equally long. -/
theorem meet (two : 2 ≤ L) (denseX : Dense L X lo hi) (denseY : Dense L Y lo hi) (endX : X hi)
    (startY : Y lo) (wide : lo + (L * (L - 1) : Nat) < hi) : Meet X Y lo hi := by
  have : L * 1 ≤ L * (L - 1) := Nat.mul_le_mul_left L (by omega)
  have ⟨x, hx, _⟩ := denseX (lo + 1) (by omega) (by omega)
  have ⟨y, hy, _⟩ := denseY (hi - L) (by omega) (by omega)
  by_cases x < lo + L
  · exact meet_of_early_cut denseX denseY endX startY wide hx (by omega)
  by_cases hi - L < y
  · exact .of_mirror <| meet_of_early_cut (first := -y) denseY.mirror denseX.mirror (by simpa)
      (by simpa) (by omega) (by simpa) (by omega)
  · exact .blocks x hi lo y hx endX startY hy (by omega)

end Smdd.Parallel
