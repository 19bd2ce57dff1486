#include "server/game/travel.hpp"

#include "server/game/friends.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

int seconds_left(int64_t since_unix_ms, int64_t seconds, int64_t now_unix_ms) {
  // A clock that was set back holds nobody.
  if (since_unix_ms > now_unix_ms) return 0;
  return static_cast<int>(std::max<int64_t>(since_unix_ms + 1000 * seconds - now_unix_ms + 999, 0) / 1000);
}

}  // namespace

int cooldown_seconds(const Game& game, const Player& player, int64_t now_unix_ms) {
  return seconds_left(player.account->record.travelled_unix_ms, game.settings.teleport_cooldown, now_unix_ms);
}

int combat_seconds(const Player& player, int64_t now_unix_ms) {
  return seconds_left(player.account->record.fought_unix_ms, kCombatSeconds, now_unix_ms);
}

void check_may_travel(const Game& game, const Player& player, int64_t now_unix_ms) {
  if (player.dead()) throw Error("The dead cannot teleport.");
  if (const int wait = combat_seconds(player, now_unix_ms)) {
    throw Error("Nobody teleports out of a fight. It takes {} s more without a blow.", wait);
  }
  if (const int wait = cooldown_seconds(game, player, now_unix_ms)) throw Error("The next teleport is in {} s.", wait);
}

void travel(Game& game, Player& player, glm::dvec3 feet, int64_t now_unix_ms) {
  check_may_travel(game, player, now_unix_ms);
  player.put_at(feet);
  player.account->record.travelled_unix_ms = now_unix_ms;
  ++player.account->revision;
  game.players.save(player);
}

std::string set_home(Game& game, Player& player) {
  if (player.dead()) throw Error("You are dead.");
  const Claims::Claim* claim = game.claims.at(chunk_of(block_at(player.body.feet)));
  if (claim != nullptr && !game.claims.lets_build(*claim, player.name())) {
    throw Error("This land is claimed by {}. Make your home elsewhere.", claim->owner);
  }
  player.account->record.home = player.body.feet;
  game.accounts.mark_profile_changed(player.account);
  return "This is your home. You come back here after a death, and with /home.";
}

std::string ask_to_visit(Game& game, Player& visitor, Player& host, int64_t now_unix_ms) {
  if (&visitor == &host) throw Error("That is your own name. Give a friend's.");
  check_friends(visitor, host.name());
  check_may_travel(game, visitor, now_unix_ms);
  if (!host.visitors.emplace(visitor.name(), game.now + ticks_in(kVisitRequestSeconds)).second) {
    throw Error("You have asked {} already. Wait for the answer.", host.name());
  }
  ++host.account->revision;
  host.tell(fmt::format("{} asks to teleport to you. Type /accept or /decline.", visitor.name()));
  return fmt::format("You have asked {}, who has {} s to answer.", host.name(), kVisitRequestSeconds);
}

std::string answer_visit(Game& game, Player& host, const std::string& name, bool accepted, int64_t now_unix_ms) {
  const auto named = [&](const auto& entry) { return lower_case(entry.first) == lower_case(name); };
  const auto request = name.empty()
                           ? std::ranges::max_element(host.visitors, {}, [](const auto& entry) { return entry.second; })
                           : std::ranges::find_if(host.visitors, named);
  if (request == host.visitors.end()) throw Error("No such request is waiting. A friend makes one with /visit.");
  const std::string asker = request->first;
  Player* visitor = game.players.find(asker);
  if (accepted && visitor != nullptr) {
    // The request stands, to be accepted again when the hindrance is gone.
    if (host.dead()) throw Error("You are dead.");
    try {
      travel(game, *visitor, host.body.feet, now_unix_ms);
    } catch (const Error& hindrance) {
      throw Error("{} cannot come yet. {}", asker, hindrance.what());
    }
  }
  host.visitors.erase(request);
  ++host.account->revision;
  if (visitor == nullptr) throw Error("{} has left.", asker);
  visitor->tell(fmt::format("{} has {} your visit.", host.name(), accepted ? "accepted" : "declined"));
  return accepted ? asker + " is here." : fmt::format("You have declined {}'s visit.", asker);
}

void expire_visits(Game& game) {
  for (const auto& [id, host] : game.players.all()) {
    if (host.visitors.empty()) continue;
    std::erase_if(game.players.with_id(id)->visitors, [&, &name = host.name()](const auto& request) {
      if (request.second > game.now) return false;
      game.players.tell(request.first, fmt::format("{} has not answered your request to visit.", name));
      return true;
    });
  }
}

}  // namespace wold
