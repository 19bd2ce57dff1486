#pragma once

#include <span>
#include <unordered_map>

#include "client/anim/character.hpp"
#include "client/anim/model_library.hpp"
#include "client/core/footing.hpp"
#include "client/render/figure.hpp"
#include "client/render/terrain.hpp"

namespace wold {

// Players and monsters as they are shown: animated, lit, and on the drawn ground.
class Crowd {
 public:
  explicit Crowd(std::vector<std::filesystem::path> folders = model_folders()) : models_(std::move(folders)) {}

  // Once a frame, with all who are to be shown; the rest are forgotten.
  void update(std::span<const Actor> actors, const LitSource& land, const Terrain& terrain, const Smoothing& smoothing,
              glm::dvec3 camera, double seconds);

  // Leaves out anybody whom the camera is inside.
  const std::vector<Figure>& figures() const { return figures_; }
  // Nothing for an id that the last update lacked.
  std::optional<glm::dvec3> feet_of(uint64_t id) const;

 private:
  struct Surroundings {
    const LitSource& land;
    const Terrain& terrain;
    const Smoothing& smoothing;
    glm::dvec3 camera;
    double seconds;
  };

  struct Member {
    void follow(const Actor& actor, const Surroundings& around);
    void pose(const Actor& actor, const Surroundings& around);
    void light_up(const Actor& actor, const Surroundings& around);

    uint64_t last_update = 0;
    std::optional<Character> character;
    Footing footing;
    glm::dvec3 body{0};
    glm::dvec3 feet{0};
    double still_seconds = 0;
    std::optional<DrawnSurface> ground;  // around ground_centre
    BlockPos ground_centre{0};
    std::optional<glm::vec4> light;
    glm::vec4 light_found{0};
    double clock = 0;  // its own, so that the crowd's slow work is spread over frames
  };

  ModelLibrary models_;
  std::unordered_map<uint64_t, Member> members_;
  std::vector<Figure> figures_;
  uint64_t updates_ = 0;
};

}  // namespace wold
