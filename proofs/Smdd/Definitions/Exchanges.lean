import Smdd.Definitions.Parallel
/-!
# The exchanges in the proofs of Claim 7 and Theorem 8

Each starts from an on-time schedule in EDD order, at the first job j0 that leaves its machine i too
far above another machine i′, and deals out the jobs of these two machines again.
-/
namespace Smdd.Parallel
variable (I : Instance)

/-! ## What the two have in common -/

/-- The jobs are in EDD order, and all are on time under the assignment `a`. -/
def OnTimeInEddOrder (a : Nat → Nat) (jobs : List Nat) : Prop :=
  InEddOrder I 0 jobs ∧ Feasible I (scheduleOf I a jobs)
deriving Decidable

/-- A job j0 with the jobs before and after it, and a machine i′. -/
structure Excess where
  earlier : List Nat
  j0 : Nat
  later : List Nat
  i' : Nat

/-- The jobs up to and including j0. -/
def Excess.upTo (x : Excess) : List Nat := x.earlier ++ [x.j0]

/-- The gap is kept before j0, and after j0 its machine is more than `gap` above i′. -/
def FirstExcess (gap : Nat) (a : Nat → Nat) (jobs : List Nat) (x : Excess) : Prop :=
  jobs = x.upTo ++ x.later ∧ KeepsGap I gap a x.earlier ∧ x.i' < I.m ∧
    load I a x.upTo x.i' + gap < load I a x.upTo (a x.j0)
deriving Decidable

/-- Two machines, and the jobs that each runs after an exchange, in running order. -/
structure Exchange where
  i : Nat
  i' : Nat
  onI : List Nat
  onI' : List Nat

/-- What machine `c` runs after the exchange. -/
def Exchange.queue (e : Exchange) (a : Nat → Nat) (jobs : List Nat) (c : Nat) : List Nat :=
  if c = e.i then e.onI else if c = e.i' then e.onI' else Parallel.queue a jobs c

/-- The schedule after the exchange, in which each machine runs its jobs without idling. -/
def Exchange.schedule (e : Exchange) (a : Nat → Nat) (jobs : List Nat) : Schedule :=
  (List.range I.m).flatMap fun c => runInOrder I c 0 (e.queue a jobs c)

/-- The assignment after the exchange. Forgetting the running order sorts it back into EDD. -/
def Exchange.assignment (e : Exchange) (a : Nat → Nat) (j : Nat) : Nat :=
  if j ∈ e.onI then e.i else if j ∈ e.onI' then e.i' else a j

/-- After the exchange every job runs once and on time, and so it does back in EDD order. -/
def Exchange.KeepsAllOnTime (e : Exchange) (a : Nat → Nat) (jobs : List Nat) : Prop :=
  Feasible I (e.schedule I a jobs) ∧ ((e.schedule I a jobs).map (·.job)).Perm jobs ∧
    Feasible I (scheduleOf I (e.assignment a) jobs)

/-- The start times, in the order of `jobs`. -/
def startTimes (a : Nat → Nat) (jobs : List Nat) : List Int := (scheduleOf I a jobs).map (·.start)

/-- Whichever steps are taken from `a`, there comes a point where none is left, and there the goal
holds. The definition is inductive, so it admits no infinite run. -/
inductive AlwaysEnds {α : Type} (step : α → α → Prop) (goal : α → Prop) : α → Prop
  | intro (a : α) (stuck : (∀ b, ¬step a b) → goal a)
    (next : ∀ b, step a b → AlwaysEnds step goal b) : AlwaysEnds step goal a

/-! ## Claim 7 -/

