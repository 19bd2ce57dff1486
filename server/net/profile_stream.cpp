#include "server/net/profile_stream.hpp"

#include "server/game/claiming.hpp"
#include "server/game/travel.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

constexpr Tick kTicksPerClaimCheck = 4;
// The rest follow at the next check, which keeps a frame small.
constexpr size_t kMostClaimsAtOnce = 512;

std::vector<std::string> listed(const NameSet& names) {
  return {names.begin(), names.end()};
}

msg::Profile profile_of(const Game& game, const Player& player) {
  const AccountLists& lists = player.account->lists;
  msg::Profile profile{player.colours(),    listed(lists.friends), listed(lists.asked_by),
                       listed(lists.asked), listed(lists.ignored), listed(game.claims.trusted_by(player.name()))};
  if (const auto& home = player.account->record.home) profile.home = block_at(*home);
  for (const auto& [title, position, giver] : lists.waypoints) profile.waypoints.push_back({title, position, giver});
  profile.claim_quota = game.settings.claim_quota;
  return profile;
}

msg::Whereabouts whereabouts_of(const Game& game, const Player& player) {
  const int64_t now = unix_ms_now();
  msg::Whereabouts whereabouts{{}, {}, cooldown_seconds(game, player, now), combat_seconds(player, now)};
  for (const std::string& name : player.account->lists.friends) {
    if (const Player* other = game.players.find(name)) {
      whereabouts.friends.push_back({name, other->colours(), block_at(other->body.feet)});
    }
  }
  for (const auto& [name, ends] : player.visitors) {
    if (ends > game.now)
      whereabouts.visitors.push_back({name, static_cast<int>((ends - game.now - 1) / kStepsPerSecond + 1)});
  }
  return whereabouts;
}

}  // namespace

std::vector<msg::FromServer> ProfileStream::advance(const Game& game, const Player& player) {
  std::vector<msg::FromServer> news;
  const Tick turn = staggered(game.now, player.id);
  const bool first = !profile_;
  const bool changed = std::exchange(account_revision_, player.account->revision) != player.account->revision;
  if (changed || profile_->claim_quota != game.settings.claim_quota) {
    const msg::Profile profile = profile_of(game, player);
    if (std::exchange(profile_, profile) != profile) news.emplace_back(profile);
  }
  if (changed || turn % kStepsPerSecond == 0) {
    const msg::Whereabouts whereabouts = whereabouts_of(game, player);
    if (std::exchange(whereabouts_, whereabouts) != whereabouts) news.emplace_back(whereabouts);
  }
  if (first || turn % kTicksPerClaimCheck == 0) {
    msg::Claims claims = claim_news(game, player);
    if (!claims.changed.empty() || !claims.gone.empty()) news.emplace_back(std::move(claims));
  }
  return news;
}

msg::Claims ProfileStream::claim_news(const Game& game, const Player& player) {
  const ChunkPos centre = stack_of(chunk_of(block_at(player.body.feet)));
  if (claims_revision_ == game.claims.revision() && claims_centre_ == centre) return {};
  claims_revision_ = game.claims.revision();
  claims_centre_ = centre;

  msg::Claims news;
  std::erase_if(claim_revisions_, [&](const auto& told) {
    const Claims::Claim* claim = game.claims.at(told.first);
    const glm::ivec3 away = glm::abs(told.first - centre);
    const bool stays =
        claim != nullptr && (claim->owner == player.name() || std::max(away.x, away.z) <= kClaimRangeChunks);
    if (!stays) news.gone.push_back(told.first);
    return !stays;
  });
  for (const auto& claims : {game.claims.near(centre, kClaimRangeChunks), game.claims.owned_by(player.name())}) {
    for (const Claims::Claim* claim : claims) {
      if (news.changed.size() >= kMostClaimsAtOnce) {
        claims_revision_.reset();
        return news;
      }
      if (std::exchange(claim_revisions_[claim->stack], claim->revision) != claim->revision) {
        news.changed.push_back(claim_as_seen(game, *claim, player));
      }
    }
  }
  return news;
}

msg::PlayerList list_players(const Game& game, const Player& asker, std::string_view prefix) {
  msg::PlayerList list{static_cast<int>(game.players.all().size())};
  const auto add = [&](const Player& player) {
    if (list.players.size() >= msg::kMaxPlayersListed) return;
    list.players.push_back(
        {player.name(), player.colours(), player.level(), std::string(name_of(player.account->record.role))});
  };
  const NameSet& friends = asker.account->lists.friends;
  const std::string wanted = lower_case(prefix);
  for (const std::string& name : friends) {
    const Player* player = game.players.find(name);
    if (player != nullptr && lower_case(name).starts_with(wanted)) add(*player);
  }
  for (const Player* player : game.players.named_like(wanted, msg::kMaxPlayersListed)) {
    if (!friends.contains(player->name())) add(*player);
  }
  return list;
}

}  // namespace wold
