#pragma once

#include "server/admin/command.hpp"
#include "server/metrics/metrics_endpoint.hpp"

// The server's state in numbers, measured in one place for `status` and for Prometheus.
namespace wold {

Reply status_of(const CommandTarget& server);
std::vector<Metric> metrics_of(const CommandTarget& server);

}  // namespace wold
