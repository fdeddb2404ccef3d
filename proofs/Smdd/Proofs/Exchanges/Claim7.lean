import Smdd.Proofs.Exchanges.Excess
import Smdd.Statements.Exchanges
/-!
# The six cases of Claim 7's exchange

Before j0, let its machine i have load `high` and machine i′ load `low`. The gap is kept before j0
and exceeded after it, so `high ≤ low + 2 < high + p(j0)`. In each case j0, j1 and j2 end by
`high + p(j0)`, before which none of them is due, and no other job starts later than it did.
-/
namespace Smdd.Parallel
variable {I : Instance} {a : Nat → Nat} {jobs : List Nat} {x : Excess}

theorem p_one_or_two (lengths : I.LengthsIn [1, 2]) {j : Nat} (known : j < I.n) :
    I.p j = 1 ∨ I.p j = 2 := by simpa using lengths.2 j known

/-- Each case deals out every job of A and B once. -/
theorem claim7Cases_perm (I : Instance) (j0 : Nat) (A B : List Nat) :
    ((claim7Cases I j0 A B).1 ++ (claim7Cases I j0 A B).2).Perm (A ++ B) := by
  refine List.perm_iff_count.2 fun j => ?_
  fun_cases claim7Cases I j0 A B <;>
    simp only [List.count_append, List.count_cons, List.count_nil] <;> omega

/-- Each case leaves the jobs of A and B on time. -/
theorem claim7Cases_onTime {j0 high low : Nat} {A B : List Nat} (short : I.p j0 = 1 ∨ I.p j0 = 2)
    (kept : high ≤ low + 2) (exceeded : low + 2 < high + I.p j0)
    (onTimeA : OnTimeFrom I (high + I.p j0) A) (onTimeB : OnTimeFrom I low B)
    (later : ∀ j ∈ B, (I.p j = 1 ∨ I.p j = 2) ∧ high + I.p j0 ≤ I.d j) :
    OnTimeFrom I high (claim7Cases I j0 A B).1 ∧
      OnTimeFrom I (low + I.p j0) (claim7Cases I j0 A B).2 := by
  fun_cases claim7Cases I j0 A B <;> try simp only [List.forall_mem_cons] at later
  next => -- case 1
    exact ⟨onTimeA.earlier (by omega), trivial⟩
  next => -- case 2
    exact ⟨⟨by omega, onTimeA.earlier (by omega)⟩, onTimeB.2.earlier (by omega)⟩
  next => -- case 3a
    exact ⟨⟨by omega, onTimeA.earlier (by omega)⟩, trivial⟩
  next => -- case 3b
    exact ⟨⟨by omega, by omega, onTimeA.earlier (by omega)⟩, onTimeB.2.2.earlier (by omega)⟩
  next => -- case 3c
    exact ⟨⟨by omega, onTimeA.earlier (by omega)⟩, by omega, onTimeB.2.2.earlier (by omega)⟩
  next => -- case 4
    exact ⟨onTimeB.2.earlier (by omega), by omega, onTimeA.earlier (by omega)⟩

