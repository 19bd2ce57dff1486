#include "client/core/chase_camera.hpp"

#include <glm/geometric.hpp>

#include "tests/support/property.hpp"

namespace wold {
namespace {

using namespace test;

TEST(ChaseCamera, StaysInsideARoomWhereverItLooks) {
  check_property(60, [] {
    const BlockPos place = any_place();
    TestLand land;
    land.fill(place - 1, place + 3, Block::kBrick);
    land.fill(place, place + 2, Block::kAir);
    const glm::dvec3 eye = glm::dvec3(place) + glm::dvec3(any_int(3, 27), 16.2, any_int(3, 27)) / 10.0;
    ChaseCamera camera;
    for (int frame = 0; frame < 4; ++frame) {
      camera.follow(land, {}, eye, Look::from_degrees(any_int(0, 359), any_int(-90, 90)), 1);
      const glm::dvec3 inside = camera.position() - glm::dvec3(place);
      RC_ASSERT(std::min({inside.x, inside.y, inside.z}) > 0.08);
      RC_ASSERT(std::max({inside.x, inside.y, inside.z}) < 2.92);
    }
  });
}

TEST(ChaseCamera, KeepsAboveTheGroundAndSwingsOutAgainGently) {
  TestLand land;
  land.raise({0, 0, 0}, 12, level);
  const glm::dvec3 eye(0.5, 1.62, 0.5);
  ChaseCamera camera;
  camera.follow(land, {.roughness = 0}, eye, Look::from_degrees(0, 70), 0.02);
  EXPECT_GT(camera.position().y, 0.1);
  camera.follow(land, {}, eye, {}, 0.02);
  EXPECT_LT(glm::distance(camera.position(), eye), 2.4);
  camera.follow(land, {}, eye, {}, 2);
  EXPECT_NEAR(camera.position().z, 4.1, 0.01);
}

}  // namespace
}  // namespace wold
