#include "server/control/file_argument.hpp"

#include <fmt/core.h>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

bool takes_file_first(std::string_view command) {
  const std::string name = lower_case(command.substr(command.starts_with('/') ? 1 : 0));
  return name == "backup" || name == "check" || name == "repair" || name == "map";
}

}  // namespace

std::filesystem::path full_path(const std::string& name) {
  if (!name.starts_with('~')) return std::filesystem::absolute(name);
  const std::string home = environment("HOME");
  if (name.starts_with("~/") && !home.empty()) return home + name.substr(1);
  throw Error("The home folder in '{}' is not known. Write the full name.", name);
}

std::string with_full_file_name(const std::string& line) {
  const std::vector<std::string_view> words = split_words(line);
  if (words.size() < 2 || !takes_file_first(words[0])) return line;
  const size_t start = words[1].data() - line.data();
  const bool quoted = words[1].starts_with('"');
  const size_t end = quoted ? line.rfind('"') + 1 : start + words[1].size();
  if (quoted && end <= start + 2) return line;
  const std::string file = quoted ? line.substr(start + 1, end - start - 2) : std::string(words[1]);
  return fmt::format(R"({} "{}"{})", words[0], full_path(file).string(), line.substr(end));
}

std::string line_of_words(std::vector<std::string> words) {
  if (words.size() > 1 && takes_file_first(words[0]) && !words[1].starts_with('"')) words[1] = '"' + words[1] + '"';
  return join(words, " ");
}

}  // namespace wold
