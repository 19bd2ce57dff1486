#pragma once

#include <filesystem>
#include <string_view>

#include "client/anim/model.hpp"
#include "shared/base/error.hpp"

// The importer, which load_model runs in a child process. Its Errors leave the file's name to load_model.
namespace wold {

Model import_model(const std::filesystem::path& file);

inline Error damaged(std::string_view detail) {
  return Error("it is cut off, damaged or not a model ({}). Export it again.", detail);
}

inline void check_limit(size_t count, size_t most, std::string_view things) {
  if (count > most) throw Error("it has more than {} {}. Simplify it.", most, things);
}

}  // namespace wold
