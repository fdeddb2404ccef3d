/-! # Loops over lists that take constant stack, and at most one pass -/
namespace Smdd.Checker
variable {α : Type}

@[inline] def sumOver (l : List α) (f : α → Int) : Int := l.foldl (fun sum a => sum + f a) 0

/-- The largest of 0 and the values of `f`. -/
@[inline] def maxOver (l : List α) (f : α → Int) : Int := l.foldl (fun best a => max best (f a)) 0

@[inline] def gcdOver (l : List α) (f : α → Nat) : Nat :=
  l.foldl (fun divisor a => if f a % divisor = 0 then divisor else divisor.gcd (f a)) 0

/-- For each number below `n`, whether it is in the list. -/
def marks (n : Nat) (l : List Nat) : Array Bool :=
  l.foldl (·.setIfInBounds · true) (.replicate n false)

/-- Whether the numbers differ, and each is a position of `seen` that holds `false`. -/
def allNew (seen : Array Bool) : List Nat → Bool
  | [] => true
  | j :: l => !seen.getD j true && allNew (seen.setIfInBounds j true) l

end Smdd.Checker
