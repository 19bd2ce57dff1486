#pragma once

#include <array>
#include <optional>

#include "client/anim/model.hpp"

namespace wold {

// What the game asks a model to do.
enum class Motion { kIdle, kWalk, kRun, kJump, kSwim, kAttack, kHit, kDig, kDeath };
inline constexpr std::array kMotionNames{"idle", "walk", "run", "jump", "swim", "attack", "hit", "dig", "death"};

std::optional<Motion> motion_named(std::string_view name);
// The clip whose name fits best, such as "Armature|Walking" for a walk, or else a kindred motion's. Null for none.
const Clip* find_clip(const Model& model, Motion motion);

}  // namespace wold
