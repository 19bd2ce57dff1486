// `wold model`, as a model's maker runs it.
#include <nlohmann/json.hpp>

#include "client/gl/image.hpp"
#include "shared/base/files.hpp"
#include "tests/e2e/failure.hpp"
#include "tests/support/models.hpp"
#include "tests/support/virtual_display.hpp"

namespace wold {
namespace {

using namespace test;

Finished without_display(std::vector<std::string> flags) {
  flags.insert(flags.begin(), {program("wold"), "model"});
  return run({flags, {"DISPLAY=", "WAYLAND_DISPLAY="}});
}

Process::Launch viewer_on(const VirtualDisplay& display, const std::vector<std::string>& flags) {
  Process::Launch launch = display.client(flags);
  launch.arguments.insert(launch.arguments.begin() + 1, {"model", game_models_folder() / "wolf.glb"});
  return launch;
}

TEST(ModelViewer, PrintsAPosesFiguresWithoutADisplay) {
  const TempFolder folder;
  const Finished finished = without_display({write_snake(folder.path(), 1, 2), "--clip", "0", "--time", "1", "--json"});
  ASSERT_EQ(finished.status, 0) << finished.errors;
  const auto figures = nlohmann::json::parse(finished.output);
  EXPECT_NEAR(figures["min"][0], -0.5, 1e-5);
  EXPECT_NEAR(figures["max"][1], std::cos(1), 1e-5);
  EXPECT_NEAR(figures["max"][2], std::sin(1), 1e-5);
  EXPECT_NEAR(figures["area"], 1, 1e-5);
}

TEST(ModelViewer, NamesTheFileAndTheCauseOfAFailure) {
  const TempFolder folder;
  const std::string wolf = game_models_folder() / "wolf.glb";
  expect_failure(without_display({folder / "absent.glb"}), "absent.glb: No such file");
  write_private_file(folder / "cut.glb", read_file(wolf, kMostModelBytes).substr(0, 5000));
  expect_failure(without_display({folder / "cut.glb", "--json"}), "cut.glb: it is cut off after 5000 of");
  expect_failure(without_display({wolf, "--clip", "99", "--json"}), "wolf.glb has no clip 99");
  expect_failure(without_display({wolf, "--clip", "dance", "--json"}), "Choose from idle");
  expect_failure(without_display({wolf, "--gear", "hat", "--json"}), "no gear 'hat'");
  expect_failure(without_display({wolf, "--time", "nan", "--json"}), "--time");
  expect_failure(without_display({wolf, "--strip", "4"}), "--screenshot");
}

TEST(ModelViewer, SavesAStripWhoseFramesDiffer) {
  const VirtualDisplay display({160, 120});
  const TempFolder folder;
  const Finished finished = run(viewer_on(
      display, {"--clip=death", "--strip=3", "--no-hud", "--weights=all", "--screenshot", folder / "strip.png"}));
  ASSERT_EQ(finished.status, 0) << finished.errors;
  const gl::Image strip = gl::Image::load(folder / "strip.png");
  ASSERT_EQ(strip.size, glm::ivec2(480, 120));
  int changed = 0;
  for (int pixel = 0; pixel < 160 * 120; ++pixel) {
    const size_t first = 4 * (pixel / 160 * 480 + pixel % 160);
    changed += std::abs(strip.bytes[first] - strip.bytes[first + 4 * 320]) > 30 ? 1 : 0;
  }
  EXPECT_GT(changed, 300);
}

TEST(ModelViewer, ADragOrbitsAKeyChangesTheClipAndEscapeCloses) {
  const VirtualDisplay display({320, 240});
  const std::string blank = display.picture();
  Process viewer(viewer_on(display, {"--no-hud", "--clip=walk", "--time=0"}));
  const auto changes_from = [&](const std::string& before, double share) {
    return eventually([&] { return display.changed(before, display.picture(), {0.2, 0.3}, {0.8, 0.8}) > share; });
  };
  ASSERT_TRUE(changes_from(blank, 0.9)) << viewer.errors();
  const std::string walking = display.picture();
  display.xdotool("mousemove 100 100 key Down");
  EXPECT_TRUE(changes_from(walking, 0.02));

  const std::string running = display.picture();
  display.xdotool("mousedown 1");
  int x = 100;
  EXPECT_TRUE(eventually([&] {
    x = x % 300 + 10;
    display.xdotool("mousemove " + std::to_string(x) + " 100");
    return display.changed(running, display.picture(), {0.2, 0.3}, {0.8, 0.8}) > 0.2;
  }));
  display.xdotool("mouseup 1 key Escape");
  EXPECT_EQ(viewer.wait(), 0) << viewer.errors();
}

}  // namespace
}  // namespace wold
