#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "shared/net/address.hpp"

namespace wold {

class TlsStream;

// One end of a framed TLS connection, for one thread to own. No call blocks: the Hub's thread does the I/O.
// Destroying it sends what is queued and then closes. It must not outlive its Hub.
class Link {
 public:
  struct Ending {
    enum class Cause { kUnreachable, kNotTls, kClosed, kBadFrame };
    Cause cause;
    std::string detail;
  };
  struct Arrivals {
    std::vector<std::string> frames;
    std::optional<Ending> ending;  // nothing comes after these frames
  };

  explicit Link(std::shared_ptr<TlsStream> stream);
  Link(Link&&) noexcept = default;
  Link& operator=(Link&&) = delete;
  ~Link();

  const Address& peer() const;
  // Of the server's certificate. Empty until a client's handshake is done.
  std::string fingerprint() const;

  // While frames are left waiting here, the socket is not read, so a fast sender cannot fill memory.
  Arrivals receive();

  // Frames gather until flush(), which makes one write of them.
  void send(std::string_view payload);
  // Gives the number of bytes.
  size_t flush();
  // Bytes that the kernel has not yet taken.
  size_t backlog() const;
  // Rings the Hub's wakeup once, when the backlog next reaches zero.
  void ring_when_drained();

 private:
  std::shared_ptr<TlsStream> stream_;
  std::string gathered_;
};

}  // namespace wold
