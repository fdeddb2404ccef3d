import Smdd.Definitions.Parallel
/-!
# Algorithm 1, and its wider form for Theorem 8

Both guess how many jobs of each length are on time, take those that are due latest, and fill a
table over them in EDD order. They differ in the states of the table and in its transitions.
-/
namespace Smdd.Parallel
variable {State : Type} [DecidableEq State] (I : Instance)

/-! ## A table, and the schedule that it holds -/

/-- The state before any job, and the ways to add a job of length `p` that is due at `d`. Each way
is the load of the machine that takes the job, and the next state. -/
structure Transitions (State : Type) where
  initial : State
  moves : (p d : Nat) → State → List (Nat × State)

/-- A true entry of a table, with the (job, start) pairs that lead to it, the last job first. -/
structure Entry (State : Type) where
  state : State
  history : List (Nat × Nat)

/-- Keeps the first entry for each state. -/
def distinctStates : List (Entry State) → List (Entry State)
  | [] => []
  | e :: rest => e :: (distinctStates rest).filter (·.state ≠ e.state)

/-- Applies every transition for job `j` to every true entry of a row. -/
def nextRow (T : Transitions State) (row : List (Entry State)) (j : Nat) : List (Entry State) :=
  distinctStates <| row.flatMap fun e =>
    (T.moves (I.p j) (I.d j) e.state).map fun (start, next) => ⟨next, (j, start) :: e.history⟩

/-- The true entries of the row after these jobs. -/
def row (T : Transitions State) (jobs : List Nat) : List (Entry State) :=
  jobs.foldl (nextRow I T) [⟨T.initial, []⟩]

/-- The states of that row. Row `k` of the table for `jobs` is `states I T (jobs.take k)`. -/
def states (T : Transitions State) (jobs : List Nat) : List State := (row I T jobs).map (·.state)

/-- A table knows loads, not machines: a job that starts at `t` goes to a machine of load `t`. -/
def readSchedule : List (Nat × Nat) → Schedule
  | [] => []
  | (j, start) :: earlier =>
    let s := readSchedule earlier
    let loads := (List.range I.m).map fun i => total I ((s.filter (·.machine = i)).map (·.job))
    s ++ [⟨j, loads.idxOf start, start⟩]

/-! ## The loop over the guesses -/

/-- All the jobs by due date. Among ties the shorter is first, and then the lower number. -/
def eddOrder : List Nat := sortBy (I.dueDate 0) (sortBy (I.length 0) (List.range I.n))

/-- Every way to choose, for each length of the list, some number of the last jobs of that length
in `order`. -/
def latestChoices (order : List Nat) : List Nat → List (List Nat)
  | [] => [[]]
  | p :: P =>
    let alike := order.filter (I.p · = p)
    (latestChoices order P).flatMap fun chosen =>
      (List.range (alike.length + 1)).map fun rejected => alike.drop rejected ++ chosen

/-- The jobs of each guess, in EDD order. -/
def guesses (P : List Nat) : List (List Nat) :=
  let order := eddOrder I
  (latestChoices I order P).map fun chosen => order.filter (· ∈ chosen)

/-- The schedule of a largest guess whose last row has a true entry. -/
def bestGuess (T : Transitions State) (P : List Nat) : Schedule :=
  let found := (guesses I P).filterMap fun jobs =>
    (row I T jobs).head?.map fun e => readSchedule I e.history
  (found.maxOn? List.length).getD []

/-! ## Table S and Algorithm 1 -/

/-- The paper's (L; x0, x1, x2). -/
structure Profile where
  L : Nat
  x0 : Nat
  x1 : Nat
  x2 : Nat
deriving DecidableEq, Repr

/-- Exactly x_z machines have load L - z, with x0 > 0, and no machine has another load. -/
def Profile.Describes (s : Profile) (loads : List Nat) : Prop :=
  0 < s.x0 ∧ (∀ x ∈ loads, x ≤ s.L ∧ s.L ≤ x + 2) ∧
    loads.countP (· = s.L) = s.x0 ∧ loads.countP (· + 1 = s.L) = s.x1 ∧
    loads.countP (· + 2 = s.L) = s.x2

/-- The six transitions of table S, as printed. -/
def tableS (m : Nat) : Transitions Profile where
  initial := ⟨0, m, 0, 0⟩
  moves p d := fun ⟨L, x0, x1, x2⟩ =>
    if p = 1 then
      (if 0 < x2 then [(L - 2, ⟨L, x0, x1 + 1, x2 - 1⟩)] else []) ++
      (if 0 < x1 then [(L - 1, ⟨L, x0 + 1, x1 - 1, x2⟩)] else []) ++
      (if L + 1 ≤ d ∧ x2 = 0 then [(L, ⟨L + 1, 1, x0 - 1, x1⟩)] else [])
    else
      (if 0 < x2 then [(L - 2, ⟨L, x0 + 1, x1, x2 - 1⟩)] else []) ++
      (if L + 1 ≤ d ∧ 0 < x1 ∧ x2 = 0 then [(L - 1, ⟨L + 1, 1, x0, x1 - 1⟩)] else []) ++
      (if L + 2 ≤ d ∧ x1 = 0 ∧ x2 = 0 then [(L, ⟨L + 2, 1, 0, x0 - 1⟩)] else [])

/-- Algorithm 1, for lengths 1 and 2. -/
def algorithm1 : Schedule := bestGuess I (tableS I.m) [1, 2]

/-! ## The table for any lengths -/

/-- A state is the `m` loads in increasing order. A job may go to any machine on which it is on time
and which leaves the loads within `gap` of each other. -/
def lcmTable (m gap : Nat) : Transitions (List Nat) where
  initial := List.replicate m 0
  moves p d loads := loads.eraseDups.filterMap fun start =>
    let next := sortBy Int.ofNat ((start + p) :: loads.erase start)
    if start + p ≤ d ∧ Within gap next then some (start, next) else none

/-- The dynamic program of Theorem 8, with the gap as a parameter. -/
def lcmProgram (gap : Nat) : Schedule := bestGuess I (lcmTable I.m gap) I.lengths

end Smdd.Parallel
