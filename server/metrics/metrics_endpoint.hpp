#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "shared/net/address.hpp"

namespace wold {

// Metrics of one name differ in their labels, and take their help and kind from the first.
struct Metric {
  std::string name;
  std::string help;
  bool counter = false;  // it only ever grows; otherwise a gauge
  std::map<std::string, std::string> labels;
  double value = 0;
};

// Serves the latest published figures to Prometheus at /metrics, on threads of its own.
class MetricsEndpoint {
 public:
  // Port 0 picks a free one. Throws an Error.
  explicit MetricsEndpoint(const Address& address);
  // Waits for those threads, which takes up to two seconds.
  ~MetricsEndpoint();

  const Address& address() const { return address_; }
  // Never waits for a scrape.
  void publish(std::vector<Metric> metrics);

 private:
  struct State;
  Address address_;
  std::unique_ptr<State> state_;
};

}  // namespace wold
