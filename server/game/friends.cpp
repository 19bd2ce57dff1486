#include "server/game/friends.hpp"

#include "shared/base/error.hpp"

namespace wold {
namespace {

void check_another(const Player& player, const AccountHold& other) {
  if (player.account == other) throw Error("That is your own name. Give another player's.");
}

void check_heard(const Game& game, const Player& player, const Account& other) {
  check_not_muted(game, player.name());
  if (other.lists.ignored.contains(player.name())) throw Error("{} takes no messages from you.", other.record.name);
  if (player.account->lists.ignored.contains(other.record.name)) {
    throw Error("You are ignoring {0}. Type /unignore {0} first.", other.record.name);
  }
}

// Gives whether there was a friendship or a request.
bool part(Game& game, const AccountHold& one, const AccountHold& other) {
  size_t ties = 0;
  for (const auto& [account, name] : {std::pair(one, other->record.name), std::pair(other, one->record.name)}) {
    AccountLists& lists = account->lists;
    ties += lists.friends.erase(name) + lists.asked.erase(name) + lists.asked_by.erase(name);
    if (Player* player = game.players.find(account->record.name)) player->visitors.erase(name);
    if (ties > 0) game.accounts.mark_profile_changed(account);
  }
  return ties > 0;
}

}  // namespace

void check_not_muted(const Game& game, const std::string& name) {
  if (const Restriction* mute = game.restrictions.find(Restriction::Kind::kMute, name)) {
    throw Error("You are muted{}", terms_of(*mute));
  }
}

void check_friends(const Player& player, const std::string& other) {
  if (!player.account->lists.friends.contains(other))
    throw Error("{0} is not your friend. Ask with /friend {0}.", other);
}

std::string befriend(Game& game, Player& player, const AccountHold& other) {
  check_another(player, other);
  AccountLists& mine = player.account->lists;
  AccountLists& theirs = other->lists;
  const std::string& name = other->record.name;
  if (mine.friends.contains(name)) throw Error("{} is your friend already.", name);
  if (mine.asked.contains(name)) throw Error("You have asked {} already. Wait for the answer.", name);
  if (mine.friends.size() >= kMostFriends) throw Error("You have {} friends, which is the most.", kMostFriends);
  if (theirs.friends.size() >= kMostFriends) throw Error("{} has {} friends, which is the most.", name, kMostFriends);

  if (mine.asked_by.contains(name)) {
    part(game, player.account, other);
    mine.friends.insert(name);
    theirs.friends.insert(player.name());
    game.players.tell(name, fmt::format("{} is now your friend.", player.name()));
    return fmt::format("{} is now your friend.", name);
  }
  check_heard(game, player, *other);
  if (mine.asked.size() >= kMostFriendRequests) {
    throw Error("{} of your requests wait for answers. Take one back with /unfriend.", kMostFriendRequests);
  }
  if (theirs.asked_by.size() >= kMostFriendRequests) throw Error("{} has too many requests waiting.", name);
  mine.asked.insert(name);
  theirs.asked_by.insert(player.name());
  game.accounts.mark_profile_changed(player.account);
  game.accounts.mark_profile_changed(other);
  game.players.tell(name, fmt::format("{0} wants to be your friend. To agree, type /friend {0}", player.name()));
  return fmt::format("You have asked {} to be your friend.", name);
}

std::string unfriend(Game& game, Player& player, const AccountHold& other) {
  const std::string& name = other->record.name;
  const bool were_friends = player.account->lists.friends.contains(name);
  if (!part(game, player.account, other)) throw Error("{} is not your friend, and nobody has asked.", name);
  if (!were_friends) return fmt::format("The request between you and {} is dropped.", name);
  const bool trusted = game.claims.trusted_by(player.name()).contains(name);
  return fmt::format(
      "{} is no longer your friend.{}", name,
      trusted ? fmt::format(" They can still build on your land, until you type /untrust {}", name) : "");
}

std::string ignore(Game& game, Player& player, const AccountHold& other) {
  check_another(player, other);
  NameSet& ignored = player.account->lists.ignored;
  if (ignored.size() >= kMostIgnored) throw Error("You ignore {} players, which is the most.", kMostIgnored);
  part(game, player.account, other);
  ignored.insert(other->record.name);
  game.accounts.mark_profile_changed(player.account);
  return fmt::format("You no longer hear {}.", other->record.name);
}

std::string unignore(Game& game, Player& player, const AccountHold& other) {
  const std::string& name = other->record.name;
  if (player.account->lists.ignored.erase(name) == 0) throw Error("You are not ignoring {}.", name);
  game.accounts.mark_profile_changed(player.account);
  return fmt::format("You hear {} again.", name);
}

void whisper(Game& game, Player& speaker, Player& listener, const std::string& text) {
  check_another(speaker, listener.account);
  check_heard(game, speaker, *listener.account);
  const msg::Chat chat{speaker.name(), text, msg::Chat::Kind::kPrivate, speaker.colours(), listener.name()};
  speaker.news.emplace_back(chat);
  listener.news.emplace_back(chat);
  speaker.correspondent = listener.name();
  listener.correspondent = speaker.name();
}

}  // namespace wold
