import Smdd.Definitions.Schedule
import Smdd.Definitions.Triplets
/-!
# The reduction of Theorem 2

The paper's f and g, and the repair g′. Jobs and machines are numbered as in `model/reduction.cpp`.
-/
namespace Smdd.Triplets
variable (T : Triplets)

/-- The x of each dummy job: t_x - 1 copies of each x, in order. An x that is in no triplet would
need -1 copies, and gets none, so the theorems on f assume a perfect matching or `Covers (·.x)`. -/
def dummies : List Nat :=
  (List.range T.k).flatMap fun x => List.replicate (T.uses (·.x) x - 1) x

/-- f(T). Machine `i` stands for triplet `i`. Job `y` stands for y, job `k + z` for z, and the
dummies follow. A job is due at 0 on the machines whose triplet does not hold its element. -/
def f : Instance where
  n := 2 * T.k + T.dummies.length
  m := T.m
  length _ j := if j < 2 * T.k then 1 else 2
  due i j := some <|
    if j < T.k then (if j = (T.get i).y then 1 else 0)
    else if j < 2 * T.k then (if j = T.k + (T.get i).z then 2 else 0)
    else (if T.dummies.getD (j - 2 * T.k) 0 = (T.get i).x then 2 else 0)

/-- g(s): the triplets whose machine runs two jobs. -/
def g (s : Schedule) : List Nat := (List.range T.m).filter fun i => s.countP (·.machine = i) = 2

/-- g′(s), the repair: the first triplet of g(s) for each x. -/
def g' (s : Schedule) : List Nat :=
  (T.g s).filter fun i => ∀ i' ∈ T.g s, (T.get i').x = (T.get i).x → i ≤ i'

end Smdd.Triplets
