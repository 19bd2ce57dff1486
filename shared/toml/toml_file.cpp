#include "shared/toml/toml_file.hpp"

#include <set>
#include <sstream>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"

namespace wold {

toml::table read_toml_file(const std::filesystem::path& file) {
  try {
    return toml::parse(read_text_file(file));
  } catch (const toml::parse_error& failure) {
    throw Error(
        "{}:{}: {}. Write each setting as key = value, with text in double quotes and a switch as true or false, and "
        "save as UTF-8.",
        file.string(), failure.source().begin.line, failure.description());
  }
}

std::string TomlEntry::text() const {
  if (auto string = value.value_exact<std::string>()) return std::move(*string);
  if (const auto number = value.value_exact<double>()) return fmt::format("{:#}", *number);
  std::ostringstream written;
  written << toml::toml_formatter(value, toml::format_flags::none);
  return written.str();
}

std::vector<TomlEntry> entries_of(const toml::table& table, const std::filesystem::path& file) {
  std::vector<TomlEntry> entries;
  std::set<std::string> seen;
  for (const auto& [key, value] : table) {
    const std::string place = fmt::format("{}:{}", file.string(), key.source().begin.line);
    entries.push_back({lower_case(key.str()), place, value});
    if (!seen.insert(entries.back().key).second) throw Error("{}: '{}' is set twice. Remove one.", place, key.str());
  }
  return entries;
}

}  // namespace wold
