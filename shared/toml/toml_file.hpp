#pragma once

#include <toml++/toml.h>

#include <filesystem>
#include <vector>

// What the readers of TOML files share. toml++ is slow to compile: include this from sources only.
namespace wold {

// However it was saved. Throws an Error that names the file and the line.
toml::table read_toml_file(const std::filesystem::path& file);

struct TomlEntry {
  std::string key;    // in lower case
  std::string place;  // FILE:LINE
  const toml::node& value;

  // A string's content, or any other value as TOML writes it.
  std::string text() const;
};

// Throws an Error if two keys differ only in letter case.
std::vector<TomlEntry> entries_of(const toml::table& table, const std::filesystem::path& file);

}  // namespace wold
