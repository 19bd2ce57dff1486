#pragma once

#include <glm/vec3.hpp>

#include "shared/content/blocks.hpp"

// How land looks on a map, in sRGB from 0 to 255.
namespace wold {

glm::vec3 map_colour(Block block);
glm::vec3 under_map_water(glm::vec3 floor, float depth);

}  // namespace wold
