#pragma once

#include <filesystem>
#include <map>

#include "client/anim/rig.hpp"
#include "client/anim/stand_in.hpp"

namespace wold {

// The player's own folder of models, and then the game's.
std::vector<std::filesystem::path> model_folders();

// Models by name, each loaded when it is first asked for.
class ModelLibrary {
 public:
  explicit ModelLibrary(std::vector<std::filesystem::path> folders = model_folders()) : folders_(std::move(folders)) {}

  // The name may come from a server. One that cannot be loaded is logged once and gets the stand-in.
  // The rig lasts as long as the library.
  const Rig& find(const std::string& name);

  // Throws an Error.
  std::filesystem::path locate(const std::string& name) const;

 private:
  std::vector<std::filesystem::path> folders_;
  std::map<std::string, std::optional<Rig>> rigs_;
  Rig stand_in_{make_stand_in()};
};

}  // namespace wold
