#pragma once

#include <nlohmann/json.hpp>

#include "shared/net/address.hpp"
#include "shared/voxel/position.hpp"
#include "tests/support/process.hpp"

namespace wold::test {

// The real wold-server on a free loopback port, with a world of its own.
class LiveServer {
 public:
  // A flat world with feet at y = 4, a stopped clock, and nothing protected or scattered.
  static std::vector<std::string> plain(const std::vector<std::string>& more_settings = {});

  explicit LiveServer(std::vector<std::string> flags = plain());
  ~LiveServer();

  // Again, on the same world and port.
  void start();
  Process& process() { return *process_; }
  const Address& address() const { return address_; }
  std::filesystem::path world() const { return folder_ / "world"; }

  // Through woldctl. ask() throws if the command fails.
  Finished woldctl(const std::vector<std::string>& words, const std::string& input = "") const;
  nlohmann::json ask(const std::string& command) const;
  std::string block(BlockPos at) const;

 private:
  TempFolder folder_;
  std::vector<std::string> flags_;
  Address address_{"127.0.0.1", 0};
  std::optional<Process> process_;
};

}  // namespace wold::test
