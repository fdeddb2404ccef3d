import Smdd.Checker.Proofs.Folds
import Smdd.Checker.Terms
import Smdd.Proofs.Common.Schedules
/-! # The machines that are tried stand for all -/
namespace Smdd.Checker
variable {α β γ : Type} [Inhabited α] [Inhabited β] [Inhabited γ] {m i : Nat}

namespace PerMachine

theorem get_zipWith (f : α → β → γ) (x : PerMachine α) (y : PerMachine β) (hi : i < m) :
    (zipWith m f x y).get i = f (x.get i) (y.get i) := by
  cases x <;> cases y <;> simp [zipWith, tabulate, get, hi]

theorem get_map (f : α → γ) (x : PerMachine α) (hi : i < m) : (x.map m f).get i = f (x.get i) :=
  get_zipWith _ x _ hi

theorem sum_eq (f : α → Int) (x : PerMachine α) :
    x.sum m f = ((List.range m).map fun i => f (x.get i)).sum := by
  cases x <;> simp [sum, sumOver_eq, get, sum_map_const]

theorem get_of_unlisted {x : PerMachine α} (unlisted : x.listed = 0) (i : Nat) :
    x.get 0 = x.get i := by
  cases x <;> simp_all [listed, get]

end PerMachine

variable {input : Input} {s : Schedule} {a : Placement}

/-- The numbers of a placed job, on its machine. -/
def Input.termsOf (input : Input) (a : Placement) : Terms := (input.job a.job).terms a.machine

theorem Input.mem_jobNumbers {j : Nat} : j ∈ input.jobNumbers ↔ j < input.toInstance.n :=
  List.mem_range

/-- For each machine, one that is tried offers the job the same. -/
theorem Input.exists_tried (job : Job) (data : PerMachine α) (hi : i < input.machines) :
    ∃ k ∈ input.machinesToTry job data,
      job.terms k = job.terms i ∧ job.due.get k = job.due.get i ∧ data.get k = data.get i := by
  unfold machinesToTry
  split
  next unlisted =>
    simp only [Job.listed, Nat.max_eq_zero_iff] at unlisted
    obtain ⟨⟨⟨length, release⟩, due, weight⟩, other⟩ := unlisted
    refine ⟨0, by simp, ?_⟩
    simp only [Job.terms, PerMachine.get_of_unlisted length i, PerMachine.get_of_unlisted release i,
      PerMachine.get_of_unlisted due i, PerMachine.get_of_unlisted weight i,
      PerMachine.get_of_unlisted other i, and_self]
  next => exact ⟨i, List.mem_range.2 hi, rfl, rfl, rfl⟩

theorem Input.valid_sound (h : input.valid) : input.toInstance.Valid := by
  simp only [valid, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq] at h
  refine ⟨h.1, fun i hi j hj => ?_⟩
  obtain ⟨k, tried, same, -⟩ := exists_tried (input.job j) (.all ()) hi
  have holds : 0 < ((input.job j).terms k).length ∧ 0 ≤ ((input.job j).terms k).weight :=
    h.2 j (mem_jobNumbers.2 hj) k tried
  rwa [same] at holds

/-- A job that is on time runs within its window. -/
theorem Input.window (onTime : OnTime input.toInstance a) :
    (input.termsOf a).earliest ≤ a.start ∧
      a.start + (input.termsOf a).length ≤ (input.termsOf a).due :=
  ⟨onTime.released, onTime.le_dueDate⟩

theorem Input.fits (onTime : OnTime input.toInstance a) :
    ((input.job a.job).terms a.machine).fits :=
  have ⟨starts, ends⟩ := window onTime
  decide_eq_true (Int.le_trans (Int.add_le_add_right starts _) ends)

/-- Each job runs at most once, so the jobs of a schedule gain at most `totalGain`. -/
theorem Input.le_totalGain (feasible : Feasible input.toInstance s) (data : PerMachine α)
    (gain : α → Terms → Int) :
    (s.map fun a => gain (data.get a.machine) (input.termsOf a)).sum ≤
      input.totalGain data gain := by
  rw [totalGain, sumOver_eq]
  refine Int.le_trans ?_
    (sum_map_le_of_subset feasible.jobs_nodup feasible.jobs_subset fun _ _ => maxOver_nonneg _ _)
  rw [List.map_map]
  refine sum_map_le fun a ha => ?_
  have onTime := feasible.1 a ha
  obtain ⟨k, tried, same, -, sameData⟩ := exists_tried (input.job a.job) data onTime.machine_lt
  refine Int.le_trans ?_ (le_maxOver _ tried)
  simp only [same, sameData, fits onTime, if_true, termsOf, Int.le_refl]

theorem Input.le_totalWeight (feasible : Feasible input.toInstance s) :
    value input.toInstance s ≤ input.totalWeight :=
  le_totalGain feasible (.all ()) fun _ terms => terms.weight

end Smdd.Checker
