in_source(checker model/schedule.cpp)

fault(machine-off-by-one schedule-checker "Machine m is taken to exist"
  "if (@at.machine >= instance.machines()@)"
  "at.machine > instance.machines()")
fault(negative-start schedule-checker "A job with a negative release may start before 0"
  "if (at.start < @job.earliest(at.machine)@)"
  "job.release[at.machine]")
fault(end-overflows schedule-checker "start + length wraps around in 64 bits"
  "if (@at.start > due - length@)"
  "Time(std::uint64_t(at.start) + length) > due")
fault(late-in-doubles schedule-checker "Lateness is decided in doubles"
  "if (@at.start > due - length@)"
  "double(at.start) > double(due - length)")
fault(overlap-unsorted schedule-checker "Overlaps are sought only between neighbours in the list"
  "std::sort(order.begin(), order.end());"
  "")
fault(overlap-wrong-length schedule-checker "The earlier job's end is worked out from the later job's length"
  "second = schedule[entry]; const Time end = first.start + instance.job(@first.job@).length_on(first.machine);"
  "second.job")
fault(repeat-on-same-machine schedule-checker "A job may run once on each machine"
  "if (@entry_of[at.job] != nowhere@)"
  "entry_of[at.job] != nowhere && schedule[entry_of[at.job]].machine == at.machine")

in_source(checker model/objective.cpp)

fault(value-32-bit schedule-checker "The value is summed in 32 bits"
  "return @static_cast<Weight>(value)@;"
  "Weight{std::int32_t(value)}")
