#include "client/anim/character.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "client/anim/load_model.hpp"
#include "client/anim/stand_in.hpp"
#include "tests/support/files.hpp"
#include "tests/support/models.hpp"

namespace wold {
namespace {

using namespace test;

constexpr double kFrame = 1.0 / 60;

// One character on level ground, facing north.
struct Walker {
  explicit Walker(Model model = load_model(game_models_folder() / "player.glb")) : rig(std::move(model)) {
    go({0, 0, 0}, kFrame);
  }

  // Gives the furthest that a node moved in one frame, apart from the body's own travel.
  float go(glm::dvec3 velocity, double seconds) {
    float jerk = 0;
    for (int frame = 0; frame < std::lround(seconds / kFrame); ++frame) {
      actor.feet += velocity * kFrame;
      character.advance(actor, actor.feet, kFrame);
      const auto before = character.skin();
      character.pose([](glm::dvec3) { return 0.0; }, true);
      for (size_t i = 0; before && i < rig.model->vertices.size(); i += 20) {
        const SkinVertex& vertex = rig.model->vertices[i];
        jerk = std::max(jerk,
                        glm::distance(skinned_position(vertex, *before), skinned_position(vertex, *character.skin())));
      }
    }
    return jerk;
  }

  // How a bone has moved from its bind pose, in the world's axes.
  glm::mat4 skin_at(int node) const {
    const auto joint = std::ranges::find(rig.model->joints, node, &Joint::node);
    return glm::mat4(character.axes()) * character.skin()->at(joint - rig.model->joints.begin());
  }

  void gesture(std::string_view name) {
    actor.gesture = name;
    ++actor.gesture_count;
  }

