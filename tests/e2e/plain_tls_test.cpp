// A client that does not offer receipts, as those of the first release do not.
#include <gmock/gmock.h>
#include <openssl/ssl.h>
#include <sys/socket.h>

#include "shared/base/error.hpp"
#include "shared/net/framing.hpp"
#include "shared/net/wire.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/slow_network.hpp"

namespace wold::test {
namespace {

class PlainTlsClient {
 public:
  explicit PlainTlsClient(const Address& address) : socket_(connect_loopback(address.port)) {
    const timeval patience{60, 0};
    ::setsockopt(socket_.get(), SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    if (SSL_set_fd(tls_.get(), socket_.get()) != 1 || SSL_connect(tls_.get()) != 1) throw Error("no handshake");
  }

  void send(const msg::FromClient& message) {
    std::string bytes;
    append_frame(bytes, encode_from_client(message));
    if (SSL_write(tls_.get(), bytes.data(), static_cast<int>(bytes.size())) <= 0) throw Error("the write failed");
  }

  void read_more() {
    std::array<char, 1024> buffer{};
    const int count = SSL_read(tls_.get(), buffer.data(), buffer.size());
    if (count <= 0) throw Error("the read failed");
    std::vector<std::string> frames;
    splitter_.feed({buffer.data(), static_cast<size_t>(count)}, frames);
    for (const std::string& frame : frames) {
      const msg::FromServer message = decode_from_server(frame).value();
      if (const auto* chunk = std::get_if<msg::ChunkData>(&message)) land_bytes += chunk->encoded.size();
      if (const auto* chat = std::get_if<msg::Chat>(&message)) last_chat = chat->text;
    }
  }

  size_t land_bytes = 0;
  std::string last_chat;

 private:
  FileDescriptor socket_;
  std::unique_ptr<SSL_CTX, decltype(&SSL_CTX_free)> context_{SSL_CTX_new(TLS_client_method()), SSL_CTX_free};
  std::unique_ptr<SSL, decltype(&SSL_free)> tls_{SSL_new(context_.get()), SSL_free};
  FrameSplitter splitter_{msg::kMaxServerFrameBytes};
};

// Without receipts the server sees only its own kernel, so what the slow line has buffered counts on top.
TEST(PlainTls, ASlowReadersChatOvertakesItsLand) {
  LiveServer server(LiveServer::plain({"generator=hills", "max_view=256"}));
  SlowNetwork network(server.address().port, {}, 4096);
  network.bytes_per_second = 20'000;
  PlainTlsClient ann(network.address());
  ann.send(msg::Hello{});
  ann.send(msg::Login{"ann", "secret", 256});
  while (ann.land_bytes < 30'000) ann.read_more();
  const size_t before = ann.land_bytes;
  ann.send(msg::Say{"hello"});
  while (ann.last_chat != "hello") ann.read_more();
  EXPECT_LT(ann.land_bytes - before, 40'000);
  for (const size_t heard_at = ann.land_bytes; ann.land_bytes < heard_at + 10'000;) ann.read_more();
}

}  // namespace
}  // namespace wold::test
