import Smdd.Checker.Tree.Task
/-!
# Lists of undominated states

A state is a time at which the machine comes free, and the gain up to then. It is dominated by one
that is no later and gains no less. The lists stay in order of time, but only speed rests on that:
a state is dropped only after a comparison with the state that dominates it.
-/
namespace Smdd.Checker.Tree

inductive Frontier where
  | nil
  | cons (time gain : Nat) (rest : Frontier)

namespace Frontier

/-- Adds a state at the front. If it or the first state dominates the other, only one is kept. -/
@[inline] def push (states : Frontier) (time gain : Nat) : Frontier :=
  match states with
  | nil => cons time gain nil
  | cons time' gain' rest =>
    if gain ≤ gain' then
      if time' ≤ time then states else cons time gain states
    else if time ≤ time' then cons time gain rest else cons time gain states

/-- Pushes onto `out`, by rising time, the states `skipping` as they are and the states `taking`
after they have run task `a`. -/
def merge (a : @& Task) (skipping taking : @& Frontier) (out : Frontier) : Frontier :=
  match skipping, taking with
  | nil, nil => out
  | cons time gain rest, nil => merge a rest nil (out.push time gain)
  | nil, cons time gain rest =>
    let ends := a.endAfter time
    merge a nil rest (if ends ≤ a.due then out.push ends (gain + a.gain) else out)
  | skipping@_h:(cons time gain rest), taking@_h':(cons time' gain' rest') =>
    let ends := a.endAfter time'
    if time ≤ ends then merge a rest taking (out.push time gain)
    else merge a skipping rest' (if ends ≤ a.due then out.push ends (gain' + a.gain) else out)
termination_by sizeOf skipping + sizeOf taking
decreasing_by all_goals subst_vars; simp only [cons.sizeOf_spec]; omega

def reverseOnto : Frontier → Frontier → Frontier
  | nil, out => out
  | cons time gain rest, out => reverseOnto rest (cons time gain out)

def size (states : @& Frontier) (counted : Nat := 0) : Nat :=
  match states with
  | nil => counted
  | cons _ _ rest => size rest (counted + 1)

def firstGain : Frontier → Nat
  | nil => 0
  | cons _ gain _ => gain

end Frontier
end Smdd.Checker.Tree
