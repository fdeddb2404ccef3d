import Smdd.Definitions.Schedule
/-!
# Every feasible schedule, job by job

`BruteForce` proves that the best of them is the optimum, so nothing here has to be trusted.
-/
namespace Smdd

/-- Every machine and start at which job `j` is on time. -/
def onTimePlacements (I : Instance) (j : Nat) : List Placement :=
  List.filter (OnTime I ·) <| (List.range I.m).flatMap fun i =>
    (List.range (I.dueDate i j - I.length i j - I.earliest i j + 1).toNat).map fun (delay : Nat) =>
      ⟨j, i, I.earliest i j + delay⟩

/-- Every feasible schedule of the jobs below `k`, each in one order. -/
def feasibleSchedules (I : Instance) : Nat → List Schedule
  | 0 => [[]]
  | k + 1 =>
    let options := onTimePlacements I k
    (feasibleSchedules I k).flatMap fun s =>
      s :: (options.filter fun a => s.all (Compatible I a ·)).map (· :: s)

/-- The largest value of a feasible schedule. -/
def bruteForce (I : Instance) : Int := ((feasibleSchedules I I.n).map (value I)).max?.getD 0

end Smdd
