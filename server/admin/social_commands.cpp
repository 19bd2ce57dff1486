#include "server/admin/command.hpp"
#include "server/game/friends.hpp"
#include "server/game/tokens.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;

template <std::string (*Act)(Game&, Player&, const AccountHold&)>
Progress towards_account(const Invocation& call) {
  call.player();
  return with_account(call, 0,
                      [call](const AccountHold& other) { return Reply{Act(call.server.game, call.player(), other)}; });
}

Progress message(const Invocation& call) {
  whisper(call.server.game, call.player(), call.present(call.args[0]), call.text_from(1));
  return Reply{};
}

Progress reply(const Invocation& call) {
  Player& player = call.player();
  if (player.correspondent.empty()) throw Error("Nobody has written to you yet. Start with /msg NAME TEXT.");
  whisper(call.server.game, player, call.present(player.correspondent), call.text_from(0));
  return Reply{};
}

Progress friends(const Invocation& call) {
  const AccountLists& lists = call.player().account->lists;
  NameSet present;
  NameSet away;
  for (const std::string& name : lists.friends)
    (call.server.game.players.find(name) != nullptr ? present : away).insert(name);
  std::vector<std::string> lines;
  const auto add = [&](std::string_view heading, const NameSet& names) {
    if (!names.empty()) lines.push_back(lines_of_names(heading, names));
  };
  add("In the world", present);
  add("Away", away);
  add("Waiting for your answer", lists.asked_by);
  add("You have asked", lists.asked);
  add("Ignored", lists.ignored);
  return Reply{lines.empty() ? "You have no friends here yet. Ask somebody with /friend NAME." : join(lines, "\n")};
}

Progress colours(const Invocation& call) {
  Player& player = call.player();
  const std::vector<std::string> names = dye_names();
  Colours chosen = player.colours();
  if (!call.args.empty()) chosen.tunic = static_cast<uint8_t>(call.choice(0, names));
  if (call.args.size() > 1) chosen.trim = static_cast<uint8_t>(call.choice(1, names));
  std::string text = fmt::format("Your tunic is {}, with {} trim.", chosen.tunic_dye().name, chosen.trim_dye().name);
  if (call.args.empty()) return Reply{fmt::format("{} The colours are: {}.", text, join(names, ", "))};
  player.account->record.colours = chosen;
  call.server.game.accounts.mark_profile_changed(player.account);
  return Reply{text};
}

Progress log_out(const Invocation& call) {
  const size_t count = revoke_tokens(call.server.game, call.player().account);
  return Reply{fmt::format("Ended {}. The next visit takes your password.", counted(count, "saved login"))};
}

}  // namespace

std::vector<Command> social_commands() {
  return {
      {"msg", "NAME TEXT...", "Writes to one player alone", Role::kPlayer, kActs, message},
      {"reply", "TEXT...", "Answers the last private message", Role::kPlayer, kActs, reply},
      {"friend", "NAME", "Asks somebody to be your friend, or agrees to be theirs", Role::kPlayer, kWrites,
       towards_account<befriend>},
      {"unfriend", "NAME", "Ends a friendship, or drops a request", Role::kPlayer, kWrites, towards_account<unfriend>},
      {"friends", "", "Lists your friends, requests and whom you ignore", Role::kPlayer, kReads, friends},
      {"ignore", "NAME", "Hides all that somebody says or asks", Role::kPlayer, kWrites, towards_account<ignore>},
      {"unignore", "NAME", "Hears them again", Role::kPlayer, kWrites, towards_account<unignore>},
      {"colours", "[COLOUR COLOUR]", "Shows or sets the colours of your tunic and its trim", Role::kPlayer,
       kWritesIfGiven, colours},
      {"logout", "", "Ends your saved logins, on every computer", Role::kPlayer, kWrites, log_out},
  };
}

}  // namespace wold
