in_source(reduction model/reduction.cpp)

fault(z-due-early reduction-opt "The jobs of Z are due at 1, like those of Y"
  "job_for(triplets, z_axis, z, 1, @2@)"
  "1")
fault(z-reads-y g-repaired-beta2 "The jobs of Z are matched against the triplets' y"
  "for (std::size_t y = 0; y < triplets.k(); ++y) jobs.push_back(job_for(triplets, y_axis, y, 1, 1));
   for (std::size_t z = 0; z < triplets.k(); ++z) jobs.push_back(job_for(triplets, @z_axis@,"
  "y_axis")
fault(dummy-too-many g-repaired-beta2 "Each x has t_x dummies, not t_x - 1"
  "jobs.insert(jobs.end(), @t_x - 1@,"
  "t_x")
fault(dummy-short g-repaired-beta2 "A dummy has length 1"
  "job_for(triplets, x_axis, x, @2@, 2)"
  "1")
fault(elsewhere-due-one g-repaired-beta2 "A job is due at 1, not 0, on the other triplets' machines"
  "== element ? due : @0@)"
  "1")
fault(g-takes-busy g-repaired-beta2 "g takes every machine that has a job"
  "if (@jobs_on[i] == 2@)"
  "jobs_on[i] > 0")
fault(repair-looks-back-one g-repaired-beta2 "g' compares a triplet only with the last one kept"
  "if (@std::ranges::none_of(kept, same_x)@)"
  "kept.empty() || !same_x(kept.back())")
