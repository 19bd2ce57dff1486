#include "shared/base/statistics.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>

#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold {

double percentile(std::vector<double> samples, double fraction) {
  if (samples.empty()) return 0;
  const auto rank = samples.begin() + std::max(0L, std::lround(std::ceil(fraction * samples.size())) - 1);
  std::nth_element(samples.begin(), rank, samples.end());
  return *rank;
}

double resident_mib(std::string_view process) {
  const std::string figures = read_file(fmt::format("/proc/{}/statm", process), 4096);
  return parse_number<double>(split_words(figures).at(1)).value_or(0) * ::sysconf(_SC_PAGESIZE) / (1 << 20);
}

}  // namespace wold
