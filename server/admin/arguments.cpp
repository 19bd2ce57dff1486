// How an Invocation reads its arguments.
#include "server/admin/command.hpp"
#include "server/control/file_argument.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/text.hpp"

namespace wold {

Player& Invocation::player() const {
  if (from_console()) throw Error("That command is for players. Type it in the game's chat.");
  return present(actor);
}

Player& Invocation::present(const std::string& name) const {
  Player* found = server.game.players.find(name);
  if (found == nullptr) throw Error("'{}' is not in the world. 'players' lists who is.", name);
  return *found;
}

BlockPos Invocation::position(size_t first) const {
  BlockPos at(0);
  for (int axis = 0; axis < 3; ++axis) {
    const int limit = axis == 1 ? kWorldHeight : kWorldRadius;
    at[axis] = whole_number(first + axis, std::string_view("XYZ").substr(axis, 1), -limit, limit);
  }
  return at;
}

BlockBox Invocation::box(size_t first) const {
  const BlockPos one = position(first);
  const BlockPos other = position(first + 3);
  return {glm::min(one, other), glm::max(one, other)};
}

int Invocation::whole_number(size_t index, std::string_view name, int least, int most) const {
  const auto number = parse_number<int>(args.at(index));
  if (number && *number >= least && *number <= most) return *number;
  throw Error("{} must be a whole number from {} to {}, not '{}'.", name, least, most, args[index]);
}

int64_t Invocation::seconds(size_t index) const {
  const auto duration = parse_duration(args.at(index));
  if (duration && *duration > 0) return *duration;
  throw Error("'{}' is not a duration. Write such as 30s, 10m, 1h30m, 7d or 2w, up to 100 years.", args[index]);
}

size_t Invocation::choice(size_t index, const std::vector<std::string>& words) const {
  const auto found = std::ranges::find(words, lower_case(args.at(index)));
  if (found != words.end()) return found - words.begin();
  throw Error("Write {}, not '{}'.{}", join(words, " or "), args[index], suggest(args[index], words));
}

std::string Invocation::text_from(size_t first) const {
  std::string text = join({args.begin() + std::min(first, args.size()), args.end()}, " ");
  if (count_characters(text) > msg::kMaxChatCharacters) {
    throw Error("The text is over {} characters. Shorten it.", msg::kMaxChatCharacters);
  }
  return text;
}

std::filesystem::path Invocation::file(size_t index, std::string_view ending, std::string_view folder) const {
  const std::filesystem::path name = args.at(index);
  if (!name.has_filename() || !lower_case(name.string()).ends_with(ending)) {
    throw Error("'{}' will not do. Give a file's name{}.", name.string(),
                ending.empty() ? "" : fmt::format(" that ends in {}", ending));
  }
  if (from_console()) return full_path(name);
  if (name.has_parent_path() || name.string().starts_with('.')) {
    throw Error("From chat, give a plain name. The file goes in the world's {} folder.", folder);
  }
  return server.game.folder / folder / name;
}

}  // namespace wold
