#pragma once

#include "server/creatures/accounts.hpp"

namespace wold {

struct Game;

// One attempt to prove a name, which registers it if it is new. Poll it until it is no longer waiting.
class SignIn {
 public:
  enum class Status { kWaiting, kAccepted, kRegistered, kRefused, kBarred, kBusy };
  // An admin can register a name that could not register itself.
  enum class Asker { kPlayer, kAdmin };

  SignIn(Game& game, std::string name, std::string password, Asker asker = Asker::kPlayer);

  Status poll();
  const AccountHold& account() const { return account_; }
  const std::string& refusal() const { return refusal_; }

 private:
  struct Work {
    std::string stored_hash;  // empty when a new one is to be made
    bool done = false;
    std::string proven_hash;  // empty when the password is wrong
  };

  Status start_work();
  Status refuse(std::string why, Status status = Status::kRefused);

  Game& game_;
  std::string name_;
  std::string password_;
  Asker asker_;
  AccountHold account_;
  std::shared_ptr<Work> work_;
  std::string refusal_;
};

}  // namespace wold
