#include "server/game/sign_in.hpp"

#include <fmt/core.h>

#include "server/game/game.hpp"
#include "server/game/passwords.hpp"

namespace wold {

SignIn::SignIn(Game& game, std::string name, std::string password, Asker asker)
    : game_(game), name_(std::move(name)), password_(std::move(password)), asker_(asker) {}

SignIn::Status SignIn::poll() {
  if (!account_) {
    if (auto fault = fault_in_name(name_)) return refuse(std::move(*fault));
    if (auto fault = fault_in_password(password_)) return refuse(std::move(*fault));
    account_ = game_.accounts.hold(name_);
  }
  if (account_->state == Account::State::kLoading) return Status::kWaiting;
  if (account_->state == Account::State::kFailed) {
    return refuse("The server cannot read this account. Ask its host to look at the log.");
  }
  if (asker_ == Asker::kPlayer) {
    const bool known = account_->state == Account::State::kFound;
    auto bar =
        known ? game_.restrictions.bar_to_account(account_->record) : game_.restrictions.bar_to_registering(name_);
    if (bar) return refuse(std::move(*bar), Status::kBarred);
  }
  // The hash differs when somebody else registered the name during the work.
  if (!work_ || work_->stored_hash != account_->record.password_hash) return start_work();
  if (!work_->done) return Status::kWaiting;

  if (account_->state == Account::State::kFound) {
    if (!work_->proven_hash.empty()) return Status::kAccepted;
    return refuse(fmt::format("Wrong password for {}. Type it again, or choose another name if that one is not yours.",
                              account_->record.name));
  }
  if (work_->proven_hash.empty()) return refuse("The server is short of memory. Try again shortly.", Status::kBusy);
  account_->state = Account::State::kFound;
  account_->record = {.name = name_, .password_hash = work_->proven_hash, .inventory = starter_kit()};
  game_.accounts.mark_changed(account_);
  return Status::kRegistered;
}

SignIn::Status SignIn::start_work() {
  if (game_.hashers.full()) return refuse("The server is busy with other logins. Try again shortly.", Status::kBusy);
  work_ = std::make_shared<Work>(Work{account_->record.password_hash});
  const PasswordCost cost = password_cost_in(game_.settings);
  game_.hashers.submit([work = work_, hash = work_->stored_hash, password = password_, cost]() -> WorkerPool::Finish {
    std::string proven = hash.empty() ? hash_password(password, cost) : (password_matches(hash, password) ? hash : "");
    return [work, proven = std::move(proven)] {
      work->proven_hash = proven;
      work->done = true;
    };
  });
  return Status::kWaiting;
}

SignIn::Status SignIn::refuse(std::string why, Status status) {
  refusal_ = std::move(why);
  return status;
}

}  // namespace wold
