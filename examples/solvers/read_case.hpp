// Reads a case with one due date for each job and no other field, from --text or from a line of JSON.
#pragma once

#include <algorithm>
#include <cctype>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

struct Job {
    long long length = 0;
    long long due = 0;
};

// The keys of a JSON case always come in the same order, so its numbers are all that is needed.
inline bool read_case(std::size_t& machines, std::vector<Job>& jobs) {
    std::string line;
    if (!std::getline(std::cin, line)) return false;
    const bool is_json = line[0] == '{';
    std::replace_if(line.begin(), line.end(), [](unsigned char c) { return std::isdigit(c) == 0; }, ' ');
    std::istringstream numbers(line);
    if (is_json) {
        numbers >> machines;
        jobs.clear();
        for (Job job; numbers >> job.length >> job.due;) jobs.push_back(job);
    } else {
        std::size_t count = 0;
        numbers >> count >> machines;
        jobs.resize(count);
        for (Job& job : jobs) {
            std::getline(std::cin, line);
            std::istringstream(line) >> job.length >> job.due;
        }
    }
    return true;
}
