#pragma once

#include <atomic>
#include <thread>

#include "shared/base/files.hpp"
#include "shared/base/time.hpp"
#include "shared/net/address.hpp"

namespace wold::test {

// Carries one loopback connection to a port, with every byte delayed in each direction.
class SlowNetwork {
 public:
  SlowNetwork(uint16_t server_port, std::chrono::milliseconds one_way, int buffer_bytes = 0);

  const Address& address() const { return address_; }

  // Of what the server sends; 0 reads nothing.
  std::atomic<double> bytes_per_second = 1e12;
  // Nothing passes either way, and nothing is lost.
  std::atomic<bool> stalled = false;

 private:
  FileDescriptor listener_;
  Address address_{"127.0.0.1"};
  std::jthread thread_;
};

// A plain TCP connection to a loopback port.
// `buffer_bytes` is about what the kernel takes in ahead of the reader; 0 leaves that to the kernel.
FileDescriptor connect_loopback(uint16_t port, int buffer_bytes = 0);

}  // namespace wold::test
