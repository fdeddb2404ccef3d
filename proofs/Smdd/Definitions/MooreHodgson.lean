import Smdd.Definitions.Schedule
import Smdd.Definitions.Sort
/-!
# Moore and Hodgson's rule for one machine

Take the jobs in EDD order. Whenever the one just taken is late, reject the longest taken so far.
-/
namespace Smdd
variable (I : Instance)

/-- The jobs without one of the longest. -/
def rejectLongest (jobs : List Nat) : List Nat :=
  match sortBy (fun j => -I.length 0 j) jobs with
  | [] => []
  | longest :: _ => jobs.erase longest

/-- Adds job `j` to the jobs that are `taken`, and rejects one if `j` is late. -/
def mooreHodgsonStep (taken : List Nat) (j : Nat) : List Nat :=
  if ((taken ++ [j]).map (I.length 0)).sum ≤ I.dueDate 0 j then taken ++ [j]
  else rejectLongest I (taken ++ [j])

/-- The rule's schedule, when it meets the jobs in the given order. -/
def mooreHodgson (order : List Nat) : Schedule :=
  runInOrder I 0 0 (order.foldl (mooreHodgsonStep I) [])

end Smdd
