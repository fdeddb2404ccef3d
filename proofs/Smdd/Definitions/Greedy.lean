import Smdd.Definitions.Parallel
/-!
# The two greedy rules of Section 5

Both take the jobs in EDD order, and reject a job that would be late on every machine.
-/
namespace Smdd.Parallel
variable (I : Instance)

/-- A rule says whether a machine of load `x` is at least as good as one of load `y`. -/
abbrev GreedyRule := (x y : Nat) → Bool

def leastLoaded : GreedyRule := fun x y => x ≤ y

def mostLoaded : GreedyRule := fun x y => y ≤ x

/-- Adds job `j` to each machine that the rule likes best among those on which it is on time. -/
def greedyStep (rule : GreedyRule) (j : Nat) (s : Schedule) : List Schedule :=
  let load i := total I ((s.filter (·.machine = i)).map (·.job))
  let onTime := (List.range I.m).filter fun i => load i + I.p j ≤ I.d j
  let best := onTime.filter fun i => onTime.all fun i' => rule (load i) (load i')
  if onTime = [] then [s] else best.map fun i => s ++ [⟨j, i, load i⟩]

/-- Every schedule that the rule can make of the jobs in this order, over all ties of machines. -/
def greedyRuns (rule : GreedyRule) (order : List Nat) : List Schedule :=
  order.foldl (fun runs j => runs.flatMap (greedyStep I rule j)) [[]]

/-- On two or more machines the rule is optimal, with shorter jobs first among equal due dates. -/
def GreedyIsOptimal (rule : GreedyRule) : Prop :=
  ∀ I : Instance, I.Identical → 2 ≤ I.m → ∀ order, IsEddOrder I order →
    order.Pairwise (fun j k => I.d j = I.d k → I.p j ≤ I.p k) →
    ∃ s ∈ greedyRuns I rule order, Optimal I s

end Smdd.Parallel
