import Smdd.Definitions.Schedule
/-!
# Instances in which no job need be rejected
-/
namespace Smdd

/-- All the jobs can be on time together. A feasible schedule holds no job twice. -/
def AllFit (I : Instance) : Prop := ∃ s, Feasible I s ∧ s.length = I.n

end Smdd
