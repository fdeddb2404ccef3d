in_source(oracles oracles/enumerate.cpp)

fault(first-order-kept oracles-agree "Enumeration keeps the first order that fits, not the one that ends first"
  "end = @std::min(end, end_after(done, next))@;"
  "end == never ? end_after(done, next) : end")
fault(release-of-first oracles-agree "Enumeration reads every release from the first machine"
  "std::max<Time>(@job.release[index]@, 0)"
  "job.release[0]")
fault(subsets-not-closed oracles-agree "The first machine must run all the jobs left to it, or none"
  "best[set] = std::max(best[set], best[set ^ job]);"
  "")
fault(set-weight-32-bit oracles-agree "Enumeration sums a machine's weights in 32 bits"
  "runnable_.push_back({done, @weight@})"
  "Weight{std::int32_t(weight)}")

in_source(oracles oracles/z3_oracle.cpp)

fault(last-start-missing oracles-agree "The encoding leaves out each job's last start"
  "start = first; @start <= last@;"
  "start < last")
fault(value-steps-by-two oracles-agree "Z3 is asked for two more than the best value so far"
  "encoding.find(@answer.value + 1@,"
  "answer.value + 2")
fault(jobs-may-not-touch oracles-agree "With integer starts, a job may not end just as another begins"
  "a.taken && b.taken, @a.start + instance_.job(j).length <= b.start ||
                        b.start + instance_.job(b.job).length <= a.start@)"
  "a.start + instance_.job(j).length < b.start || b.start + instance_.job(b.job).length < a.start")
