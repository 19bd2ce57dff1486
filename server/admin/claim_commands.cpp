#include "server/admin/command.hpp"
#include "server/game/claiming.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;
using ClaimList = std::vector<const Claims::Claim*>;

// Chat has no room for more, and scripts get them all as JSON.
constexpr size_t kMostLines = 100;

// From "[X Z]".
std::optional<BlockPos> column_in(const Invocation& call, size_t first) {
  if (call.args.size() <= first) return std::nullopt;
  if (call.args.size() == first + 1) throw Error("Give both X and Z of a block in the claim.");
  return BlockPos(call.whole_number(first, "X", -kWorldRadius, kWorldRadius), 0,
                  call.whole_number(first + 1, "Z", -kWorldRadius, kWorldRadius));
}

Reply describe(const Game& game, const std::string& owner) {
  const ClaimList claims = game.claims.owned_by(owner);
  std::vector<std::string> lines{
      fmt::format("{} has {} of {} claims.", owner, claims.size(), game.settings.claim_quota)};
  nlohmann::json list = nlohmann::json::array();
  for (const Claims::Claim* claim : claims) {
    const auto [low, high] = box_of(claim->stack);
    list.push_back({{"x", low.x}, {"z", low.z}, {"title", claim->title}});
    if (lines.size() > kMostLines) continue;
    lines.emplace_back(trim(fmt::format("X {} to {}, Z {} to {} {}", low.x, high.x, low.z, high.z, claim->title)));
  }
  const NameSet& trusted = game.claims.trusted_by(owner);
  if (!trusted.empty()) lines.push_back(lines_of_names("Trusted", trusted));
  return {join(lines, "\n"), {{"claims", list}, {"trusted", trusted}}};
}

template <bool Trusted>
Progress trust(const Invocation& call) {
  call.player();
  return with_account(call, 0, [call](const AccountHold& other) {
    return Reply{set_trust(call.server.game, call.player(), other->record.name, Trusted)};
  });
}

Progress give_up(const Invocation& call) {
  Player& player = call.player();
  return Reply{unclaim(call.server.game, player, column_in(call, 0).value_or(block_at(player.body.feet)))};
}

Progress list_claims(const Invocation& call) {
  const Game& game = call.server.game;
  if (!call.args.empty()) {
    return with_account(call, 0, [&game](const AccountHold& owner) { return describe(game, owner->record.name); });
  }
  const std::map<std::string, size_t> tally = game.claims.tally();
  std::vector<std::string> lines;
  for (const auto& [owner, count] : tally) {
    if (lines.size() < kMostLines) lines.push_back(fmt::format("{}: {}", owner, counted(count, "claim")));
  }
  if (tally.size() > kMostLines)
    lines.push_back(fmt::format("And {}.", counted(tally.size() - kMostLines, "more owner")));
  return Reply{lines.empty() ? "No land is claimed." : join(lines, "\n"), {{"owners", tally}}};
}

// All of an owner's, or the one at that column. Gives how many; with no heir they are removed.
size_t hand_over(Game& game, const std::string& owner, std::optional<BlockPos> column, const std::string& heir) {
  ClaimList claims = game.claims.owned_by(owner);
  if (column) std::erase_if(claims, [&](const auto* claim) { return claim != game.claims.at(chunk_of(*column)); });
  if (claims.empty())
    throw Error("{0} has no claim{1}. 'listclaims {0}' shows theirs.", owner, column ? " there" : "s");
  for (const Claims::Claim* claim : claims) set_claim(game, {claim->stack, heir, claim->title});
  return claims.size();
}

Progress transfer_claims(const Invocation& call) {
  const auto owner = std::make_shared<std::string>();
  const Continuation find_owner = with_account(call, 0, [owner](const AccountHold& account) {
    *owner = account->record.name;
    return Reply{};
  });
  const Continuation transfer =
      with_account(call, 1, [&game = call.server.game, owner, column = column_in(call, 2)](const AccountHold& heir) {
        const size_t count = hand_over(game, *owner, column, heir->record.name);
        return Reply{fmt::format("Gave {} of {} to {}.", counted(count, "claim"), *owner, heir->record.name),
                     {{"changed", count}}};
      });
  return [find_owner, transfer] { return find_owner() ? transfer() : std::nullopt; };
}

Progress remove_claims(const Invocation& call) {
  return with_account(call, 0, [&game = call.server.game, column = column_in(call, 1)](const AccountHold& owner) {
    const size_t count = hand_over(game, owner->record.name, column, "");
    return Reply{fmt::format("Removed {} of {}.", counted(count, "claim"), owner->record.name), {{"changed", count}}};
  });
}

}  // namespace

std::vector<Command> claim_commands() {
  return {
      {"claim", "[TITLE...]", "Claims the chunk that you stand in, or names it", Role::kPlayer, kWrites,
       [](const Invocation& call) -> Progress {
         return Reply{claim(call.server.game, call.player(), call.text_from(0))};
       }},
      {"unclaim", "[X Z]", "Gives up the claim that you stand in, or the one at that block", Role::kPlayer, kWrites,
       give_up},
      {"claims", "", "Lists your claims and whom you trust", Role::kPlayer, kReads,
       [](const Invocation& call) -> Progress { return describe(call.server.game, call.player().name()); }},
      {"trust", "NAME", "Lets somebody build in all your claims", Role::kPlayer, kWrites, trust<true>},
      {"untrust", "NAME", "Takes that back", Role::kPlayer, kWrites, trust<false>},
      {"listclaims", "[NAME]", "Lists the owners of land, or one owner's claims", Role::kModerator, kReads,
       list_claims},
      {"transferclaims", "NAME NAME [X Z]", "Gives the first player's claims, or the one at that block, to the second",
       Role::kAdmin, kWrites, transfer_claims},
      {"removeclaims", "NAME [X Z]", "Frees a player's claims, or the one at that block", Role::kAdmin, kWrites,
       remove_claims},
  };
}

}  // namespace wold
