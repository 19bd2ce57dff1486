#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <tuple>
#include <vector>

namespace wold {

// What Assimp is given in place of a file that it would misread. glTF refers to nodes by number, but Assimp hands on
// only their names, which may repeat or be absent, so here each name starts with the node's number.
struct ModelSource {
  // Has no bytes if the file will do as it is. Throws an Error if it is cut off.
  static ModelSource read(const std::filesystem::path& file);
  // A node's name without the number.
  std::string_view own_name(std::string_view name) const;

  std::string bytes;
  bool numbered = false;
  // Assimp also forgets which tracks jump from key to key: these, by clip, numbered name and property.
  std::set<std::tuple<size_t, std::string, std::string>> stepped;
  // And the names of a Collada file's clips.
  std::vector<std::string> clip_names;
};

}  // namespace wold
