#include "server/admin/command.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

using enum Command::Effect;
using Kind = Restriction::Kind;

// From "SUBJECT [DURATION] [REASON...]".
Restriction terms_in(const Invocation& call, Kind kind) {
  Restriction restriction{kind, call.args[0], call.actor};
  const std::string second = call.args.size() > 1 ? lower_case(call.args[1]) : " ";
  const bool timed = second[0] >= '0' && second[0] <= '9';
  if (timed) restriction.until_unix_ms = unix_ms_now() + 1000 * call.seconds(1);
  if (!timed && second != "forever" && call.args.size() > 2 && parse_duration(call.args.back())) {
    throw Error("The duration goes before the reason, as in: {} {} {}", call.args[0], call.args.back(), call.args[1]);
  }
  restriction.reason = call.text_from(timed || second == "forever" ? 2 : 1);
  return restriction;
}

// No name holds a dot or a colon.
std::optional<AddressRange> address_in(const Invocation& call) {
  if (call.args[0].find_first_of(".:") == std::string::npos) return std::nullopt;
  if (const auto range = AddressRange::parse(call.args[0])) return range;
  throw Error("'{}' is not an address. Write such as 192.0.2.7, 192.0.2.0/24 or 2001:db8::/64, with no port.",
              call.args[0]);
}

Progress kick(const Invocation& call) {
  const Player& player = call.present(call.args[0]);
  check_rank(call, player.account->record);
  const std::string why = call.args.size() > 1 ? ": " + call.text_from(1) : ".";
  call.server.gateway.session_of(player.id)->end(msg::Goodbye::Reason::kKicked,
                                                 "You were kicked by " + call.actor + why);
  return Reply{fmt::format("Kicked {}.", player.name())};
}

Reply ban_address(const Invocation& call, const AddressRange& range) {
  Restriction ban = terms_in(call, Kind::kAddressBan);
  ban.subject = range.text();
  for (const auto& [id, player] : call.server.game.players.all()) {
    const AccountRecord& account = player.account->record;
    if (!range.contains(account.last_address)) continue;
    if (account.name == call.actor) throw Error("That is your own address. Ban a name, or use the console.");
    check_rank(call, account);
  }
  call.server.game.restrictions.impose(ban);
  call.server.gateway.turn_out_barred();
  return {fmt::format("Banned {}{}", ban.subject, terms_of(ban))};
}

Progress ban(const Invocation& call) {
  if (const auto range = address_in(call)) return ban_address(call, *range);
  return with_account(call, 0, [call, ban = terms_in(call, Kind::kBan)](const AccountHold& account) mutable {
    ban.subject = account->record.name;
    if (ban.subject == call.actor) throw Error("That is your own name. Ban another.");
    check_rank(call, account->record);
    call.server.game.restrictions.impose(ban);
    call.server.gateway.turn_out_barred();
    return Reply{fmt::format("Banned {}{}", ban.subject, terms_of(ban))};
  });
}

Progress unban(const Invocation& call) {
  const auto range = address_in(call);
  const std::string subject = range ? range->text() : call.args[0];
  if (!call.server.game.restrictions.lift(range ? Kind::kAddressBan : Kind::kBan, subject)) {
    throw Error("{} is not banned. 'bans' lists who is.", subject);
  }
  return Reply{fmt::format("{} is no longer banned.", subject)};
}

Progress mute(const Invocation& call) {
  return with_account(call, 0, [call, mute = terms_in(call, Kind::kMute)](const AccountHold& account) mutable {
    check_rank(call, account->record);
    mute.subject = account->record.name;
    call.server.game.restrictions.impose(mute);
    call.server.game.players.tell(mute.subject, "You are muted" + terms_of(mute));
    return Reply{fmt::format("Muted {}{}", mute.subject, terms_of(mute))};
  });
}

Progress unmute(const Invocation& call) {
  return with_account(call, 0, [call](const AccountHold& account) {
    const std::string& name = account->record.name;
    check_rank(call, account->record);
    if (!call.server.game.restrictions.lift(Kind::kMute, name))
      throw Error("{} is not muted. 'bans' lists who is.", name);
    call.server.game.players.tell(name, "You can speak again.");
    return Reply{fmt::format("{} is no longer muted.", name)};
  });
}

Progress bans(const Invocation& call) {
  std::vector<std::string> lines;
  nlohmann::json data{{"bans", nlohmann::json::array()}, {"mutes", nlohmann::json::array()}};
  for (const Kind kind : {Kind::kBan, Kind::kAddressBan, Kind::kMute}) {
    for (const Restriction& entry : call.server.game.restrictions.list(kind)) {
      const bool muted = kind == Kind::kMute;
      lines.push_back(
          fmt::format("{} is {} by {}{}", entry.subject, muted ? "muted" : "banned", entry.actor, terms_of(entry)));
      nlohmann::json& list = data[muted ? "mutes" : "bans"];
      list.push_back({{"subject", entry.subject}, {"actor", entry.actor}, {"reason", entry.reason}});
      if (entry.until_unix_ms) list.back()["until_unix_ms"] = *entry.until_unix_ms;
    }
  }
  return Reply{lines.empty() ? "Nobody is banned or muted." : join(lines, "\n"), data};
}

