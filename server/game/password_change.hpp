#pragma once

#include "server/game/game.hpp"

namespace wold {

// A player's change of password. The old one is checked, and the new one hashed, by the hashers.
class PasswordChange {
 public:
  PasswordChange(Game& game, AccountHold account, const std::string& host, const msg::ChangePassword& wish);

  // Nothing while it waits. Then the outcome, once; without a refusal the change is in the store's open batch, and
  // every token is revoked.
  std::optional<msg::Outcome> poll();

 private:
  struct Work {
    bool done = false;
    std::string refusal;
    std::string new_hash;
  };

  std::optional<std::string> start_work(const std::string& host, const msg::ChangePassword& wish);

  Game& game_;
  AccountHold account_;
  uint32_t request_;
  std::string old_hash_;
  std::shared_ptr<Work> work_ = std::make_shared<Work>();
};

}  // namespace wold
