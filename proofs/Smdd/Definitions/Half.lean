import Smdd.Definitions.Schedule
/-!
# The ½-approximation

The machines choose in turn. Where several sets are best a machine may take any of them, so the
algorithm is given by the schedules that it can reach.
-/
namespace Smdd.Half
variable (I : Instance)

/-- What job `j` earns in `s`: its weight on the machine that runs it, or 0. -/
def earned (s : Schedule) (j : Nat) : Int := value I (s.filter (·.job = j))

/-- What the jobs of `t` would earn there, less what they earn in `s`. -/
def gain (s t : Schedule) : Int := (t.map fun a => I.weight a.machine a.job - earned I s a.job).sum

/-- `t` is a feasible schedule that uses machine `i` alone. -/
def IsChoice (i : Nat) (t : Schedule) : Prop := Feasible I t ∧ ∀ a ∈ t, a.machine = i

/-- The jobs of `s` that `t` does not take, and then those of `t`. -/
def takeOver (s t : Schedule) : Schedule := s.filter (fun a => ∀ b ∈ t, b.job ≠ a.job) ++ t

/-- `Reaches I i s`: the algorithm can hold `s` once the machines below `i` have chosen. -/
inductive Reaches : Nat → Schedule → Prop
  | start : Reaches 0 []
  | choose {i s t} : Reaches i s → IsChoice I i t →
      (∀ t', IsChoice I i t' → gain I s t' ≤ gain I s t) → Reaches (i + 1) (takeOver s t)

/-- `t` is a choice for machine `i` that leaves the jobs of `s` alone. -/
def IsFreeChoice (i : Nat) (s t : Schedule) : Prop :=
  IsChoice I i t ∧ ∀ a ∈ s, ∀ b ∈ t, b.job ≠ a.job

/-- The variant in which each machine takes a best set of the jobs that are still free. -/
inductive ReachesWithoutTaking : Nat → Schedule → Prop
  | start : ReachesWithoutTaking 0 []
  | choose {i s t} : ReachesWithoutTaking i s → IsFreeChoice I i s t →
      (∀ t', IsFreeChoice I i s t' → value I t' ≤ value I t) → ReachesWithoutTaking (i + 1) (s ++ t)

end Smdd.Half
