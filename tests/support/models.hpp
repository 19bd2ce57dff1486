#pragma once

#include <array>
#include <filesystem>

#include "client/anim/model.hpp"

namespace wold::test {

struct GameModel {
  const char* name;
  float height;
};
inline constexpr std::array<GameModel, 6> kGameModels{
    {{"player", 1.8F}, {"wolf", 1}, {"boar", 0.9F}, {"spider", 0.8F}, {"troll", 2.6F}, {"deer", 1.7F}}};

// Where the build put them.
std::filesystem::path game_models_folder();
// Other people's models and their reference poses, which are no part of the project and may be absent:
// WOLD_REFERENCE_MODELS, or ../shared/models beside the sources.
std::filesystem::path reference_models_folder();
// Debian's assimp-testmodels.
inline const std::filesystem::path kAssimpModels = "/usr/share/assimp/models";

// Writes snake.gltf and snake.bin: a ribbon 1 wide that stands on a chain of bones, each 1 long and without a name.
// Each edge follows the four bones around it. In 2 s its clip turns every bone about X, by `curl` radians in all.
// `patch` is a JSON Patch for the document.
std::filesystem::path write_snake(const std::filesystem::path& folder, int bones, float curl,
                                  const std::string& patch = "[]");

}  // namespace wold::test
