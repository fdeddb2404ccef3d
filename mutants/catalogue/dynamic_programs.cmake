in_source(dp solvers/paper/transitions.hpp)

fault(one-job-unchecked thm6 "A 1-job that raises L is not checked against its due date"
  "{1, @d >= L + 1 && x2 == 0@, L,"
  "x2 == 0")
fault(two-job-due-short thm6 "A 2-job that starts at L needs only d >= L + 1"
  "{2, @d >= L + 2@ && x1 == 0 && x2 == 0, L,"
  "d >= L + 1")
fault(transition-missing thm6 "A 2-job never starts at L - 1"
  "{2, @d >= L + 1 && x1 > 0 && x2 == 0@, L - 1,"
  "false")
fault(one-job-balances thm6 "A 1-job raises L only when all loads are equal"
  "{1, @d >= L + 1 && x2 == 0@, L, {L + 1, 1, x0 - 1, x1}}"
  "d >= L + 1 && x1 == 0 && x2 == 0")
fault(gap-unguarded dp-table "A 1-job raises L while a machine is still at L - 2"
  "{1, @d >= L + 1 && x2 == 0@, L,"
  "d >= L + 1")
fault(machine-miscounted thm6 "The machine that a 2-job brings up to L is not counted"
  "{2, x2 > 0, L - 2, {L, @x0 + 1@, x1, x2 - 1}}"
  "x0")

in_source(dp solvers/paper/dp.cpp)

fault(one-entry-per-load dp-table "Entries with the same L are taken for repeats"
  "return @std::tie(s.load, s.x0, s.x1, s.x2)@;"
  "std::tie(s.load, s.load, s.load, s.load)")
fault(rows-cut-short dp-table "A row of S keeps only its first three entries"
  "table.push_back(std::move(row));"
  "if (row.size() > 3) row.resize(3); table.push_back(std::move(row));")

in_source(dp solvers/paper/guesses.cpp)

fault(guess-earliest-due thm6 "A guess takes the jobs that are due first"
  "chosen.insert(chosen.end(), by_length_[p].end() - static_cast<std::ptrdiff_t>(counts[p]),
                 by_length_[p].end());"
  "chosen.insert(chosen.end(), by_length_[p].begin(), by_length_[p].begin() + counts[p]);")
fault(guess-unsorted thm6 "A guess is not sorted back into EDD order"
  "sort_by_edd(instance_, chosen);"
  "")
fault(guess-skips-last thm6 "The guess with no short job is skipped"
  "if (@shorter > 0@ &&"
  "shorter > 1")

in_source(lcm-dp solvers/paper/guesses.cpp)

fault(odometer-drops-carry thm8 "The next guess forgets the jobs of all but one shorter length"
  "shorter += counts[p];"
  "shorter = counts[p];")

in_source(lcm-dp solvers/paper/lcm_dp.cpp)

fault(load-in-doubles thm8 "A completion time is compared with the due date in doubles"
  "if (@levels[from].load + job.length > job.due[0]@)"
  "double(levels[from].load + job.length) > double(job.due[0])")
fault(load-32-bit thm8 "A completion time is summed in 32 bits"
  "if (@levels[from].load + job.length@ > job.due[0])"
  "Time{std::int32_t(levels[from].load + job.length)}")
fault(gap-longest-job thm8 "The loads are kept within the longest length of each other"
  "= @theorem8_gap(distinct_lengths(instance))@;"
  "instance.jobs().empty() ? 0 : distinct_lengths(instance).back()")
fault(level-loses-machine thm8 "A machine that reaches another's load is lost"
  "++to->machines;"
  "")
fault(one-state-per-makespan thm8 "States with the same largest load are taken for repeats"
  "remove_repeats(row, std::identity());"
  "remove_repeats(row, [](const auto& state) { return state.back().load; });")
fault(two-lowest-levels thm8 "A job is tried on the two lowest loads only"
  "from = 0; @from < levels.size()@;"
  "from < levels.size() && from < 2")
