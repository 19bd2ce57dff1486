#pragma once

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold {

// The XDG folder for what is neither a setting nor a copy: the player's own world, and saved logins.
inline std::filesystem::path user_data_folder() {
  const std::filesystem::path chosen = environment("XDG_DATA_HOME");
  if (chosen.is_absolute()) return chosen / "wold";
  if (environment("HOME").empty()) throw Error("There is no folder for Wold's files. Set HOME or XDG_DATA_HOME.");
  return std::filesystem::path(environment("HOME")) / ".local/share/wold";
}

}  // namespace wold