  Rig rig;
  Actor actor;
  Character character{rig, actor, actor.feet};
};

float apart(const glm::mat4& a, const glm::mat4& b) {
  float sum = 0;
  for (int column = 0; column < 4; ++column) sum += glm::distance(a[column], b[column]);
  return sum;
}

TEST(Motions, AreFoundUnderTheNamesThatToolsGiveThem) {
  Model model{
      .clips = {{"Take 001"}, {"Robot_WalkJump"}, {"Armature|WALKING"}, {"whiteOut"}, {"biteAttack2"}, {"Die"}}};
  const auto found = [&](Motion motion) {
    return find_clip(model, motion) != nullptr ? find_clip(model, motion)->name : "";
  };
  EXPECT_EQ(found(Motion::kIdle), "Take 001");
  EXPECT_EQ(found(Motion::kWalk), "Armature|WALKING");
  EXPECT_EQ(found(Motion::kRun), "Armature|WALKING");
  EXPECT_EQ(found(Motion::kDig), "biteAttack2");
  EXPECT_EQ(found(Motion::kDeath), "Die");
  EXPECT_EQ(found(Motion::kHit), "");
  model.clips = {{"death"}};
  EXPECT_EQ(found(Motion::kIdle), "");
}

TEST(Rig, MeasuresTheGroundSpeedOfAWalk) {
  // Its planted foot goes back 0.52 in 0.4 s.
  EXPECT_NEAR(Rig(make_stand_in()).walk_speed, 1.3, 0.01);
}

TEST(Character, ChoosesItsMotionFromHowItMoves) {
  Walker walker;
  const auto after = [&](double speed) {
    walker.go({0, 0, -speed}, 0.5);
    return walker.character.motion();
  };
  EXPECT_EQ(after(0), Motion::kIdle);
  EXPECT_EQ(after(walker.rig.walk_speed), Motion::kWalk);
  EXPECT_EQ(after(walker.rig.run_speed), Motion::kRun);
  walker.actor.on_ground = false;
  EXPECT_EQ(after(1), Motion::kJump);
  walker.actor.swimming = true;
  EXPECT_EQ(after(1), Motion::kSwim);
  walker.actor = {.feet = {500, 0, 0}};
  walker.go({0, 0, 0}, kFrame);
  EXPECT_LT(glm::length(walker.character.axes()[2] - glm::vec3(0, 0, -1)), 0.05) << "a teleport is no sprint";
  EXPECT_EQ(after(0), Motion::kIdle);
}

TEST(Character, FadesFromClipToClip) {
  Walker walker;
  walker.actor.swimming = true;
  walker.actor.on_ground = false;
  const glm::mat4 standing = walker.skin_at(walker.rig.chest);
  walker.go({0, 0, 0}, kFrame);
  const float first = apart(standing, walker.skin_at(walker.rig.chest));
  walker.go({0, 0, 0}, 0.2);
  EXPECT_GT(first, 0);
  EXPECT_LT(first, 0.2 * apart(standing, walker.skin_at(walker.rig.chest)));
}

TEST(Character, LegsWalkOnWhileTheArmsStrike) {
  Walker calm;
  Walker striking;
  for (Walker* walker : {&calm, &striking}) {
    walker->go({0, 0, -4}, 0.5);
    if (walker == &striking) walker->gesture("attack");
    walker->go({0, 0, -4}, 0.2);
  }
  for (const Leg& leg : calm.rig.legs) EXPECT_LT(apart(calm.skin_at(leg.foot), striking.skin_at(leg.foot)), 1e-3);
  EXPECT_GT(apart(calm.skin_at(calm.rig.chest), striking.skin_at(calm.rig.chest)), 0.05);
  for (Walker* walker : {&calm, &striking}) walker->go({0, 0, -4}, 2);
  EXPECT_EQ(*calm.character.skin(), *striking.character.skin());
}

TEST(Character, StrafesWithItsLegsTurnedAndBacksUpWithoutTurning) {
  Walker walker;
  const auto facing = [&](int node) { return glm::normalize(glm::vec3(walker.skin_at(node)[2])); };
  walker.go({4, 0, 0}, 1);
  EXPECT_GT(glm::normalize(walker.character.axes()[2]).x, 0.99);
  EXPECT_LT(facing(walker.rig.head).z, -0.9);
  walker.go({0, 0, 4}, 1);
  EXPECT_LT(glm::normalize(walker.character.axes()[2]).z, -0.99);
  walker.actor.pitch_degrees = 60;
  walker.go({0, 0, 0}, 1);
  EXPECT_GT(facing(walker.rig.head).y, 0.4);
}

TEST(Character, FlashesWhenHitAndLiesStillBeforeItsCorpseGoes) {
  Walker walker(make_stand_in());
  walker.gesture("hit");
  walker.go({0, 0, 0}, kFrame);
  EXPECT_EQ(walker.character.flash(), 1);
  walker.actor.dead = true;
  EXPECT_GT(walker.go({0, 0, 0}, 1), 0);
  EXPECT_EQ(walker.character.flash(), 0);
  EXPECT_LT(walker.go({0, 0, 0}, 0.9), 1e-4);
  EXPECT_LT(extent_of(*walker.rig.model, *walker.character.skin(), kAllGear).high.y, 0.5);
  EXPECT_EQ(walker.character.presence(), 1);
  walker.go({0, 0, 0}, 1);
  EXPECT_EQ(walker.character.presence(), 0);
  walker.actor.dead = false;
  walker.go({0, 0, 0}, 0.3);
  EXPECT_EQ(walker.character.presence(), 1);
  EXPECT_GT(extent_of(*walker.rig.model, *walker.character.skin(), kAllGear).high.y, 0.9);
}

TEST(Character, AModelWithoutClipsIsShownStillAtTheActorsHeight) {
  const TempFolder folder;
  Walker walker(load_model(write_snake(folder.path(), 6, 1, R"([{"op": "remove", "path": "/animations"}])")));
  walker.gesture("attack");
  EXPECT_LT(walker.go({3, 0, 0}, 1), 1e-5);
  EXPECT_NEAR(walker.character.axes()[1].y * 6, walker.actor.height, 1e-4);
}

}  // namespace
}  // namespace wold
