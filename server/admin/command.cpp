#include "server/admin/command.hpp"

#include "server/control/control_socket.hpp"
#include "shared/base/error.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

bool takes(const Command& command, size_t count) {
  const size_t needed = split_words(command.usage.substr(0, command.usage.find('['))).size();
  const bool open_ended = command.usage.find("...") != std::string_view::npos;
  return count >= needed && (open_ended || count <= split_words(command.usage).size());
}

}  // namespace

BlockPos Invocation::position(size_t first) const {
  BlockPos at(0);
  for (int axis = 0; axis < 3; ++axis) {
    const int limit = axis == 1 ? kWorldHeight : kWorldRadius;
    at[axis] = whole_number(first + axis, std::string_view("XYZ").substr(axis, 1), -limit, limit);
  }
  return at;
}

int Invocation::whole_number(size_t index, std::string_view name, int least, int most) const {
  const auto number = parse_number<int>(args.at(index));
  if (number && *number >= least && *number <= most) return *number;
  throw Error("{} must be a whole number from {} to {}, not '{}'.", name, least, most, args[index]);
}

std::string Invocation::text_from(size_t first) const {
  std::string text = join({args.begin() + first, args.end()}, " ");
  if (count_characters(text) > msg::kMaxChatCharacters) {
    throw Error("The text is over {} characters. Shorten it.", msg::kMaxChatCharacters);
  }
  return text;
}

const std::vector<Command>& command_table() {
  static const std::vector<Command> table = [] {
    std::vector<Command> all;
    for (const auto& topic : {server_commands(), player_commands(), world_commands(), monster_commands()}) {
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
  throw Error("Unknown command '{}'.{} 'help' lists the commands.", name.substr(0, 40), suggest(name, names));
}

const Command& parse_command(std::string_view line, Invocation& call) {
  if (line.size() > kMaxCommandBytes) throw Error("The command is over {} bytes. Shorten it.", kMaxCommandBytes);
  if (!is_utf8(line)) throw Error("The command is not UTF-8 text. Save or type it as UTF-8.");
  const std::string safe = printable(line);
  const auto words = split_words(safe);
  const Command& command = find_command(words.empty() ? "" : words[0]);
  if (call.role < command.role) throw Error("'{}' is for admins. Ask the host.", command.name);
  call.args.assign(words.begin() + 1, words.end());
  if (!takes(command, call.args.size())) {
    throw Error("Wrong number of arguments. Write: {}", trim(fmt::format("{} {}", command.name, command.usage)));
  }
  return command;
}

}  // namespace wold
