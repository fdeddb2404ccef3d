in_source(exchanges properties/exchanges/claim7_cases.cpp)

fault(case2-any-length claim7-exchange "Case 2 swaps j0 with j1 whatever their lengths"
  [[{"2", any, @as_j0@, any,]]
  "any")
fault(case3c-as-3b claim7-exchange "Case 3c is handled as case 3b"
  [[{"3b", two, one, @one@,]]
  "any")

in_source(exchanges properties/exchanges/claim7_exchange.cpp)

fault(j2-overlooked claim7-exchange "j2 is overlooked when it is the last job of B"
  "= @b.size() < 2@ ?"
  "b.size() <= 2")
fault(j2-placed-twice claim7-exchange "j2 also stays in the rest of B"
  "(@k == 1 && names(Piece::j2)@)"
  "false")

in_source(exchanges properties/exchanges/lineup.cpp)

fault(excess-at-gap claim7-exchange "A gap of exactly 2 is taken for too wide"
  "if (@load - loads[other] > gap@)"
  "load - loads[other] >= gap")
fault(excess-overlooked claim7-exchange "A gap of 3 is not taken for too wide"
  "if (@load - loads[other] > gap@)"
  "load - loads[other] > gap + 1")
fault(partner-by-number claim7-exchange "i' is the first machine far enough below, not a least loaded one"
  "std::pair(@loads[other]@, other)"
  "Time{0}")

in_source(exchanges properties/exchanges/theorem8_exchange.cpp)

fault(subset-at-least thm8-exchange "A subset may be longer than lcm(P)"
  "if (@total == lcm_@)"
  "total >= lcm_")
fault(runs-too-short thm8-exchange "A and B have length lcm(P), not lcm(P) |P|"
  "= @lcm_ * std::ssize(lengths)@;"
  "lcm_")
fault(short-b-accepted thm8-exchange "B is used even where it is too short"
  "return @wanted > 0@ ?"
  "false")
fault(swapped-jobs-last thm8-exchange "The swapped jobs go to the end of their new machine"
  "queue.insert(@std::ranges::upper_bound(queue, j0)@,"
  "queue.end()")
