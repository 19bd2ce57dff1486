#pragma once

// Asio is slow to compile: only hub.cpp and link.cpp include this.
#include <asio/ip/tcp.hpp>
#include <asio/ssl.hpp>
#include <asio/steady_timer.hpp>
#include <atomic>
#include <mutex>

#include "shared/net/framing.hpp"
#include "shared/net/link.hpp"

namespace wold {

class Wakeup;

// The Hub's side of a Link. Every pending operation holds it alive.
class TlsStream : public std::enable_shared_from_this<TlsStream> {
 public:
  TlsStream(asio::ip::tcp::socket socket, asio::ssl::context& context, Address peer, size_t max_frame_bytes,
            Wakeup* activity);

  // From any thread.
  void start_as_server();
  void start_as_client();

 private:
  friend class Link;

  template <typename Task>
  void post(Task task);

  // On the Hub's thread.
  void handshake(asio::ssl::stream_base::handshake_type role);
  void read();
  void take_bytes(size_t count);
  void write();
  void close_gently();
  void close_now();
  void end(Link::Ending::Cause cause, std::string detail);
  void ring();

  const Address peer_;
  Wakeup* const activity_;

  // The Hub's thread alone.
  asio::ssl::stream<asio::ip::tcp::socket> tls_;
  asio::ip::tcp::resolver resolver_;
  asio::steady_timer linger_;
  FrameSplitter splitter_;
  std::array<char, 8192> read_buffer_{};
  std::string writing_;
  std::string queued_;
  bool secured_ = false;
  bool reading_ = false;
  bool discarding_ = false;
  bool closing_ = false;

  // Both threads.
  std::atomic<size_t> backlog_ = 0;
  std::atomic<bool> ring_when_drained_ = false;
  mutable std::mutex mutex_;
  Link::Arrivals arrivals_;
  size_t arrived_bytes_ = 0;
  std::string fingerprint_;
};

}  // namespace wold
