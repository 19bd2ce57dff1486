#pragma once

#include "assets/models/model.hpp"

namespace wold::sculpt {

// The bytes of a binary glTF 2.0 file.
std::string encode_glb(const Model& model);

}  // namespace wold::sculpt
