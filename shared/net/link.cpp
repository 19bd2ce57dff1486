#include "shared/net/link.hpp"

#include <netinet/tcp.h>

#include <asio/connect.hpp>
#include <asio/post.hpp>
#include <asio/write.hpp>

#include "shared/base/error.hpp"
#include "shared/base/wakeup.hpp"
#include "shared/net/certificate.hpp"
#include "shared/net/tls_stream.hpp"

namespace wold {
namespace {

using asio::ip::tcp;
using Cause = Link::Ending::Cause;

// What the kernel may hold unsent. Whatever waits there stands in front of the next urgent message.
constexpr int kKernelBacklogBytes = 8192;
constexpr auto kLinger = std::chrono::seconds(2);

}  // namespace

TlsStream::TlsStream(tcp::socket socket, asio::ssl::context& context, Address peer, size_t max_frame_bytes,
                     Wakeup* activity)
    : peer_(std::move(peer)),
      activity_(activity),
      tls_(std::move(socket), context),
      resolver_(tls_.get_executor()),
      linger_(tls_.get_executor()),
      splitter_(max_frame_bytes) {}

template <typename Task>
void TlsStream::post(Task task) {
  asio::post(tls_.get_executor(), [self = shared_from_this(), task = std::move(task)] { task(*self); });
}

void TlsStream::start_as_server() {
  post([](TlsStream& self) { self.handshake(asio::ssl::stream_base::server); });
}

void TlsStream::start_as_client() {
  const auto connected = [self = shared_from_this()](std::error_code failure, const tcp::endpoint& /*chosen*/) {
    if (failure) return self->end(Cause::kUnreachable, failure.message());
    self->handshake(asio::ssl::stream_base::client);
  };
  const auto resolved = [self = shared_from_this(), connected](std::error_code failure,
                                                               const tcp::resolver::results_type& found) {
    if (failure || self->closing_) return self->end(Cause::kUnreachable, failure.message());
    asio::async_connect(self->tls_.next_layer(), found, connected);
  };
  post([resolved](TlsStream& self) {
    self.resolver_.async_resolve(self.peer_.host, std::to_string(self.peer_.port), tcp::resolver::numeric_service,
                                 resolved);
  });
}

void TlsStream::handshake(asio::ssl::stream_base::handshake_type role) {
  std::error_code ignored;
  tls_.next_layer().set_option(tcp::no_delay(true), ignored);
  ::setsockopt(tls_.next_layer().native_handle(), IPPROTO_TCP, TCP_NOTSENT_LOWAT, &kKernelBacklogBytes, sizeof(int));
  tls_.async_handshake(role, [this, self = shared_from_this()](std::error_code failure) {
    if (failure) return end(Cause::kNotTls, failure.message());
    secured_ = true;
    {
      const std::lock_guard lock(mutex_);
      fingerprint_ = fingerprint_of(SSL_get0_peer_certificate(tls_.native_handle()));
    }
    ring();
    read();
    write();
  });
}

void TlsStream::read() {
  if (reading_ || !secured_) return;
  if (const std::lock_guard lock(mutex_); !discarding_ && arrived_bytes_ > splitter_.max_frame_bytes()) return;
  reading_ = true;
  tls_.async_read_some(asio::buffer(read_buffer_),
                       [this, self = shared_from_this()](std::error_code failure, size_t count) {
                         reading_ = false;
                         if (failure) {
                           end(Cause::kClosed, failure.message());
                           return close_now();
                         }
                         if (!discarding_) take_bytes(count);
                         read();
                       });
}

void TlsStream::take_bytes(size_t count) {
  try {
    const std::lock_guard lock(mutex_);
    splitter_.feed({read_buffer_.data(), count}, arrivals_.frames);
    if (!arrivals_.frames.empty()) arrived_bytes_ += count;
  } catch (const Error& failure) {
    // The socket stays open, so that the owner can say why it closes.
    discarding_ = true;
    end(Cause::kBadFrame, failure.what());
  }
  ring();
}

void TlsStream::write() {
  if (!secured_ || !writing_.empty()) return;
  if (queued_.empty()) {
    // Closing with unread bytes would reset the connection, and the peer could lose the last frames.
    std::error_code ignored;
    if (closing_) tls_.next_layer().shutdown(tcp::socket::shutdown_send, ignored);
    return;
  }
  writing_.swap(queued_);
  asio::async_write(tls_, asio::buffer(writing_), [this, self = shared_from_this()](std::error_code failure, size_t) {
    // The reader reports a failure, after the frames that the peer sent before it went.
    if (failure) return;
    backlog_ -= writing_.size();
    if (backlog_ == 0 && ring_when_drained_.exchange(false)) ring();
    writing_.clear();
    write();
  });
}

void TlsStream::close_gently() {
  closing_ = discarding_ = true;
  if (!secured_ || !tls_.next_layer().is_open()) return close_now();
  linger_.expires_after(kLinger);
  linger_.async_wait([self = shared_from_this()](std::error_code) { self->close_now(); });
  read();
  write();
}

void TlsStream::close_now() {
  std::error_code ignored;
  secured_ = false;
  resolver_.cancel();
  linger_.cancel();
  tls_.next_layer().close(ignored);
}

void TlsStream::end(Cause cause, std::string detail) {
  {
    const std::lock_guard lock(mutex_);
    if (!arrivals_.ending) arrivals_.ending = {cause, std::move(detail)};
  }
  ring();
}

void TlsStream::ring() {
  if (activity_ != nullptr) activity_->ring();
}

Link::Link(std::shared_ptr<TlsStream> stream) : stream_(std::move(stream)) {}

Link::~Link() {
  if (!stream_) return;
  flush();
  stream_->post([](TlsStream& stream) { stream.close_gently(); });
}

const Address& Link::peer() const {
  return stream_->peer_;
}

std::string Link::fingerprint() const {
  const std::lock_guard lock(stream_->mutex_);
  return stream_->fingerprint_;
}

Link::Arrivals Link::receive() {
  const std::lock_guard lock(stream_->mutex_);
  if (std::exchange(stream_->arrived_bytes_, 0) > stream_->splitter_.max_frame_bytes()) {
    stream_->post([](TlsStream& stream) { stream.read(); });
  }
  return {std::exchange(stream_->arrivals_.frames, {}), stream_->arrivals_.ending};
}

void Link::send(std::string_view payload) {
  append_frame(gathered_, payload);
}

size_t Link::flush() {
  const size_t count = gathered_.size();
  if (count == 0) return 0;
  stream_->backlog_ += count;
  stream_->post([bytes = std::exchange(gathered_, {})](TlsStream& stream) {
    stream.queued_ += bytes;
    stream.write();
  });
  return count;
}

size_t Link::backlog() const {
  return gathered_.size() + stream_->backlog_;
}

void Link::ring_when_drained() {
  stream_->ring_when_drained_ = true;
}

}  // namespace wold
