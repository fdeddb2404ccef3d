import Smdd.Checker.Tree.Heap
import Smdd.Checker.Tree.Task
/-!
# Hints from packing fractions of tasks

The tasks are released together and come in order of due date. Each is packed whole, and then the
work that gains least for its length is thrown out until the rest is on time. That solves the
linear relaxation, and the rates thrown out are its prices of time. No proof rests on this file.
-/
namespace Smdd.Checker.Tree

/-- What is left of a packed task. -/
structure Piece where
  /-- Its gain for each unit of time, times the scale. -/
  rate : Nat
  length : Nat
  /-- The task's gain while it is whole, and 0 once it is cut. -/
  gain : Nat

@[inline] def Piece.le (a b : Piece) : Bool := a.rate ≤ b.rate

structure Packing where
  pieces : Heap Piece := .empty
  load : Nat := 0
  /-- The gain of the whole tasks. They can all run, so the best choice gains no less. -/
  whole : Nat := 0
  /-- The gain of all the pieces, times the scale: about an upper bound. -/
  fractional : Nat := 0
  /-- For each task, last first, the highest rate that was thrown out for it. -/
  prices : List Nat := []

/-- Throws out work until the load is at most `room`. `rate` is the last rate thrown out. -/
def Packing.trim (room : Nat) : (fuel rate : Nat) → Packing → Packing
  | 0, rate, p => { p with prices := rate :: p.prices }
  | fuel + 1, rate, p =>
    match p.pieces, p.load - room with
    | .empty, _ | _, 0 => { p with prices := rate :: p.prices }
    | .node rank piece left right, excess =>
      let cut := min excess piece.length
      trim room fuel piece.rate { p with
        pieces :=
          if cut < piece.length then .node rank ⟨piece.rate, piece.length - cut, 0⟩ left right
          else left.merge Piece.le right
        load := p.load - cut
        whole := p.whole - piece.gain
        fractional := p.fractional - piece.rate * cut }

def pack (scale : Nat) (tasks : List Task) : Packing :=
  tasks.foldl (init := {}) fun p a =>
    let rate := scale * a.gain / a.length
    Packing.trim (a.due - a.release) (a.length + 1) 0 { p with
      pieces := p.pieces.insert Piece.le ⟨rate, a.length, a.gain⟩
      load := p.load + a.length
      whole := p.whole + a.gain
      fractional := p.fractional + rate * a.length }

/-- As fine as it can be while the scaled gains add up within a machine word. -/
def scaleFor (tasks : List Task) : Nat := max 1 (1 <<< 61 / (gains tasks + 1))

end Smdd.Checker.Tree
