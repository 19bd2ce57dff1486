#pragma once

#include <string_view>

#include "client/anim/model.hpp"

// How a model gets from the importer's process to its parent. Both are the same program, so this is no file format.
namespace wold {

std::string encode_model(Model model);
// Throws an Error if the bytes end early.
Model decode_model(std::string_view bytes);

}  // namespace wold
