#pragma once

#include "client/core/client.hpp"

namespace wold::test {

// The client core, driven in real time.
class TestPlayer {
 public:
  // Returns once it is in the world with all its land, or has been turned away.
  TestPlayer(const Address& address, const std::string& name, const std::string& password = "secret");
  TestPlayer(const Address& address, msg::Login login);

  void update(Controls controls = {});
  // Plays until the condition holds; false if it never does.
  bool until(const std::function<bool()>& condition, Controls controls = {});
  // Waits for the answer to a request, and gives its refusal.
  std::string answer_to(uint32_t request);
  // Works at a block for as long as it takes, and gives the refusal.
  std::string dig(BlockPos at);
  // Types a command, and gives the first line of its answer or refusal.
  std::string command(const std::string& line);
  bool hears(const std::string& text);
  // Waits for the connection to end.
  msg::Goodbye ending();

  Client* operator->() { return &client_; }
  Block sees(BlockPos at) const { return BlockReader(client_.land()).get(at); }
  glm::dvec3 feet() const { return client_.prediction().body().feet; }

  std::vector<msg::Chat> heard;

 private:
  Hub hub_;
  Client client_;
  Instant last_update_ = SteadyClock::now();
  std::map<uint32_t, std::string> answers_;
};

}  // namespace wold::test
