#pragma once

#include <filesystem>
#include <vector>

#include "shared/net/address.hpp"

namespace wold {

struct SavedServer {
  Address address;
  std::string name;   // the player's, there
  std::string token;  // empty unless that name stays logged in

  // In any letter case.
  bool is_logged_in_as(std::string_view player) const;
  bool operator==(const SavedServer&) const = default;
};

// The servers that the player has joined, the latest first, in a file for its owner alone. It never holds a password.
// A file with a fault is never written over.
class ServerList {
 public:
  explicit ServerList(std::filesystem::path file);

  const std::vector<SavedServer>& all() const { return servers_; }
  // Null if it is not listed.
  const SavedServer* find(const Address& address) const;
  // Puts it first, in place of any other entry for its address.
  void remember(const SavedServer& server);
  void forget(const Address& address);

  // Why the last read or save failed, with the file and the line; else empty.
  const std::string& problem() const { return problem_; }

 private:
  void read();
  void change(const Address& address, const SavedServer* replacement);

  std::filesystem::path file_;
  std::vector<SavedServer> servers_;
  std::string problem_;
};

// In the XDG folder for data, since people share and publish the one for settings.
std::filesystem::path servers_path();

}  // namespace wold
