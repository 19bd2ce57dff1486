#pragma once

#include "assets/models/biped.hpp"

namespace wold::sculpt {

// The middle of the right fist in the bind pose. What it holds points forward from there.
inline constexpr glm::vec3 kGrip{-0.305, 0.795, 0.03};

void add_player_clips(Model& model, const Biped& rig);
void add_player_gear(Model& model, const Biped& rig);

}  // namespace wold::sculpt
