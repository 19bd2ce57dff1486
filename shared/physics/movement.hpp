#pragma once

#include "shared/voxel/block_source.hpp"

// The one movement step, for the server and for prediction. It reads nothing but its arguments.
namespace wold {

inline constexpr int kStepsPerSecond = 20;
inline constexpr double kStepSeconds = 1.0 / kStepsPerSecond;
inline constexpr double kBodyRadius = 0.3;
inline constexpr double kBodyHeight = 1.8;
inline constexpr double kEyeHeight = 1.62;
inline constexpr double kWalkSpeed = 4.3;
inline constexpr double kRunSpeed = 7.0;
inline constexpr double kGravity = 28;

// A body's size and pace. These values are a player's.
struct Physique {
  static constexpr int kTallest = 4;
  static constexpr double kWidest = 2.9;

  double radius = kBodyRadius;
  double height = kBodyHeight;
  double walk_speed = kWalkSpeed;
  double run_speed = kRunSpeed;
};

// Whole units survive the wire unchanged, so both sides step from the same numbers.
struct Look {
  uint16_t yaw = 0;   // 65,536 to the turn, clockwise from north (-Z)
  int16_t pitch = 0;  // in the same unit, above the horizon

  static Look from_degrees(double yaw, double pitch);
  double yaw_degrees() const { return yaw * (360.0 / 65536); }
  double pitch_degrees() const { return pitch * (360.0 / 65536); }
  glm::dvec3 direction() const;

  bool operator==(const Look&) const = default;
};

struct Controls {
  enum Key : uint32_t {
    kForward = 1,
    kBack = 2,
    kLeft = 4,
    kRight = 8,
    kJump = 16,  // also swims and flies up
    kSink = 32,
    kRun = 64,
    kFly = 128,
  };

  uint32_t keys = 0;
  Look look;

  bool held(Key key) const { return (keys & key) != 0; }
};

struct Body {
  glm::dvec3 feet{0};  // the middle of the soles, on whole blocks
  glm::dvec3 velocity{0};
  bool on_ground = false;

  bool operator==(const Body&) const = default;
};

// The middle of a block's floor.
inline glm::dvec3 feet_in(BlockPos block) {
  return glm::dvec3(block) + glm::dvec3(0.5, 0, 0.5);
}

// The blocks that a body with its feet here overlaps.
BlockBox blocks_around(glm::dvec3 feet, const Physique& physique = {});

// Whether all the land that one step can touch has arrived. Until it has, the body waits where it is.
bool land_has_arrived(const BlockSource& land, glm::dvec3 feet);

bool is_buried(const BlockSource& land, glm::dvec3 feet, const Physique& physique = {});

Body step(const BlockSource& land, Body body, Controls controls, bool may_fly, const Physique& physique = {});

}  // namespace wold
