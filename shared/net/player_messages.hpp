#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shared/content/colours.hpp"
#include "shared/content/inventory.hpp"
#include "shared/voxel/position.hpp"

// The part of messages.hpp about a player's account, items, friends and land.
namespace wold::msg {

// Of a claim or a waypoint.
inline constexpr size_t kMaxTitleCharacters = 32;
inline constexpr size_t kMaxPlayersListed = 100;
inline constexpr size_t kMaxCompletions = 64;

struct Digging {
  std::optional<BlockPos> position;  // nothing once it is given up
};

struct MoveStack {
  uint32_t request = 0;
  uint32_t from = 0;
  uint32_t to = 0;
  int count = 0;
};

struct Discard {
  uint32_t request = 0;
  uint32_t slot = 0;
  Stack stack;
};

struct Craft {
  uint32_t request = 0;
  Item item;
  int times = 1;
};

struct Conjure {
  uint32_t request = 0;
  uint32_t slot = 0;
  Item item;
};

struct ChangePassword {
  uint32_t request = 0;
  std::string old_password;
  std::string new_password;
};

struct LogOut {};

struct AskPlayers {
  std::string prefix;
};

struct AskCompletions {
  std::string typed;
};

struct Token {
  std::string token;
};

struct Waypoint {
  std::string title;
  BlockPos position{0};
  std::string giver;  // the friend who shared it, or empty

  bool operator==(const Waypoint&) const = default;
};

struct Profile {
  Colours colours;
  std::vector<std::string> friends;   // all of them; Whereabouts has those who are in
  std::vector<std::string> asked_by;  // who want to be this player's friend
  std::vector<std::string> asked;     // who have not answered this player yet
  std::vector<std::string> ignored;
  std::vector<std::string> trusted;  // who may build in all of this player's claims
  std::optional<BlockPos> home;
  std::vector<Waypoint> waypoints;
  int claim_quota = 0;

  bool operator==(const Profile&) const = default;
};

struct Whereabouts {
  struct Friend {
    std::string name;
    Colours colours;
    BlockPos position{0};

    bool operator==(const Friend&) const = default;
  };
  struct Visitor {
    std::string name;
    int seconds_left = 0;

    bool operator==(const Visitor&) const = default;
  };
  std::vector<Friend> friends;    // those who are in the world
  std::vector<Visitor> visitors;  // friends who ask to teleport here
  // A teleport needs both to be 0.
  int cooldown_seconds = 0;
  int combat_seconds = 0;

  bool operator==(const Whereabouts&) const = default;
};

// A whole vertical stack of chunks.
struct Claim {
  ChunkPos stack;  // y is 0
  std::string owner;
  std::string title;       // may be empty
  bool may_build = false;  // whether the player who is told owns it or is trusted

  // The title, or "Ann's land".
  std::string label() const { return title.empty() ? owner + "'s land" : title; }
  bool operator==(const Claim&) const = default;
};

struct Claims {
  std::vector<Claim> changed;
  std::vector<ChunkPos> gone;
};

struct PlayerList {
  struct Entry {
    std::string name;
    Colours colours;
    int level = 1;
    std::string role;  // player, moderator or admin
  };
  int total = 0;  // of all who are in the world
  std::vector<Entry> players;
};

struct Completions {
  std::string typed;  // what was asked about
  std::string stem;   // the end of it that a word replaces
  std::vector<std::string> words;
  std::string usage;  // as "msg NAME TEXT...", once the command is known
};

}  // namespace wold::msg
