#include "client/core/server_probe.hpp"

namespace wold {

ServerProbe::ServerProbe(Hub& hub, Address address, std::function<void(const std::string&)> check_certificate)
    : connection_(hub, {std::move(address), {}, std::move(check_certificate)}, Connection::Purpose::kGreeting) {}

const std::optional<ServerProbe::Result>& ServerProbe::poll() {
  if (result_) return result_;
  connection_.receive();
  connection_.flush();
  if (const auto& ending = connection_.ending()) {
    result_ = {connection_.greeting(), *ending, connection_.ping_seconds(), connection_.fingerprint()};
  }
  return result_;
}

}  // namespace wold