/-- The six cases. `A` and `B` are the later jobs on i and on i′. The result is what follows the
earlier jobs on i, and what follows j0 on i′. -/
def claim7Cases (j0 : Nat) (A : List Nat) : (B : List Nat) → List Nat × List Nat
  | [] => (A, [])                                       -- case 1
  | j1 :: rest =>
    if I.p j0 = I.p j1 then (j1 :: A, rest)             -- case 2
    else if I.p j0 = 2 then
      match rest with
      | [] => (j1 :: A, [])                             -- case 3a
      | j2 :: rest =>
        if I.p j2 = 1 then (j1 :: j2 :: A, rest)        -- case 3b
        else (j2 :: A, j1 :: rest)                      -- case 3c
    else (rest, j1 :: A)                                -- case 4

/-- j0 moves to i′, and the later jobs of both machines go where the cases say. -/
def claim7Exchange (a : Nat → Nat) (x : Excess) : Exchange :=
  let i := a x.j0
  let dealt := claim7Cases I x.j0 (queue a x.later i) (queue a x.later x.i')
  ⟨i, x.i', queue a x.earlier i ++ dealt.1, queue a x.earlier x.i' ++ x.j0 :: dealt.2⟩

/-- Just after j0, no machine has a lower load than i′. -/
def Excess.LeastLoaded (x : Excess) (a : Nat → Nat) : Prop :=
  ∀ c < I.m, load I a x.upTo x.i' ≤ load I a x.upTo c

/-- One exchange with a least loaded machine turns the assignment `a` into `b`. -/
def Claim7Step (jobs : List Nat) (a b : Nat → Nat) : Prop :=
  ∃ x, FirstExcess I 2 a jobs x ∧ x.LeastLoaded I a ∧ b = (claim7Exchange I a x).assignment a

/-! ## Theorem 8 -/

/-- lcm(P) |P|, the total length that the paper asks of A and of B. -/
def runLength (P : List Nat) : Nat := lcmOf P * P.length

/-- `A` is the shortest run of jobs on i that ends with j0 and is long enough. -/
def IsRunA (P : List Nat) (a : Nat → Nat) (x : Excess) (A : List Nat) : Prop :=
  A <:+ queue a x.upTo (a x.j0) ∧ runLength P ≤ total I A ∧ total I A.tail < runLength P
deriving Decidable

/-- `B` is the shortest run at the start of the later jobs on i′ that is long enough. -/
def IsRunB (P : List Nat) (a : Nat → Nat) (x : Excess) (B : List Nat) : Prop :=
  B <+: queue a x.later x.i' ∧ runLength P ≤ total I B ∧ total I B.dropLast < runLength P
deriving Decidable

/-- `A'` and `B'` are subsets of A and of B whose total length is lcm(P). Or there is no B, because
the later jobs on i′ are too short, and j0 moves alone. -/
def MayChangePlaces (P : List Nat) (a : Nat → Nat) (x : Excess) (A' B' : List Nat) : Prop :=
  (∃ A B, IsRunA I P a x A ∧ IsRunB I P a x B ∧ A'.Sublist A ∧ B'.Sublist B ∧
    total I A' = lcmOf P ∧ total I B' = lcmOf P) ∨
  (load I a x.later x.i' < runLength P ∧ A' = [x.j0] ∧ B' = [])

/-- On i the rest of A runs first and then `B'`; on i′, `A'` and then the rest of B. -/
def swapSubsets (a : Nat → Nat) (x : Excess) (A' B' : List Nat) : Exchange :=
  let i := a x.j0
  ⟨i, x.i', (queue a x.upTo i).filter (· ∉ A') ++ B' ++ queue a x.later i,
    queue a x.upTo x.i' ++ A' ++ (queue a x.later x.i').filter (· ∉ B')⟩

/-- One exchange, with any i′ and any subsets, turns the assignment `a` into `b`. -/
def Theorem8Step (P jobs : List Nat) (a b : Nat → Nat) : Prop :=
  ∃ x A' B', FirstExcess I (theorem8Gap P) a jobs x ∧ MayChangePlaces I P a x A' B' ∧
    b = (swapSubsets a x A' B').assignment a

end Smdd.Parallel
