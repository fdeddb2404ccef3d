import Smdd.Definitions.Schedule
/-!
# Idle time on one machine, and the left shift

For the remark after Theorem 1. These functions take one machine's jobs in running order.
-/
namespace Smdd
variable (I : Instance)

/-- A feasible schedule for machine `i` alone, listed by start. -/
def IsSequence (i : Nat) (s : Schedule) : Prop :=
  Feasible I s ∧ (∀ a ∈ s, a.machine = i) ∧ s.Pairwise (·.start ≤ ·.start)
deriving Decidable

/-- The same jobs in the same order, each as early as it may. -/
def shiftLeft (i : Nat) (s : Schedule) : Schedule := runInOrder I i 0 (s.map (·.job))

/-- How long the machine waits before each job, if it is free from time `t`. -/
def waits (t : Int) : Schedule → List Int
  | [] => []
  | a :: s => (a.start - t) :: waits (a.completion I) s

/-- The idle time between 0 and the last completion. -/
def idleTime (s : Schedule) : Int := (waits I 0 s).sum

/-- The number of idle blocks, counting one before the first job. -/
def idleBlocksFromZero (s : Schedule) : Int := (waits I 0 s).countP (0 < ·)

/-- The number of idle blocks between jobs. -/
def idleBlocksBetween (s : Schedule) : Int := (waits I 0 s).tail.countP (0 < ·)

/-- No sequence of the same jobs in the same order costs less than the left shift of `s`. -/
def ShiftMinimises (cost : Schedule → Int) (i : Nat) (s : Schedule) : Prop :=
  ∀ t, IsSequence I i t → t.map (·.job) = s.map (·.job) → cost (shiftLeft I i s) ≤ cost t

end Smdd
