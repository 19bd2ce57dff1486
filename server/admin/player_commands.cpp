#include "server/admin/command.hpp"
#include "shared/base/error.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

// Changes the account that the first argument names, whether or not its player is in.
Job change_account(const Invocation& call, std::function<Reply(AccountRecord&)> change) {
  Game& game = call.server.game;
  const std::string name = call.args[0];
  return [&game, name, account = game.accounts.hold(name), change = std::move(change)]() -> std::optional<Reply> {
    if (account->state == Account::State::kLoading) return std::nullopt;
    if (account->state == Account::State::kFailed) throw Error("The account {} cannot be read. See the log.", name);
    if (account->state == Account::State::kMissing) {
      throw Error("Nobody is called '{}'. They must join once first, or be added with 'register'.", name);
    }
    game.accounts.mark_changed(account);
    return change(account->record);
  };
}

Progress players(const Invocation& call) {
  std::vector<std::string> lines;
  nlohmann::json list = nlohmann::json::array();
  for (const auto& [id, player] : call.server.game.players.all()) {
    lines.push_back(player.name() + (player.is_admin() ? " (admin)" : ""));
    // Where somebody is, is for admins to know.
    if (call.role != Role::kAdmin) continue;
    const glm::dvec3 feet = player.body.feet;
    const BlockPos at = block_at(feet);
    lines.back() += fmt::format(" at {} {} {}", at.x, at.y, at.z);
    list.push_back({{"name", player.name()},
                    {"admin", player.is_admin()},
                    {"health", player.health},
                    {"level", player.level()},
                    {"x", feet.x},
                    {"y", feet.y},
                    {"z", feet.z}});
  }
  return Reply{lines.empty() ? "Nobody is in." : join(lines, "\n"), {{"players", list}}};
}

Progress kick(const Invocation& call) {
  const Player* player = call.server.game.players.find(call.args[0]);
  if (player == nullptr) throw Error("'{}' is not in the world. 'players' lists who is.", call.args[0]);
  const std::string why = call.args.size() > 1 ? ": " + call.text_from(1) : ".";
  call.server.gateway.session_of(player->id)
      ->end(msg::Goodbye::Reason::kKicked, "You were kicked by " + call.actor + why);
  return Reply{fmt::format("Kicked {}.", player->name())};
}

template <Role NewRole>
Progress set_role(const Invocation& call) {
  return change_account(call, [actor = call.actor](AccountRecord& account) {
    const char* title = NewRole == Role::kAdmin ? "an admin" : "an ordinary player";
    if (std::exchange(account.role, NewRole) != NewRole) log::info("{} made {} {}.", actor, account.name, title);
    return Reply{fmt::format("{} is {}.", account.name, title)};
  });
}

Progress teleport(const Invocation& call) {
  const BlockPos to = call.position(1);
  return change_account(call, [&game = call.server.game, to](AccountRecord& account) {
    account.feet = feet_in(to);
    if (Player* player = game.players.find(account.name)) player->put_at(feet_in(to));
    return Reply{fmt::format("Moved {} to {} {} {}.", account.name, to.x, to.y, to.z)};
  });
}

Progress give(const Invocation& call) {
  const Item item = item_named(call.args[1]);
  const int usual = item.gear() != nullptr ? 1 : 64;
  const int count = call.args.size() > 2 ? call.whole_number(2, "COUNT", 1, kStackLimit) : usual;
  return change_account(call, [item, count](AccountRecord& account) {
    Inventory fuller = account.inventory;
    for (int i = 0; i < count; ++i) {
      if (!fuller.add(item)) throw Error("{} has room for only {} of them. Give fewer.", account.name, i);
    }
    account.inventory = fuller;
    return Reply{fmt::format("Gave {} {} {}.", account.name, count, item.name())};
  });
}

Progress register_account(const Invocation& call) {
  auto attempt = std::make_shared<SignIn>(call.server.game, call.args[0], call.args[1]);
  return [attempt]() -> std::optional<Reply> {
    const SignIn::Status status = attempt->poll();
    if (status == SignIn::Status::kWaiting) return std::nullopt;
    const AccountHold& account = attempt->account();
    if (status == SignIn::Status::kRegistered) return Reply{fmt::format("Registered {}.", account->record.name)};
    if (status == SignIn::Status::kAccepted) return Reply{fmt::format("{} has that password.", account->record.name)};
    if (status == SignIn::Status::kRefused && account && account->state == Account::State::kFound) {
      throw Error("The name {} is taken, with another password. Choose another name.", account->record.name);
    }
    throw Error("{}", attempt->refusal());
  };
}

}  // namespace

std::vector<Command> player_commands() {
  return {
      {"players", "", "Lists who is in", Role::kPlayer, kReads, players},
      {"kick", "NAME [REASON...]", "Ends a player's connection", Role::kAdmin, kReads, kick},
      {"register", "NAME PASSWORD", "Makes an account", Role::kAdmin, kWrites, register_account},
      {"op", "NAME", "Makes a player an admin", Role::kAdmin, kWrites, set_role<Role::kAdmin>},
      {"deop", "NAME", "Makes an admin an ordinary player", Role::kAdmin, kWrites, set_role<Role::kPlayer>},
      {"give", "NAME ITEM [COUNT]", "Puts blocks or gear in a player's inventory", Role::kAdmin, kWrites, give},
      {"tp", "NAME X Y Z", "Puts a player's feet in a block", Role::kAdmin, kWrites, teleport},
  };
}

}  // namespace wold
