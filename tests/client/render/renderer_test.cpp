#include <gmock/gmock.h>

#include "client/gl/program.hpp"
#include "shared/base/files.hpp"
#include "tests/client/render/strict_driver.hpp"
#include "tests/support/stage.hpp"

namespace wold {
namespace {

using namespace test;

void set_village(Stage& stage, BlockPos at) {
  stage.land = {};
  stage.land.fill(at + BlockPos(4, -3, -20), at + BlockPos(20, -1, 20), Block::kWater);
  stage.land.raise(
      at, 20, [](int x, int z) { return std::max(-3, (3 - x) / 3) + (z < -9 ? 2 : 0); }, Block::kGrass);
  stage.land.fill(at + BlockPos(-4, 1, -6), at + BlockPos(0, 5, -3), Block::kBrick);
  stage.land.set(at + BlockPos(-2, 3, -3), Block::kGlass);
  stage.land.set(at + BlockPos(1, 2, -1), Block::kLamp);
  stage.land.set(at + BlockPos(6, 1, -6), Block::kSmallFog);
  stage.land.set(at + BlockPos(-5, 5, 0), Block::kLeaves);
  stage.build();
  stage.scene.figures = {standing_figure(glm::dvec3(at) + glm::dvec3(-1, 1.5, 2))};
  stage.scene.time_of_day = 0.65;
  stage.look_at(glm::dvec3(at) + glm::dvec3(2.3, 5.1, 8.7), at);
}

TEST(Renderer, TheEdgeOfTheWorldLooksLikeTheOrigin) {
  Stage stage;
  for (const Quality quality : {Quality::kLow, Quality::kMedium}) {
    stage.renderer.settings.quality = quality;
    set_village(stage, {0, 0, 0});
    const Radiance origin = stage.lit();
    // At low quality the water is in `lit`.
    const Targets& targets = stage.renderer.targets();
    const gl::Texture& water = targets.has_blend() ? targets.blend : targets.lit;
    const Radiance origin_blend = stage.read(water);
    EXPECT_GT(origin_blend.mean(), 0.01);
    // Textures repeat every 1,024 blocks.
    for (const BlockPos edge : {BlockPos(999'424, 3072, -999'424), BlockPos(-999'424, -3072, 999'424)}) {
      set_village(stage, edge);
      // The shadow maps' texels fall differently there, which moves a shadow's soft edge by a part of one.
      EXPECT_LT(difference(origin, stage.lit()).second, quality == Quality::kLow ? 1e-5 : 0.004);
      EXPECT_LT(difference(origin_blend, stage.read(water)).second, 0.002);
    }
  }
}

TEST(Renderer, NeedsNoMoreOfADriverThanOpenGlPromises) {
  Stage stage({64, 36});
  set_village(stage, {0, 0, 0});
  stage.scene.ring = Ring{};
  stage.scene.outline = Outline{{{0, 0, 0}, {1, 1, 1}}};
  stage.scene.cracked = 0.5;
  stage.scene.crumbs.resize(1);
  stage.scene.borders.resize(1);
  stage.renderer.settings.suits_software = false;
  const StrictDriver driver;
  for (const Quality quality : {Quality::kLow, Quality::kHigh}) {
    stage.renderer.settings.quality = quality;
    for (const BufferView view : {BufferView::kPicture, BufferView::kCascades}) {
      stage.renderer.settings.view = view;
      stage.draw();
    }
  }
  EXPECT_THAT(driver.faults, testing::IsEmpty());
  EXPECT_GT(driver.programs.size(), 25U);
}

TEST(Renderer, AGpusShadersDrawWhatTheSoftwareRenderersDo) {
  Stage stage;
  set_village(stage, {0, 0, 0});
  for (const Quality quality : {Quality::kLow, Quality::kMedium}) {
    stage.renderer.settings = {.quality = quality};
    const Radiance software = stage.lit();
    stage.renderer.settings.suits_software = false;
    // They filter textures differently.
    EXPECT_LT(difference(software, stage.lit()).second, 0.03);
  }
}

TEST(Renderer, MemoryThatTheDriverRefusesIsAnError) {
  const Stage stage({16, 16});
  gl::Arena arena(1 << 10);
  EXPECT_THAT(error_of([&] { arena.add(nullptr, size_t{1} << 32); }), testing::HasSubstr("out of memory"));
}

TEST(Renderer, LandPastItsBudgetIsLeftOutUntilThereIsRoom) {
  Stage stage({16, 16});
  stage.land.fill({1, 1, 1}, {30, 2, 30}, Block::kStone);
  const ChunkMesh mesh = mesh_chunk(stage.land, {0, 0, 0}, {});
  const PartedMesh parted = divide_mesh(mesh);
  TerrainMeshes meshes((parted.vertices.size() * sizeof(MeshVertex) + parted.indices.size() * 2) * 3 / 2);
  const auto held = [&] { return meshes.select({0, 0, 0}, glm::mat4(0), 1000); };
  meshes.set({0, 0, 0}, mesh);
  meshes.set({1, 0, 0}, mesh);
  ASSERT_EQ(held().size(), 1U);
  meshes.set({0, 0, 0}, {});
  meshes.set({1, 0, 0}, mesh);
  ASSERT_EQ(held().size(), 1U);
  EXPECT_EQ(held()[0]->position.x, 1);
}

TEST(Renderer, ADryRoomUnderTheSeaSeesItsSurface) {
  Stage stage;
  stage.land.fill({-30, -12, -30}, {30, -1, 30}, Block::kWater);
  stage.land.fill({-3, -9, -3}, {3, -4, 3}, Block::kGlass);
  stage.land.fill({-2, -8, -2}, {2, -5, 2}, Block::kAir);
  stage.build();
  stage.look_at({0.5, -7, 0.5}, {0.5, 0, -1});
  stage.draw();
  EXPECT_GT(stage.read(stage.renderer.targets().blend).at(stage.size / 2).a, 0.99);
}

TEST(Renderer, ChunksBehindAHillAreCulledAndNeverMissed) {
  Stage stage;
  stage.land.fill({-90, -2, -120}, {90, -1, 20}, Block::kSoil);
  stage.land.fill({-60, 0, -10}, {60, 9, -8}, Block::kStone);
  stage.build();
  stage.renderer.settings.quality = Quality::kLow;
  stage.renderer.timing = PassTimer::Mode::kFinish;
  const auto draw = [&](double height, bool culling) {
    stage.renderer.settings.occlusion_culling = culling;
    stage.scene.camera = {{0, height, 0}, 0, -10};
    return stage.lit();
  };
  const Radiance low = draw(2, false);
  const size_t all = stage.renderer.figures().triangles;
  draw(2, true);
  EXPECT_EQ(difference(draw(2, true), low).first, 0);
  EXPECT_LT(stage.renderer.figures().triangles, all / 2);
  EXPECT_LE(stage.renderer.figures().draw_calls, 6U);
  // The very first frame from above the hill has to be whole.
  const Radiance risen = draw(14, true);
  EXPECT_LT(difference(risen, draw(14, false)).second, 1e-5);

  const size_t ahead = stage.renderer.figures().triangles;
  stage.scene.camera.yaw_degrees = 180;
  stage.draw();
  EXPECT_LT(stage.renderer.figures().triangles, ahead / 4);
}

TEST(Renderer, WaterIsPremultipliedDarkensWithDepthAndMirrorsAtASlant) {
  Stage stage;
  stage.land.fill({-40, -9, -100}, {40, -1, 10}, Block::kWater);
  stage.land.fill({-40, -10, -100}, {40, -9, 10}, Block::kPlanks);
  stage.land.fill({0, -8, -100}, {40, -2, 10}, Block::kPlanks);
  stage.build();
  stage.look_at({0, 4, 0}, {0, 0, -6});
  stage.draw();
  const Radiance blend = stage.read(stage.renderer.targets().blend);
  const auto at = [&](double x, double z) { return blend.at(stage.pixel_of({x, -0.125, z})); };
  EXPECT_EQ(blend.at({5, 0}), glm::vec4(0));
  EXPECT_LT(at(3, -2).a, 0.85);
  EXPECT_GT(at(-3, -2).a, 0.99);
  EXPECT_GT(at(3, -2).g / at(3, -2).b, 1.5 * at(-3, -2).g / at(-3, -2).b);
  EXPECT_GT(luminance(at(-20, -80)), 2 * luminance(at(-3, -2)));
  stage.scene.seconds += 1;
  stage.draw();
  EXPECT_GT(difference(blend, stage.read(stage.renderer.targets().blend)).second, 0.005) << "the ripples move";
}

TEST(Renderer, ThePictureIsReinhardWithAWhitePointInSrgb) {
  Stage stage;
  stage.land.fill({-20, -1, -20}, {20, -1, 20}, Block::kStone);
  stage.build();
  stage.look_at({0, 3, 0}, {0, 0, -1});
  stage.renderer.settings.quality = Quality::kLow;
  for (const float brightness : {0.5F, 1.0F, 3.0F}) {
    stage.renderer.settings.brightness = brightness;
    const glm::vec3 colour = glm::vec3(stage.lit().at({0, 0})) * brightness;
    const float before = luminance(colour);
    const glm::vec3 mapped = colour * (1 + before / 16) / (1 + before);
    const gl::Image shown = stage.picture();
    for (int channel = 0; channel < 3; ++channel) {
      EXPECT_NEAR(shown.bytes[channel], 255 * (1.055 * std::pow(mapped[channel], 1 / 2.4) - 0.055), 1.1);
    }
  }
}

TEST(Renderer, TimerQueriesGiveEveryPassInALaterFrame) {
  Stage stage;
  set_village(stage, {0, 0, 0});
  stage.renderer.timing = PassTimer::Mode::kQueries;
  stage.draw();
  EXPECT_TRUE(stage.renderer.figures().passes.empty());
  glFinish();
  stage.draw();
  std::string names;
  for (const auto& [name, ms, processor_ms] : stage.renderer.figures().passes) names += std::string(name) + " ";
  EXPECT_EQ(names, "prepare shadows geometry tiles sun lamps blobs sky marks fog blend bloom tone antialias outline ");
  EXPECT_GT(stage.renderer.figures().passes[2].ms, 0);
}

TEST(Renderer, ABrokenShaderNamesItsFileAndLine) {
  const Stage stage;
  const TempFolder folder;
  write_private_file(folder / "part.glsl",
                     "#include \"lib/gbuffer.glsl\"\n\nfloat broken() { return no_such_thing; }\n");
  write_private_file(folder / "pass.frag",
                     "// A pass.\n#include \"" + (folder / "part.glsl").string() + "\"\nvoid main() {}\n");
  EXPECT_THAT(error_of([&] { gl::ScreenProgram(folder / "pass.frag"); }),
              testing::AllOf(testing::HasSubstr("part.glsl:3: "), testing::HasSubstr("no_such_thing")));
}

}  // namespace
}  // namespace wold
