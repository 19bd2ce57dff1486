#pragma once

#include <unordered_map>
#include <unordered_set>

#include "server/store/store.hpp"
#include "shared/base/worker_pool.hpp"

namespace wold {

// The one copy of an account in memory. It stays while it is held or unsaved, so nobody reads a stale row.
struct Account {
  enum class State { kLoading, kFound, kMissing, kFailed };

  State state = State::kLoading;
  AccountRecord record;
  AccountLists lists;
  // Rises when there is something to tell its player, other than items and health.
  uint32_t revision = 0;
  Ticket ticket = 0;
};

using AccountHold = std::shared_ptr<Account>;

inline constexpr std::string_view kConsoleName = "console";

// Why nobody can have this name, or nothing.
std::optional<std::string> fault_in_name(std::string_view name);

// For the simulation thread.
class Accounts {
 public:
  Accounts(Store& store, Wakeup& loaded);

  // Letter case does not tell names apart.
  AccountHold hold(std::string_view name);
  void mark_changed(const AccountHold& account) { changed_.insert(account); }
  // For a change to its lists, home or colours.
  void mark_profile_changed(const AccountHold& account);
  // A pair that the players before have not been given.
  Colours next_colours() { return nth_colours(coloured_++); }

  void collect_loads() { reader_.collect(); }
  // Puts each changed account into the store's batch.
  void publish_changes();
  void unload_idle();

 private:
  Store& store_;
  std::unordered_map<std::string, AccountHold> by_lower_name_;
  std::unordered_set<AccountHold> changed_;
  std::unordered_set<AccountHold> lists_changed_;
  size_t coloured_;
  WorkerPool reader_;
};

}  // namespace wold
