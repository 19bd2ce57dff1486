#include "tests/support/slow_network.hpp"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <deque>
#include <utility>

#include "shared/base/error.hpp"

namespace wold::test {
namespace {

sockaddr_in loopback(uint16_t port) {
  return {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
}

struct Direction {
  int from;
  int to;
  std::deque<std::pair<Instant, std::string>> under_way;
  double allowance = 0;
  Instant last_carried = SteadyClock::now();

  void carry(std::chrono::milliseconds delay, double bytes_per_second = 1e12) {
    std::array<char, 65536> buffer{};
    allowance += bytes_per_second * seconds_since(std::exchange(last_carried, SteadyClock::now()));
    allowance = std::min({allowance, bytes_per_second / 10, static_cast<double>(buffer.size())});
    const ssize_t count = allowance < 1 ? 0 : ::recv(from, buffer.data(), static_cast<size_t>(allowance), MSG_DONTWAIT);
    if (count > 0) {
      allowance -= count;
      under_way.emplace_back(SteadyClock::now() + delay, std::string(buffer.data(), count));
    }
    for (; !under_way.empty() && under_way.front().first <= SteadyClock::now(); under_way.pop_front()) {
      ::send(to, under_way.front().second.data(), under_way.front().second.size(), MSG_NOSIGNAL);
    }
  }
};

}  // namespace

FileDescriptor connect_loopback(uint16_t port, int buffer_bytes) {
  FileDescriptor socket(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
  if (buffer_bytes > 0) ::setsockopt(socket.get(), SOL_SOCKET, SO_RCVBUF, &buffer_bytes, sizeof buffer_bytes);
  const sockaddr_in address = loopback(port);
  if (::connect(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    throw Error("Cannot connect: {}", last_system_error());
  }
  return socket;
}

SlowNetwork::SlowNetwork(uint16_t server_port, std::chrono::milliseconds one_way, int buffer_bytes)
    : listener_(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  sockaddr_in bound = loopback(0);
  socklen_t size = sizeof bound;
  auto* generic = reinterpret_cast<sockaddr*>(&bound);
  if (::bind(listener_.get(), generic, size) != 0 || ::listen(listener_.get(), 1) != 0 ||
      ::getsockname(listener_.get(), generic, &size) != 0) {
    throw Error("Cannot listen: {}", last_system_error());
  }
  address_.port = ntohs(bound.sin_port);

  thread_ = std::jthread([this, server_port, one_way, buffer_bytes](const std::stop_token& stop) {
    for (pollfd waiting{listener_.get(), POLLIN}; ::poll(&waiting, 1, 10) <= 0;) {
      if (stop.stop_requested()) return;
    }
    const FileDescriptor client(::accept4(listener_.get(), nullptr, nullptr, SOCK_CLOEXEC));
    const FileDescriptor server = connect_loopback(server_port, buffer_bytes);
    const int on = 1;
    for (const int socket : {client.get(), server.get()})
      ::setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    std::array<Direction, 2> directions{{{client.get(), server.get()}, {server.get(), client.get()}}};
    while (!stop.stop_requested()) {
      if (!stalled) {
        directions[0].carry(one_way);
        directions[1].carry(one_way, bytes_per_second);
      }
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
  });
}

}  // namespace wold::test
