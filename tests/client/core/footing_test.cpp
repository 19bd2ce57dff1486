#include "client/core/footing.hpp"

#include "shared/physics/movement.hpp"
#include "tests/support/property.hpp"

namespace wold {
namespace {

using namespace test;

// Walks as the game does, with three frames to a step.
void walk(const TestLand& land, const Smoothing& smoothing, Body& body, Controls controls, int steps,
          const std::function<void(glm::dvec3)>& each_frame) {
  Footing footing;
  for (int i = 0; i < steps; ++i) {
    const glm::dvec3 before = body.feet;
    body = step(land, body, controls, false);
    for (int frame = 1; frame <= 3; ++frame) {
      each_frame(
          footing.follow(land, smoothing, glm::mix(before, body.feet, frame / 3.0), body.on_ground, kStepSeconds / 3));
    }
  }
}

TEST(Footing, ATunnelOfOneByTwoIsWalkedWithTheCameraInside) {
  check_property(25, [] {
    const BlockPos place = any_place();
    const int quarter = any_int(0, 3);
    const BlockPos ahead = std::array<BlockPos, 4>{{{0, 0, -1}, {1, 0, 0}, {0, 0, 1}, {-1, 0, 0}}}[quarter];
    TestLand land;
    land.fill(place - 18, place + 18, Block::kStone);
    for (int along = -1; along <= 13; ++along)
      land.fill(place + ahead * along, place + ahead * along + BlockPos(0, 1, 0), Block::kAir);

    // Walking askew presses the body against a wall.
    Body body{feet_in(place), {}, true};
    const Controls controls{Controls::kForward, Look::from_degrees(90 * quarter + any_int(-30, 30), 0)};
    walk(land, {}, body, controls, 90, [&](glm::dvec3 feet) {
      const glm::dvec3 eye = place_eye(land, {}, {feet.x, place.y, feet.z}, feet.y);
      RC_ASSERT(eye.y - place.y > 1.3);
      // A ray meets the front of a triangle only from the open side, so a hit each way means that the eye is inside.
      const DrawnSurface surface(land, BlockBox{block_at(eye), block_at(eye)}.grown(2), {});
      for (const Face& face : kFaces) {
        const bool along_tunnel = face.normal == ahead || face.normal == -ahead;
        RC_ASSERT(surface.distance(eye, face.normal, 2).value_or(along_tunnel ? 2 : 0) > 0.1);
      }
    });
    RC_ASSERT(block_at(body.feet) == place + ahead * 13);
  });
}

TEST(Footing, FeetFollowTheDrawnSlopeUpAndDown) {
  const Smoothing no_noise{.roughness = 0};
  for (const BlockPos place : kPlaces) {
    for (const int run : {1, 2, 3, 6}) {
      TestLand land;
      land.raise(place, 22, [&](int x, int) { return floor_divide(x, run); });
      Body body{feet_in(place), {}, true};
      for (const int yaw : {90, 270}) {
        walk(land, no_noise, body, {Controls::kForward | Controls::kRun, Look::from_degrees(yaw, 0)}, 35,
             [&](glm::dvec3 feet) {
               ASSERT_NEAR(feet.y - place.y, (feet.x - place.x) / run - 0.5, 0.06) << "1 in " << run;
             });
      }
    }
  }
}

TEST(Footing, JumpingOnASlopeNeverJolts) {
  TestLand land;
  land.raise({0, 0, 0}, 22, [](int x, int) { return floor_divide(x, 2); });
  Body body{feet_in({0, 0, 0}), {}, true};
  std::optional<double> last;
  walk(land, {}, body, {Controls::kForward | Controls::kJump, Look::from_degrees(90, 0)}, 60, [&](glm::dvec3 feet) {
    EXPECT_NEAR(feet.y, last.value_or(feet.y), 0.3);
    last = feet.y;
  });
}

}  // namespace
}  // namespace wold
