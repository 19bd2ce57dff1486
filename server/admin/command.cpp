#include "server/admin/command.hpp"

#include "server/control/control_socket.hpp"
#include "shared/base/clip.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

// Of a usage, without its flags.
std::vector<std::string_view> parameters_of(std::string_view usage) {
  std::vector<std::string_view> words = split_words(usage);
  std::erase_if(words, [](std::string_view word) { return word.starts_with("[--"); });
  return words;
}

// Takes a first argument in double quotes off the text.
std::optional<std::string> take_quoted(std::string_view& text) {
  if (!text.starts_with('"')) return std::nullopt;
  const size_t end = text.rfind('"');
  if (end == 0) throw Error("The file's name lacks its closing quote. Add it.");
  std::string quoted(text.substr(1, end - 1));
  text.remove_prefix(end + 1);
  return quoted;
}

}  // namespace

const std::vector<Command>& command_table() {
  static const std::vector<Command> table = [] {
    std::vector<Command> all;
    for (const auto& topic :
         {server_commands(), player_commands(), social_commands(), claim_commands(), travel_commands(),
          moderation_commands(), world_commands(), history_commands(), monster_commands(), upkeep_commands()}) {
      all.insert(all.end(), topic.begin(), topic.end());
    }
    return all;
  }();
  return table;
}

const Command& find_command(std::string_view name) {
  if (name.starts_with('/')) name.remove_prefix(1);
  const auto found = std::ranges::find(command_table(), lower_case(name), &Command::name);
  if (found != command_table().end()) return *found;
  std::vector<std::string> names;
  for (const Command& command : command_table()) names.emplace_back(command.name);
  // What other games call them.
  const std::map<std::string, std::string> others{{"whitelist", "allowlist"},
                                                  {"list", "players"},
                                                  {"who", "players"},
                                                  {"exit", "stop"},
                                                  {"quit", "stop"},
                                                  {"shutdown", "stop"},
                                                  {"pardon", "unban"},
                                                  {"summon", "spawn"},
                                                  {"teleport", "tp"},
                                                  {"tell", "msg"},
                                                  {"whisper", "msg"},
                                                  {"w", "msg"},
                                                  {"r", "reply"},
                                                  {"tpa", "visit"},
                                                  {"tpaccept", "accept"},
                                                  {"tpdeny", "decline"},
                                                  {"gamemode", "creative"}};
  const auto other = others.find(lower_case(name));
  const std::string hint = suggest(other != others.end() ? other->second : name, names);
  throw Error("Unknown command '{}'.{} 'help' lists the commands.", clipped(name), hint);
}

const Command& parse_command(std::string_view line, Invocation& call) {
  if (line.size() > kMaxCommandBytes) throw Error("The command is over {} bytes. Shorten it.", kMaxCommandBytes);
  if (!is_utf8(line)) throw Error("The command is not UTF-8 text. Save or type it as UTF-8.");
  const std::string safe = printable(line);
  const std::vector<std::string_view> words = split_words(safe);
  // In other games a bare /spawn is the way back.
  const bool way_back = !call.from_console() && lower_case(trim(safe)) == "/spawn";
  const Command& command = find_command(way_back ? "tospawn" : (words.empty() ? "" : words[0]));

  std::string_view rest = trim(trim(safe).substr(words[0].size()));
  if (command.usage.find("FILE") != std::string_view::npos) {
    if (auto quoted = take_quoted(rest)) call.args.push_back(std::move(*quoted));
  }
  const bool has_flags = command.usage.find("[--") != std::string_view::npos;
  for (const std::string_view word : split_words(rest)) {
    if (!has_flags || !word.starts_with("--")) {
      call.args.emplace_back(word);
    } else if (command.usage.find(fmt::format("[{}]", lower_case(word))) != std::string_view::npos) {
      call.flags.insert(lower_case(word));
    } else {
      throw Error("Unknown option '{}'. Write: {} {}", word, command.name, command.usage);
    }
  }
  return command;
}

void check_call(const Command& command, const Invocation& call) {
  if (call.role < command.role) throw Error("'{}' is for {}s. Ask the host.", command.name, name_of(command.role));
  const size_t needed = parameters_of(command.usage.substr(0, command.usage.find('['))).size();
  const bool open_ended = command.usage.find("...") != std::string_view::npos;
  if (call.args.size() < needed || (!open_ended && call.args.size() > parameters_of(command.usage).size())) {
    throw Error("Wrong number of arguments. Write: {}", trim(fmt::format("{} {}", command.name, command.usage)));
  }
}

std::string loggable_line(const Command& command, std::string_view line, const Invocation& call) {
  if (command.usage != "NAME PASSWORD") return printable(trim(line));
  // With a word too few or too many, the password may stand anywhere.
  return fmt::format("{} {} ***", command.name, call.args.size() == 2 ? call.args[0] : "***");
}

Continuation with_account(const Invocation& call, size_t index, std::function<Reply(const AccountHold&)> use) {
  const std::string name = call.args.at(index);
  return [name, account = call.server.game.accounts.hold(name), use = std::move(use)]() -> std::optional<Reply> {
    if (account->state == Account::State::kLoading) return std::nullopt;
    if (account->state == Account::State::kFailed) throw Error("The account {} cannot be read. See the log.", name);
    if (account->state == Account::State::kMissing) {
      throw Error("Nobody is called '{}'. They must join once first, or be added with 'register'.", name);
    }
    return use(account);
  };
}

void check_rank(const Invocation& call, const AccountRecord& account) {
  if (call.role == Role::kAdmin || account.role < call.role) return;
  throw Error("{} is one of the {}s, and only an admin can do that to them.", account.name, name_of(account.role));
}

std::string counted(size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string lines_of_names(std::string_view heading, const NameSet& names) {
  constexpr size_t kNamesPerLine = 8;
  std::string text(heading);
  size_t count = 0;
  for (const std::string& name : names) {
    text += (count == 0 ? ": " : (count % kNamesPerLine == 0 ? ",\n" : ", ")) + name;
    ++count;
  }
  return text;
}

}  // namespace wold
