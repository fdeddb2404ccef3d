import Smdd.Definitions.Greedy
/-!
# The opening of Section 5

Why the problem is hard, which jobs to guess, and why greedy rules do not do.
-/
namespace Smdd.Statement
open Parallel

/-- On two machines, with half the total length as every job's due date, all jobs can be on time
exactly when the lengths split into two equal halves. -/
def partition : Prop :=
  ∀ I : Instance, I.Identical → I.m = 2 → (∀ j < I.n, I.d j = total I (List.range I.n) / 2) →
    ((∃ s, Feasible I s ∧ s.length = I.n) ↔
      ∃ left right, (left ++ right).Perm (List.range I.n) ∧ total I left = total I right)

/-- With one due date for each job, some optimum takes the jobs of each length that are due latest.

However ties are ordered: if it takes a job, it takes every later job of that length. -/
def latest_due : Prop :=
  ∀ I : Instance, I.Identical → ∀ order, IsEddOrder I order → ∃ s, Optimal I s ∧
    order.Pairwise fun j k => I.p j = I.p k → j ∈ s.map (·.job) → k ∈ s.map (·.job)

/-- On two or more machines it is optimal to give each job, in EDD order with shorter jobs first
among ties, to a least loaded machine.

Refuted. -/
def least_loaded_optimal : Prop := GreedyIsOptimal leastLoaded

/-- On two or more machines it is optimal to give each job, in EDD order with shorter jobs first
among ties, to the most loaded machine on which it is on time.

Refuted. -/
def most_loaded_optimal : Prop := GreedyIsOptimal mostLoaded

/-- The paper's two examples defeat the greedy rules, each its own, however ties between jobs and
between machines are broken: 4 jobs of 5 on time, and 3 of 4. -/
def greedy_any_ties : Prop :=
  let defeats (I : Instance) (rule : GreedyRule) (best reached : Int) :=
    IsOptimum I best ∧ ∀ order, IsEddOrder I order →
      greedyRuns I rule order ≠ [] ∧
      ∀ s ∈ greedyRuns I rule order, Feasible I s ∧ value I s = reached
  defeats (.ofJobs 2 [(1, 2), (1, 2), (2, 4), (2, 4), (2, 4)]) leastLoaded 5 4 ∧
  defeats (.ofJobs 2 [(1, 2), (1, 2), (2, 3), (2, 3)]) mostLoaded 4 3

end Smdd.Statement