/-- With any i′, the exchange keeps every job, and keeps it on time. -/
theorem claim7Exchange_sound (edd : EddList I jobs) (lengths : I.LengthsIn [1, 2])
    (fits : Fits I a jobs) (excess : FirstExcess I 2 a jobs x) :
    (claim7Exchange I a x).Sound I a jobs := by
  have machines := excess.machines fits
  have short := p_one_or_two lengths (edd.known _ excess.j0_mem)
  have kept := within_loads.1 excess.2.1.within _ machines.1 _ machines.2.1
  have exceeded := excess.load_other ▸ x.load_upTo I a ▸ excess.apart
  obtain rfl := excess.1
  have ⟨earlier, _, due⟩ := fits_snoc.1 fits.left
  have ⟨onTime, onTime'⟩ := claim7Cases_onTime short kept exceeded
    (x.load_upTo I a ▸ fits.right (a x.j0)) (excess.load_other ▸ fits.right x.i') fun j hj =>
      ⟨p_one_or_two lengths (edd.known j ((excess.later_sublist _).subset hj)),
        x.load_upTo I a ▸ fits.left.load_le_due edd _ (mem_queue.1 hj).1⟩
  refine ⟨machines, List.perm_iff_count.2 fun j => ?_, ?_, ?_⟩
  · have dealt := (claim7Cases_perm I x.j0 (queue a x.later (a x.j0))
      (queue a x.later x.i')).count_eq j
    simp only [claim7Exchange, queue_append, x.queue_upTo, excess.queue_other, List.count_append,
      List.count_cons, List.count_nil] at dealt ⊢
    omega
  · exact onTimeFrom_append.2 ⟨earlier.onTime _, by rwa [Nat.zero_add]⟩
  · refine onTimeFrom_append.2 ⟨earlier.onTime _, ?_⟩
    rw [Nat.zero_add, ← load]
    exact ⟨by omega, onTime'⟩

/-- With any i′, j0 is the first job to move, and it starts earlier. -/
theorem claim7Exchange_improves (edd : EddList I jobs) (lengths : I.LengthsIn [1, 2])
    (fits : Fits I a jobs) (excess : FirstExcess I 2 a jobs x) :
    Improves I jobs a ((claim7Exchange I a x).assignment a) := by
  have sound := claim7Exchange_sound edd lengths fits excess
  have short := p_one_or_two lengths (edd.known _ excess.j0_mem)
  have exceeded := x.load_upTo I a ▸ excess.apart
  obtain rfl := excess.1
  exact sound.improves edd fits (x.queue_upTo a) (by simp [claim7Exchange])
    (by simp [claim7Exchange, excess.queue_other]) ⟨x.j0, by simp [claim7Exchange]⟩
    (show load I a x.upTo x.i' < load I a x.earlier (a x.j0) by omega)

/-- With i′ least loaded, the gap is kept up to and including j0. -/
theorem claim7Exchange_keepsGap (edd : EddList I jobs) (lengths : I.LengthsIn [1, 2])
    (fits : Fits I a jobs) (excess : FirstExcess I 2 a jobs x) (least : x.LeastLoaded I a) :
    KeepsGap I 2 ((claim7Exchange I a x).assignment a) x.upTo := by
  have sound := claim7Exchange_sound edd lengths fits excess
  have short := p_one_or_two lengths (edd.known _ excess.j0_mem)
  have exceeded := excess.load_other ▸ x.load_upTo I a ▸ excess.apart
  have agree : ∀ j ∈ x.earlier, (claim7Exchange I a x).assignment a j = a j := fun j hj => by
    refine ((sound.mem_queue_iff edd).1 ?_).2
    simp only [Exchange.queue, claim7Exchange]
    by_cases on : a j = a x.j0
    · simp [hj, on]
    by_cases on' : a j = x.i'
    · simp [hj, on', excess.ne.symm]
    · simp [excess.1, Excess.upTo, hj, on, on']
  have moved : (claim7Exchange I a x).assignment a x.j0 = x.i' :=
    ((sound.mem_queue_iff edd).1 (by simp [Exchange.queue, claim7Exchange, excess.ne.symm])).2
  refine keepsGap_snoc.2 ⟨excess.2.1.congr agree, within_loads.2 fun c hc c' hc' => ?_⟩
  rw [load_snoc, load_snoc, load_congr agree, moved]
  -- Every load is now at least that of i′ before j0, and at most 2 more.
  have upper := within_loads.1 excess.2.1.within c hc x.i' excess.2.2.1
  have lower := excess.load_other ▸ least c' hc'
  rw [Excess.upTo, load_snoc] at lower
  grind

end Smdd.Parallel

namespace Smdd
open Parallel

theorem Theorem.claim7_exchange : Statement.claim7_exchange := by
  intro I identical lengths a jobs onTime
  have edd := onTime.eddList identical
  have fits := onTime.fits identical
  refine ⟨fun x excess => ?_, alwaysEnds_of_improves edd ?_ ?_ fits⟩
  · exact ⟨(claim7Exchange_sound edd lengths fits excess).keepsAllOnTime edd fits,
      claim7Exchange_keepsGap edd lengths fits excess⟩
  · rintro a _ fits ⟨x, excess, _, rfl⟩
    exact claim7Exchange_improves edd lengths fits excess
  · exact fun a x _ excess least => ⟨_, x, excess, least, rfl⟩

/-- Case 3c applies here: j0 is job 1, and B is jobs 2 and 3. -/
example :
    let I := Instance.ofJobs 2 [(1, 1), (2, 3), (1, 3), (2, 3)]
    let x : Excess := ⟨[0], 1, [2, 3], 1⟩
    I.Identical ∧ I.LengthsIn [1, 2] ∧ OnTimeInEddOrder I (· / 2) [0, 1, 2, 3] ∧
      FirstExcess I 2 (· / 2) [0, 1, 2, 3] x ∧ x.LeastLoaded I (· / 2) ∧
      (claim7Exchange I (· / 2) x).onI = [0, 3] := by
  unfold Excess.LeastLoaded
  decide +kernel

/-- Job 0 is on machine 0, and jobs 1 and 2 are on machine 1. Moving job 2 to machine 0 leaves the
loads 3, 2 and 0. -/
theorem Theorem.claim7_any_machine_as_printed : ¬Statement.claim7_any_machine_as_printed :=
  fun claim => absurd
    (claim (.ofJobs 3 [(1, 1), (2, 2), (2, 4)]) (by decide) (by decide) (min · 1) [0, 1, 2]
      (by decide) ⟨[0, 1], 2, [], 0⟩ (by decide))
    (by decide)

end Smdd
