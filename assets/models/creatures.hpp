#pragma once

#include <array>

#include "assets/models/model.hpp"

namespace wold::sculpt {

Model player();
Model wolf();
Model boar();
Model deer();
Model spider();
Model troll();

inline constexpr std::array kCreatures{player, wolf, boar, deer, spider, troll};

}  // namespace wold::sculpt
