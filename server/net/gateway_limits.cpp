// Whom the Gateway lets stay: the limits on connections, and on their time and memory.
#include <fmt/core.h>

#include <ranges>

#include "server/net/gateway.hpp"

namespace wold {
namespace {

using Reason = msg::Goodbye::Reason;
using Stage = Session::Stage;

constexpr size_t kMostNewcomers = 512;

}  // namespace

void Gateway::admit(Link link) {
  Session& session = sessions_.emplace_back(std::move(link), roll_);
  by_link_[session.link.number()] = std::prev(sessions_.end());
  session.call_attention();
  const Address& peer = session.link.peer();
  const int most = game_.settings.connections_per_address;
  if (++connections_by_network_[peer.network()] > most && limited_network(peer, game_.settings.limit_loopback)) {
    session.refusal = {Reason::kBusy, fmt::format("Your address has {} connections here. Close one.", most)};
  }
  if (auto bar = game_.restrictions.bar_to_address(peer.host)) session.refusal = {Reason::kBarred, std::move(*bar)};
}

// The oldest give way, so that idle connections cannot keep out somebody who logs in at once.
void Gateway::limit_newcomers() {
  size_t newer = 0;
  for (Session& session : std::views::reverse(sessions_)) {
    if (session.stage < Stage::kSigningIn && ++newer > kMostNewcomers) {
      session.end(Reason::kBusy, "The server is busy with other logins. Try again shortly.");
    }
  }
}

// These count the server's own seconds, so that a stall of its own is not held against a client.
void Gateway::end_stalled() {
  const int limit = game_.settings.connection_timeout;
  for (Session& session : sessions_) {
    session.seconds_stuck = session.link.is_stuck() ? session.seconds_stuck + 1 : 0;
    if (!session.playing() && ++session.seconds_logging_in > limit) {
      session.end(Reason::kTimedOut, "The login took too long. Join again.");
    } else if (++session.seconds_silent > limit || session.seconds_stuck > limit) {
      session.end(Reason::kTimedOut, "The connection stalled. Check your network and join again.");
    }
  }
}

void Gateway::remove_ended() {
  for (Session* session : std::exchange(roll_, {})) {
    if (session->stage != Stage::kEnded) {
      roll_.push_back(session);
      continue;
    }
    remove_player(*session);
    const auto count = connections_by_network_.find(session->link.peer().network());
    if (--count->second == 0) connections_by_network_.erase(count);
    sessions_.erase(by_link_.extract(session->link.number()).mapped());
  }
}

}  // namespace wold
