// The ledger, one file for each part of the paper.
#pragma once

#include "properties/claims/claim.hpp"
#include "properties/domains/instances.hpp"

namespace smdd::rows {

std::vector<Claim> foundations();
std::vector<Claim> checker();
std::vector<Claim> unit_jobs();
std::vector<Claim> hardness();
std::vector<Claim> guesses_and_greedy_rules();
std::vector<Claim> lengths_one_and_two();
std::vector<Claim> claim7_exchanges();
std::vector<Claim> any_lengths();
std::vector<Claim> theorem8_exchanges();
std::vector<Claim> our_solvers();

inline constexpr const char* not_the_papers = "not a claim of the paper";
inline constexpr const char* when_contested =
    "an instance whose jobs cannot all earn their best weight together";

/// Jobs of these lengths, each with one due date, on two to four machines.
Family own_due_dates(std::vector<Range> lengths, std::int64_t most_jobs = 8);

/// Lengths 1 and 2, one due date for each job, equal weights and no release times.
DomainOf<Instance> one_two_instances();
InstanceSearch one_two_search();
Refusal outside_one_two(const Instance& instance);

/// The same for any lengths.
DomainOf<Instance> own_due_instances();

/// Every variant, with small and huge numbers.
std::vector<Family> every_variant();

/// The instance with only these jobs, in this order.
Instance restricted(const Instance& instance, const JobList& jobs);
JobList jobs_of(const Schedule& schedule);

/// Whether some optimum, in every EDD order, keeps the loads within the gap after each job.
Outcome some_optimum_keeps_gap(const Instance& instance, Time gap);

/// Fails unless the queues hold every job on time, as they stand and once sorted back into EDD.
Outcome keeps_all_on_time(const EddAssignment& edd, const Queues& queues, const std::string& exchange);

/// One study for each small set of lengths: the largest gap that is really needed.
std::vector<Study> gap_survey();

}  // namespace smdd::rows
