#include "server/metrics/metrics_endpoint.hpp"

#include <prometheus/exposer.h>
#include <prometheus/metric_family.h>

#include <algorithm>
#include <mutex>

#include "shared/base/error.hpp"

namespace wold {
namespace {

class Snapshot : public prometheus::Collectable {
 public:
  void replace(std::vector<Metric> metrics) {
    auto fresh = std::make_shared<const std::vector<Metric>>(std::move(metrics));
    const std::lock_guard lock(mutex_);
    metrics_.swap(fresh);
  }

  std::vector<prometheus::MetricFamily> Collect() const override {
    std::unique_lock lock(mutex_);
    const auto metrics = metrics_;
    lock.unlock();

    std::vector<prometheus::MetricFamily> families;
    for (const Metric& metric : *metrics) {
      auto family = std::ranges::find(families, metric.name, &prometheus::MetricFamily::name);
      if (family == families.end()) {
        const auto type = metric.counter ? prometheus::MetricType::Counter : prometheus::MetricType::Gauge;
        family = families.insert(family, {metric.name, metric.help, type});
      }
      prometheus::ClientMetric& sample = family->metric.emplace_back();
      for (const auto& [name, value] : metric.labels) sample.label.push_back({name, value});
      sample.counter.value = sample.gauge.value = metric.value;
    }
    return families;
  }

 private:
  mutable std::mutex mutex_;
  std::shared_ptr<const std::vector<Metric>> metrics_ = std::make_shared<const std::vector<Metric>>();
};

// In CivetWeb's options, a plus makes [::] take IPv4 too. The timeout frees a thread from a silent caller.
std::vector<std::string> options_for(const Address& address) {
  const std::string ports = address.host == "::" ? fmt::format("+{}", address.port) : address.text();
  return {"listening_ports", ports, "num_threads", "2", "request_timeout_ms", "2000"};
}

}  // namespace

struct MetricsEndpoint::State {
  explicit State(const Address& address) : exposer(options_for(address)) { exposer.RegisterCollectable(snapshot); }

  std::shared_ptr<Snapshot> snapshot = std::make_shared<Snapshot>();
  prometheus::Exposer exposer;
};

MetricsEndpoint::MetricsEndpoint(const Address& address) : address_(address) {
  try {
    state_ = std::make_unique<State>(address);
  } catch (const std::runtime_error&) {
    // CivetWeb's exception does not tell the causes apart.
    throw Error("Cannot serve metrics on {}: the port is in use, or the address is not this machine's. Choose another.",
                address.text());
  }
  address_.port = static_cast<uint16_t>(state_->exposer.GetListeningPorts().at(0));
}

MetricsEndpoint::~MetricsEndpoint() = default;

void MetricsEndpoint::publish(std::vector<Metric> metrics) {
  state_->snapshot->replace(std::move(metrics));
}

}  // namespace wold
