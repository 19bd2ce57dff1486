#pragma once

#include <list>

#include "server/net/session.hpp"
#include "shared/net/hub.hpp"

namespace wold {

// All connections. For the simulation thread.
class Gateway {
 public:
  struct TypedCommand {
    EntityId player;
    std::string line;
  };

  // Reads the certificate in the world's folder, or makes it. Throws an Error.
  Gateway(Game& game, const std::filesystem::path& folder, const Address& address, Wakeup& activity);

  const Address& address() const { return address_; }
  const std::string& fingerprint() const { return fingerprint_; }
  Game& game() { return game_; }

  // The steps of a pass, in order.
  void receive();
  void send_changes(const World::Changes& changes);
  void send_snapshots();
  void drop_unresponsive();
  void flush();

  Session* session_of(EntityId player);
  void broadcast(const msg::FromServer& message);
  // A notice of comings, goings and deaths, unless there are so many players that it would drown the chat.
  void announce(const std::string& text);
  void end_all(msg::Goodbye::Reason reason, const std::string& text);
  size_t connections() const { return sessions_.size(); }

  // What players typed after a slash, for the command table to take.
  std::vector<TypedCommand> typed_commands;

 private:
  void admit(Link link);
  void receive_from(Session& session);
  void advance_login(Session& session);
  void enter_world(Session& session, glm::dvec3 feet);
  void remove_player(Session& session);
  void send_own_state(Session& session);

  Game& game_;
  Hub hub_;
  std::string fingerprint_;
  Address address_;
  std::list<Session> sessions_;
  std::unordered_map<std::string, int> connections_by_host_;
};

}  // namespace wold
