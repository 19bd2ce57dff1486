#include "shared/net/hub.hpp"

#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <future>

#include "shared/base/error.hpp"
#include "shared/base/wakeup.hpp"
#include "shared/net/certificate.hpp"
#include "shared/net/tls_stream.hpp"

namespace wold {
using asio::ip::tcp;

namespace {

Address address_of(const tcp::endpoint& endpoint) {
  return {endpoint.address().to_string(), endpoint.port()};
}

}  // namespace

struct Hub::State {
  explicit State(Wakeup* wakeup) : activity(wakeup) {
    SSL_CTX_set_min_proto_version(tls.native_handle(), TLS1_3_VERSION);
    SSL_CTX_set_num_tickets(tls.native_handle(), 0);
  }

  void accept(size_t max_frame_bytes) {
    acceptor.async_accept(newcomer, [this, max_frame_bytes](std::error_code failure, tcp::socket socket) {
      if (!acceptor.is_open()) return;
      if (failure) {
        // Most often the process is out of descriptors, and trying again at once would spin.
        pause.expires_after(std::chrono::milliseconds(100));
        return pause.async_wait([this, max_frame_bytes](std::error_code) { accept(max_frame_bytes); });
      }
      auto stream =
          std::make_shared<TlsStream>(std::move(socket), tls, address_of(newcomer), max_frame_bytes, activity);
      stream->start_as_server();
      {
        const std::lock_guard lock(mutex);
        accepted.emplace_back(std::move(stream));
      }
      if (activity != nullptr) activity->ring();
      accept(max_frame_bytes);
    });
  }

  Wakeup* activity;
  asio::ssl::context tls{asio::ssl::context::tls};
  asio::io_context io{1};
  asio::executor_work_guard<asio::io_context::executor_type> keep_running = asio::make_work_guard(io);
  tcp::acceptor acceptor{io};
  tcp::endpoint newcomer;
  asio::steady_timer pause{io};
  std::mutex mutex;
  std::vector<Link> accepted;
  std::future<void> thread = std::async(std::launch::async, [this] { io.run(); });
};

Hub::Hub(Wakeup* activity) : state_(std::make_unique<State>(activity)) {}

Hub::~Hub() {
  asio::post(state_->io, [this] {
    std::error_code ignored;
    state_->acceptor.close(ignored);
    take_accepted();
    state_->keep_running.reset();
  });
  state_->thread.wait_for(std::chrono::seconds(1));
  state_->io.stop();
  state_->thread.wait();
}

std::string Hub::set_identity(const std::string& pem) {
  try {
    state_->tls.use_certificate(asio::buffer(pem), asio::ssl::context::pem);
    state_->tls.use_private_key(asio::buffer(pem), asio::ssl::context::pem);
  } catch (const std::system_error& failure) {
    throw Error("{}", failure.code().message());
  }
  return fingerprint_of(SSL_CTX_get0_certificate(state_->tls.native_handle()));
}

Address Hub::listen(const Address& address, size_t max_frame_bytes) {
  try {
    tcp::resolver resolver(state_->io);
    const auto flags = tcp::resolver::passive | tcp::resolver::numeric_service;
    state_->acceptor =
        tcp::acceptor(state_->io, resolver.resolve(address.host, std::to_string(address.port), flags)->endpoint());
  } catch (const std::system_error& failure) {
    if (failure.code() == asio::error::address_in_use) {
      throw Error("Port {} on {} is already in use. Stop the program that holds it, or choose another with --listen.",
                  address.port, address.host);
    }
    throw Error("Cannot listen on {}: {}. Give --listen an address of this machine and a port above 1023.",
                address.text(), failure.code().message());
  }
  Address bound = address_of(state_->acceptor.local_endpoint());
  asio::post(state_->io, [this, max_frame_bytes] { state_->accept(max_frame_bytes); });
  return bound;
}

std::vector<Link> Hub::take_accepted() {
  const std::lock_guard lock(state_->mutex);
  return std::exchange(state_->accepted, {});
}

Link Hub::connect(const Address& address, size_t max_frame_bytes) {
  auto stream =
      std::make_shared<TlsStream>(tcp::socket(state_->io), state_->tls, address, max_frame_bytes, state_->activity);
  stream->start_as_client();
  return Link(std::move(stream));
}

}  // namespace wold