void set_switch(const Invocation& call, Kind kind, const std::string& subject, bool on) {
  Restrictions& restrictions = call.server.game.restrictions;
  on ? restrictions.impose({kind, subject, call.actor}) : static_cast<void>(restrictions.lift(kind, subject));
}

Progress allow_list(const Invocation& call) {
  const Restrictions& restrictions = call.server.game.restrictions;
  if (!call.args.empty()) {
    const size_t verb = call.choice(0, {"on", "off", "add", "remove"});
    if (call.args.size() != (verb < 2 ? 1 : 2)) throw Error("Write: allowlist on, off, add NAME or remove NAME.");
    if (const auto fault = verb == 2 ? fault_in_name(call.args[1]) : std::nullopt) throw Error("{}", *fault);
    if (verb == 3 && restrictions.find(Kind::kAllow, call.args[1]) == nullptr)
      throw Error("{} is not on the list.", call.args[1]);
    set_switch(call, verb < 2 ? Kind::kPolicy : Kind::kAllow, verb < 2 ? Restrictions::kAllowListOn : call.args[1],
               verb % 2 == 0);
    call.server.gateway.turn_out_barred();
  }
  std::vector<std::string> names;
  for (const Restriction& entry : restrictions.list(Kind::kAllow)) names.push_back(entry.subject);
  const bool on = restrictions.find(Kind::kPolicy, Restrictions::kAllowListOn) != nullptr;
  const std::string held = names.empty() || !call.args.empty() ? counted(names.size(), "name") : join(names, ", ");
  return Reply{fmt::format("The allow list is {}, and holds {}.", on ? "on" : "off", held),
               {{"on", on}, {"names", names}}};
}

Progress registration(const Invocation& call) {
  if (!call.args.empty())
    set_switch(call, Kind::kPolicy, Restrictions::kRegistrationClosed, call.choice(0, {"open", "closed"}) == 1);
  const bool open = call.server.game.restrictions.find(Kind::kPolicy, Restrictions::kRegistrationClosed) == nullptr;
  return Reply{open ? "Registration is open." : "Registration is closed, except to names on the allow list.",
               {{"open", open}}};
}

Progress audit(const Invocation& call) {
  const int count = call.args.empty() ? 20 : call.whole_number(0, "COUNT", 1, 1000);
  const auto question = [count](Archive& archive) { return archive.latest_audit(count); };
  return
      [poll = call.server.archive.ask_when_saved(call.server.game.store, question)]() mutable -> std::optional<Reply> {
        std::vector<AuditRecord>* records = poll();
        if (records == nullptr) return std::nullopt;
        std::ranges::reverse(*records);
        std::vector<std::string> lines;
        nlohmann::json list = nlohmann::json::array();
        for (const auto& [unix_ms, actor, command, outcome] : *records) {
          lines.push_back(printable(fmt::format("{} {}: {} -> {}", date_text(unix_ms), actor, command,
                                                outcome.substr(0, outcome.find('\n')))));
          list.push_back({{"unix_ms", unix_ms}, {"actor", actor}, {"command", command}, {"outcome", outcome}});
        }
        return Reply{lines.empty() ? "The audit log is empty." : join(lines, "\n"), {{"acts", list}}};
      };
}

}  // namespace

std::vector<Command> moderation_commands() {
  return {
      {"kick", "NAME [REASON...]", "Ends a player's connection", Role::kModerator, kActs, kick},
      {"ban", "NAME|ADDRESS [DURATION] [REASON...]", "Keeps somebody out", Role::kModerator, kWrites, ban},
      {"unban", "NAME|ADDRESS", "Lifts a ban", Role::kModerator, kWrites, unban},
      {"mute", "NAME [DURATION] [REASON...]", "Keeps a player out of the chat", Role::kModerator, kWrites, mute},
      {"unmute", "NAME", "Lifts a mute", Role::kModerator, kWrites, unmute},
      {"bans", "", "Lists the bans and mutes", Role::kModerator, kReads, bans},
      {"allowlist", "[on|off|add|remove] [NAME]", "Admits only listed names, moderators and admins", Role::kAdmin,
       kWritesIfGiven, allow_list},
      {"registration", "[open|closed]", "Says whether new names may join", Role::kAdmin, kWritesIfGiven, registration},
      {"audit", "[COUNT]", "Shows the latest administrative acts", Role::kAdmin, kReads, audit},
  };
}

}  // namespace wold
