#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <tuple>

namespace wold {

// glTF refers to nodes by number, but Assimp hands on only their names, which may repeat or be absent. So it is given
// a copy of the file in which each name starts with the node's number.
struct GltfSource {
  // Holds nothing if the file is not glTF 2. Throws an Error if it is cut off.
  static GltfSource read(const std::filesystem::path& file);
  // A node's name without the number.
  std::string_view own_name(std::string_view name) const;

  std::string bytes;
  // Assimp also forgets which tracks jump from key to key: these, by clip, numbered name and property.
  std::set<std::tuple<size_t, std::string, std::string>> stepped;
};

}  // namespace wold
