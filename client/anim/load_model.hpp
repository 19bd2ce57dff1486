#pragma once

#include <filesystem>

#include "client/anim/model.hpp"

namespace wold {

// Throws an Error that names the file and the cause. Assimp can crash, spin or ask for all memory on a damaged file,
// so it runs in a child process, within limits.
Model load_model(const std::filesystem::path& file);

}  // namespace wold
