#include <gtest/gtest.h>

#include "tests/support/stage.hpp"

namespace wold::test {
namespace {

class Marks : public testing::Test {
 protected:
  Marks() {
    stage_.land.fill({-20, -2, -20}, {20, -1, 20}, Block::kPlanks);
    stage_.build();
    stage_.look_at({0.5, 2, 2}, {0.5, 0, 0.5});
    plain_ = stage_.lit();
  }

  bool changed_at(glm::dvec3 point) {
    return stage_.lit().at(stage_.pixel_of(point)) != plain_.at(stage_.pixel_of(point));
  }

  Stage stage_;
  Radiance plain_;
};

TEST_F(Marks, CracksGrowWithinTheBlockThatIsDug) {
  stage_.scene.outline.emplace();
  for (int i = 0; i < 8; ++i) (*stage_.scene.outline)[i] = {i & 1, (i >> 1 & 1) - 1, i >> 2};
  const auto cracked_pixels = [&](float progress) {
    stage_.scene.cracked = progress;
    const Radiance picture = stage_.lit();
    int count = 0;
    for (size_t i = 0; i < picture.pixels.size(); ++i) count += picture.pixels[i].r < 0.5F * plain_.pixels[i].r ? 1 : 0;
    return count;
  };
  const int begun = cracked_pixels(0.25F);
  EXPECT_GT(begun, 0);
  EXPECT_GT(cracked_pixels(0.95F), 2 * begun);
  EXPECT_FALSE(changed_at({1.2, 0, 0.5}));
}

TEST_F(Marks, ABorderIsRedOnTheGroundThatItCrosses) {
  stage_.scene.borders = {{{0, -16}, false, false}};
  const glm::vec4 line = stage_.lit().at(stage_.pixel_of({0, 0, 0.5}));
  EXPECT_GT(line.r, 3 * line.g);
  EXPECT_FALSE(changed_at({1, 0, 0.5}));
}

TEST_F(Marks, ACrumbShowsItsMaterial) {
  stage_.scene.crumbs = {{{{0.5, 0.5, 1}, {}, Block::kMoss, 0.2F, 1, 0}, {0, 0, 0, 1}}};
  const glm::vec4 crumb = stage_.lit().at(stage_.pixel_of({0.5, 0.58, 1}));
  EXPECT_GT(crumb.g, crumb.r);
}

}  // namespace
}  // namespace wold::test
