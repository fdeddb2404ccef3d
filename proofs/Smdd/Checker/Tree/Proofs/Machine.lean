import Smdd.Checker.Tree.Machine
import Smdd.Checker.Tree.Proofs.AnyOrder
import Smdd.Checker.Tree.Proofs.Ordered
import Smdd.Checker.Tree.Proofs.Periods
/-! # Every effort gives a bound -/
namespace Smdd.Checker.Tree

theorem bounds_boundWith (enough : Nat) (tasks : List Task) (effort : Effort) :
    Bounds tasks (boundWith enough tasks effort).1 := by
  cases effort <;> simp only [boundWith]
  case prices => exact bounds_mostByPrices _
  case sweep =>
    split
    · exact bounds_mostTogether ‹_› _
    split
    · exact (bounds_best (pairwise_of_inPrecedence ‹_›)).mono (best_le_mostInOrder ..)
    · exact bounds_granting fun _ _ => bounds_mostByPeriods _ _
  case shortSearch =>
    refine bounds_granting fun rest positive => ?_
    split
    · exact bounds_mostInAnyOrder _ _ positive
    · exact bounds_gains _
  case fullSearch => exact bounds_granting (bounds_mostInAnyOrder _)

def Estimate.Sound (e : Estimate) : Prop := Bounds e.tasks e.bound

theorem Estimate.improve_tasks (e : Estimate) (effort : Effort) (enough : Nat) :
    (e.improve effort enough).tasks = e.tasks := by
  unfold improve; split <;> rfl

theorem Estimate.Sound.improve {e : Estimate} (h : e.Sound) (effort : Effort) (enough : Nat) :
    (e.improve effort enough).Sound := by
  unfold Estimate.improve
  split
  · exact h
  · exact fun run runs => Nat.le_min.2 ⟨h run runs, bounds_boundWith _ _ _ run runs⟩

end Smdd.Checker.Tree
