#include "server/game/claiming.hpp"

#include "server/game/friends.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"
#include "shared/net/land_rights.hpp"

namespace wold {
namespace {

constexpr std::array<std::pair<glm::ivec3, std::string_view>, 4> kCompass{
    {{{0, 0, -1}, "north"}, {{1, 0, 0}, "east"}, {{0, 0, 1}, "south"}, {{-1, 0, 0}, "west"}}};

// So that land which grows keeps one name.
std::string title_beside(const Claims& claims, ChunkPos stack, const std::string& owner) {
  for (const auto& [way, name] : kCompass) {
    const Claims::Claim* beside = claims.at(stack + way);
    if (beside != nullptr && beside->owner == owner) return beside->title;
  }
  return "";
}

}  // namespace

msg::Claim claim_as_seen(const Game& game, const Claims::Claim& claim, const Player& viewer) {
  return {claim.stack, claim.owner, claim.title, game.claims.lets_build(claim, viewer.name())};
}

std::optional<std::string> bar_to_editing(const Game& game, const Player& player, BlockPos at) {
  const Claims::Claim* claim = game.claims.at(chunk_of(at));
  const msg::Claim seen = claim != nullptr ? claim_as_seen(game, *claim, player) : msg::Claim{};
  return bar_to_editing(game.rules_for(player), claim != nullptr ? &seen : nullptr, at);
}

std::string way_to_claimable_land(const Game& game, BlockPos from) {
  std::pair<int, std::string_view> nearest{INT_MAX, ""};
  for (const auto& [way, name] : kCompass) {
    ChunkPos stack = chunk_of(from);
    while (game.spawn_area().touches(stack)) stack = stack + way;
    const glm::ivec3 away = glm::abs(glm::clamp(from, box_of(stack).low, box_of(stack).high) - from);
    nearest = std::min(nearest, {away.x + away.z, name});
  }
  return fmt::format("Land this near the spawn point cannot be claimed. Go at least {} block{} {}.", nearest.first,
                     nearest.first == 1 ? "" : "s", nearest.second);
}

void check_title(const std::string& title) {
  if (count_characters(title) > msg::kMaxTitleCharacters) {
    throw Error("A title is at most {} characters. Shorten it.", msg::kMaxTitleCharacters);
  }
}

std::string claim(Game& game, Player& player, const std::string& title) {
  check_title(title);
  if (!title.empty()) check_not_muted(game, player.name());
  const BlockPos at = block_at(player.body.feet);
  const ChunkPos stack = stack_of(chunk_of(at));
  if (const Claims::Claim* held = game.claims.at(stack)) {
    if (held->owner != player.name()) throw Error("This land is claimed by {}.", held->owner);
    if (title.empty()) throw Error("This land is yours already. To name it, type /claim and a title.");
    set_claim(game, {stack, player.name(), title});
    return fmt::format("This land is now called {}.", title);
  }
  if (game.spawn_area().touches(stack)) throw Error("{}", way_to_claimable_land(game, at));
  const size_t owned = game.claims.owned_by(player.name()).size();
  const auto quota = static_cast<size_t>(game.settings.claim_quota);
  if (quota == 0) throw Error("Land cannot be claimed in this world.");
  if (owned >= quota) throw Error("You have used all {} of your claims. Give one up with /unclaim.", quota);
  set_claim(game, {stack, player.name(), title.empty() ? title_beside(game.claims, stack, player.name()) : title});
  return fmt::format("These {0} by {0} blocks are yours, at every height. You have used {1} of {2} claims.", kChunkSize,
                     owned + 1, quota);
}

std::string unclaim(Game& game, Player& player, BlockPos column) {
  const Claims::Claim* held = game.claims.at(chunk_of(column));
  if (held == nullptr || held->owner != player.name()) throw Error("That land is not yours. /claims lists what is.");
  set_claim(game, {held->stack});
  return "That land is free again.";
}

std::string set_trust(Game& game, Player& player, const std::string& name, bool trusted) {
  const NameSet& names = game.claims.trusted_by(player.name());
  if (name == player.name()) throw Error("That is your own name. Give another player's.");
  if (names.contains(name) == trusted) throw Error("{} is {}.", name, trusted ? "trusted already" : "not trusted");
  if (trusted && names.size() >= kMostTrusted) throw Error("You trust {} players, which is the most.", kMostTrusted);
  game.claims.set(TrustRecord{player.name(), name, trusted});
  ++player.account->revision;
  const Player* other = game.players.find(name);
  if (trusted && other != nullptr && !other->account->lists.ignored.contains(player.name())) {
    game.players.tell(name, fmt::format("{} trusts you to build on their land.", player.name()));
  }
  return fmt::format("{} can {} build on your land.", name, trusted ? "now" : "no longer");
}

void set_claim(Game& game, const ClaimRecord& record) {
  game.water.reconsider(record.stack);
  game.claims.set(record);
}

}  // namespace wold
