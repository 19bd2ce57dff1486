#include "server/game/waypoints.hpp"

#include "server/game/claiming.hpp"
#include "server/game/friends.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

std::vector<WaypointRecord>::iterator find_titled(Account& account, const std::string& title) {
  return std::ranges::find(account.lists.waypoints, lower_case(title),
                           [](const WaypointRecord& waypoint) { return lower_case(waypoint.title); });
}

// False if there is no room.
bool keep(Game& game, const AccountHold& account, WaypointRecord waypoint) {
  std::vector<WaypointRecord>& waypoints = account->lists.waypoints;
  const auto same = find_titled(*account, waypoint.title);
  if (same == waypoints.end() && waypoints.size() >= kMostWaypoints) return false;
  (same != waypoints.end() ? *same : waypoints.emplace_back()) = std::move(waypoint);
  game.accounts.mark_profile_changed(account);
  return true;
}

Error unknown(const std::string& title) {
  return Error("You have no waypoint called '{}'. /waypoints lists yours.", title);
}

}  // namespace

std::string set_waypoint(Game& game, Player& player, const std::string& title, BlockPos at) {
  check_title(title);
  if (!keep(game, player.account, {title, at})) {
    throw Error("You have {} waypoints, which is the most. Remove one with /forget.", kMostWaypoints);
  }
  return fmt::format("{} is on your map, at {} {} {}.", title, at.x, at.y, at.z);
}

std::string forget_waypoint(Game& game, Player& player, const std::string& title) {
  const auto found = find_titled(*player.account, title);
  if (found == player.account->lists.waypoints.end()) throw unknown(title);
  player.account->lists.waypoints.erase(found);
  game.accounts.mark_profile_changed(player.account);
  return fmt::format("{} is off your map.", title);
}

std::string share_waypoint(Game& game, Player& player, const AccountHold& other, const std::string& title) {
  const std::string& name = other->record.name;
  check_friends(player, name);
  check_not_muted(game, player.name());
  WaypointRecord gift;
  if (const auto own = find_titled(*player.account, title); own != player.account->lists.waypoints.end()) {
    gift = {own->title, own->position, player.name()};
  } else if (const auto home = player.account->record.home; home && lower_case(title) == "home") {
    gift = {player.name() + "'s home", block_at(*home), player.name()};
  } else {
    throw unknown(title);
  }
  const auto theirs = find_titled(*other, gift.title);
  if (theirs != other->lists.waypoints.end() && theirs->giver != gift.giver) {
    throw Error("{} has a waypoint called {} already. Give yours another title.", name, theirs->title);
  }
  if (!keep(game, other, gift)) throw Error("{} has no room for more waypoints.", name);
  game.players.tell(name, fmt::format("{} shows you the way to {}, at {} {} {}. It is on your map.", player.name(),
                                      gift.title, gift.position.x, gift.position.y, gift.position.z));
  return fmt::format("{} is on {}'s map.", gift.title, name);
}

}  // namespace wold
