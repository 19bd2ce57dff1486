#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <memory>
#include <vector>

namespace wold {

struct Model;

// A posed model in the world. Lengths are in blocks.
struct Figure {
  std::shared_ptr<const Model> model;
  std::shared_ptr<const std::vector<glm::mat4>> skin;  // from skin_of
  glm::dvec3 feet{0};                                  // where the model's origin is
  glm::mat3 axes{1};                                   // the model's, turned and scaled
  float height = 1;
  float reach = 1;         // all of it lies this near to the middle of its height
  glm::vec2 footprint{1};  // half its width and length, for a blob shadow
  uint32_t gear = 1;       // a GearMask
  glm::vec3 tint{1};
  glm::vec3 trim{1};
  float flash = 0;              // from 0 to 1, when it is struck
  glm::vec4 light{0, 0, 0, 1};  // from Terrain::light_at

  glm::dvec3 middle() const { return feet + glm::dvec3(glm::normalize(axes[1]) * height / 2.0F); }
};

}  // namespace wold
