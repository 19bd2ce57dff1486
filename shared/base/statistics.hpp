#pragma once

#include <string_view>
#include <vector>

namespace wold {

// Nearest rank, for a fraction from 0 to 1. No samples give 0.
double percentile(std::vector<double> samples, double fraction);

// Resident memory of a process, given by id or as "self".
double resident_mib(std::string_view process = "self");

}  // namespace wold
