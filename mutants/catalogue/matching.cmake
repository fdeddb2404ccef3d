in_source(matching solvers/paper/matching.cpp)

fault(slot-at-release thm1 "A job may take the slot that ends at its release"
  "job.release[slot.machine] < slot.end"
  "job.release[slot.machine] <= slot.end")
fault(slot-before-due thm1 "A job may not end exactly at its due date"
  "slot.end <= job.due[slot.machine]"
  "slot.end < job.due[slot.machine]")
fault(slot-due-in-doubles thm1 "A slot is compared with the due date in doubles"
  "slot.end <= job.due[slot.machine]"
  "double(slot.end) <= double(job.due[slot.machine])")
fault(slots-one-to-n thm1 "The slots are 1..n, whatever the releases"
  "match_jobs_to_slots(instance, @Slots::repaired@, budget)"
  "Slots::as_printed")
fault(slots-unsorted thm1 "The slots are laid out over unsorted releases"
  "std::ranges::sort(releases);"
  "")
fault(edge-weight-of-first thm1 "Every edge has the job's weight on the first machine"
  "? @job.weight[slot.machine]@ :"
  "job.weight[0]")
fault(shift-keeps-clock thm1 "The left shift does not go back to time 0 on the next machine"
  "schedule[k - 1].machine) @free_from = 0;@"
  "")

in_source(matching solvers/paper/assignment.cpp)

fault(augment-stops-early thm1 "The augmenting search gives up after three matched slots"
  "if (@settled_[c]@) continue;
   const Wide through_row = distance_to_row + profit_[row] + price_[c] - weight_[row][c];"
  "settled_[c] || (row_of_[c] != nobody && std::ranges::count(settled_, true) >= 3)")
fault(nearest-in-doubles thm1 "The search picks the nearest slot by comparing doubles"
  "nearest == nobody || @distance_[c] < distance_[nearest]@ ||"
  "double(distance_[c]) < double(distance_[nearest])")
fault(slack-32-bit thm1 "The slack is worked out from 32-bit weights"
  "price_[c] - @weight_[row][c]@;"
  "Weight{std::int32_t(weight_[row][c])}")
fault(prices-not-raised thm1 "The prices of the slots that the search passed are not raised"
  "price_[c] += path_length - distance_[c];"
  "")
fault(root-not-repriced thm1 "The new job's profit is not set"
  "profit_[root] -= path_length;"
  "")
