import Smdd.Checker.Tree.Frontier
/-!
# Choices from the end of a list

With time running backwards from a `horizon`, a choice from the last tasks is a state too: how long
before the horizon it must begin, and its gain. Meeting such *tails* in the middle takes about the
square root of the states that the *heads* alone would need.
-/
namespace Smdd.Checker.Tree

/-- The task with time running backwards. -/
def Task.mirror (horizon : Nat) (a : Task) : Task :=
  { a with release := horizon - a.due, due := horizon - a.release }

namespace Frontier

/-- The tails, by rising time, once task `a` may go before them. -/
def extendTails (horizon : Nat) (a : Task) (tails : Frontier) : Frontier :=
  (merge (a.mirror horizon) tails tails nil).reverseOnto nil

/-- Whether the times never fall, and start no lower than `least`. -/
def rising (least : Nat) : Frontier → Bool
  | nil => true
  | cons time _ rest => least ≤ time && rising time rest

/-- The most that a head gains with a tail that fits after it, or `most` if that is more. The heads
come latest first, so each has room for the tails passed so far, of which the best gains `passed`.
-/
def join (horizon : Nat) (heads tails : Frontier) (passed most : Nat) : Nat :=
  match heads, tails with
  | nil, _ => most
  | cons _ gain rest, nil => join horizon rest nil passed (max most (gain + passed))
  | cons time gain rest, cons time' gain' rest' =>
    if time' ≤ horizon - time then join horizon (cons time gain rest) rest' (max passed gain') most
    else join horizon rest (cons time' gain' rest') passed (max most (gain + passed))

end Frontier
end Smdd.Checker.Tree
