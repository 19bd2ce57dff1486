#include <gtest/gtest.h>

#include <cmath>
#include <fstream>
#include <glm/vec2.hpp>
#include <numeric>
#include <set>

#include "client/audio/soundscape.hpp"
#include "client/audio/synth.hpp"
#include "shared/base/bytes.hpp"
#include "shared/base/files.hpp"
#include "tests/support/process.hpp"
#include "tests/support/test_land.hpp"

namespace wold::audio {
namespace {

using Kind = Happening::Kind;

double power(std::span<const int16_t> samples) {
  return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0) / samples.size();
}

// Of a sine with as much change from sample to sample.
double typical_hertz(const std::vector<int16_t>& samples) {
  double change = 0;
  for (size_t i = 1; i < samples.size(); ++i) change += std::pow(samples[i] - samples[i - 1], 2) / samples.size();
  return std::sqrt(change / power(samples)) * kSampleRate / (2 * M_PI);
}

TEST(Sounds, EachIsHeardDiffersFromTheRestAndEndsWithoutAClick) {
  std::vector<Happening> all{{Kind::kSplash}, {Kind::kStroke}, {Kind::kLevel}, {Kind::kSwing}, {Kind::kCry}};
  for (const Kind kind : {Kind::kStep, Kind::kChip, Kind::kBreak, Kind::kPlace}) {
    for (const Block block : {Block::kGrass, Block::kSand, Block::kSnow, Block::kPlanks, Block::kStone, Block::kGlass,
                              Block::kLeaves, Block::kFog, Block::kIronOre}) {
      all.push_back({.kind = kind, .block = block});
    }
  }
  for (const Kind kind : {Kind::kCall, Kind::kSwing, Kind::kCry, Kind::kDeath}) {
    for (const char* voice : {"wolf", "boar", "deer", "spider", "troll", "dragon"})
      all.push_back({.kind = kind, .voice = voice});
  }
  std::set<std::vector<int16_t>> heard;
  std::set<std::string> names;
  for (const Happening& happening : all) {
    SCOPED_TRACE(sound_name(happening));
    names.insert(sound_name(happening));
    for (const uint32_t variant : {0, 1}) {
      const std::vector<int16_t> samples = make_sound(happening, variant);
      ASSERT_GT(samples.size(), kSampleRate / 20U);
      EXPECT_GT(power(samples), 1e6);
      EXPECT_LT(std::max(std::abs(samples.front()), std::abs(samples.back())), 300);
      EXPECT_TRUE(heard.insert(samples).second || happening.kind == Kind::kLevel);
    }
  }
  EXPECT_EQ(names.size(), all.size());
}

TEST(Sounds, WoodIsDeeperThanSandAndATrollThanASpider) {
  const auto hertz = [](const Happening& happening) { return typical_hertz(make_sound(happening, 0)); };
  EXPECT_LT(2 * hertz({.kind = Kind::kStep, .block = Block::kPlanks}),
            hertz({.kind = Kind::kStep, .block = Block::kSand}));
  EXPECT_LT(2 * hertz({.kind = Kind::kCall, .voice = "troll"}), hertz({.kind = Kind::kCall, .voice = "spider"}));
}

TEST(Sounds, LoopsNeitherFallSilentNorJumpAtTheirSeam) {
  for (const Ambience ambience : {Ambience::kWind, Ambience::kShore, Ambience::kStream}) {
    const std::vector<int16_t> samples = make_loop(ambience);
    const std::span all(samples);
    for (size_t at = 0; at < all.size(); at += kSampleRate / 4)
      EXPECT_GT(power(all.subspan(at, kSampleRate / 4)), power(all) / 100);
    const double usual_step = std::sqrt(power(all)) * typical_hertz(samples) * 2 * M_PI / kSampleRate;
    EXPECT_LT(std::abs(samples.front() - samples.back()), 4 * usual_step);
  }
}

// OpenAL reads its settings once in a process, so each of these runs in a child.
class Speakers : public testing::Test {
 protected:
  void use_drivers(const std::string& drivers) {
    std::ofstream(folder_ / "alsoft.conf") << "[general]\nchannels = stereo\nsample-type = int16\ndrivers = " << drivers
                                           << "\n[wave]\nfile = " << (folder_ / "out.wav").string() << "\n";
    setenv("ALSOFT_CONF", (folder_ / "alsoft.conf").c_str(), 1);  // NOLINT(concurrency-mt-unsafe): there is one thread
  }

  // The energy in the left and the right ear, in a cave where no wind blows.
  glm::dvec2 hear(const Happening& happening, double yaw_degrees, double volume = 1) {
    const auto play = [&] {
      use_drivers("wave");
      {
        Soundscape soundscape;
        soundscape.update({kHead, yaw_degrees, 0, false, volume}, land_, {&happening, 1}, 0.1);
        test::eventually([&] { return !soundscape.speaker()->playing(); });
      }
      _exit(0);
    };
    EXPECT_EXIT(play(), testing::ExitedWithCode(0), "");
    const std::string wave = read_file(folder_ / "out.wav", 1 << 26);
    glm::dvec2 energy(0);
    const size_t first = wave.find("data") + 8;
    for (size_t at = first; at + 1 < wave.size(); at += 2) {
      const auto sample = static_cast<int16_t>(read_little<uint16_t>(wave, at));
      // Less than this is dither.
      if (std::abs(sample) > 1) energy[(at - first) / 2 % 2] += std::pow(sample, 2);
    }
    return energy;
  }

  static constexpr glm::dvec3 kHead{999'000, 10, -500};
  test::TempFolder folder_;
  test::TestLand land_;
};

TEST_F(Speakers, ASoundComesFromItsSideAndFadesWithDistanceAndVolume) {
  const Happening east{.kind = Kind::kPlace, .at = kHead + glm::dvec3(4, 0, 0), .block = Block::kBrick};
  const glm::dvec2 facing_north = hear(east, 0);
  EXPECT_GT(facing_north.y, 4 * facing_north.x);
  const glm::dvec2 facing_south = hear(east, 180);
  EXPECT_GT(facing_south.x, 4 * facing_south.y);
  EXPECT_LT(hear({Kind::kPlace, kHead + glm::dvec3(30, 0, 0), Block::kBrick}, 0).y, facing_north.y / 10);
  EXPECT_EQ(hear(east, 0, 0).y, 0);
}

TEST_F(Speakers, WithNoDeviceTheGameGoesOnInSilence) {
  const auto play = [&] {
    use_drivers("none");
    Soundscape soundscape;
    const Happening step{Kind::kStep};
    soundscape.update({}, land_, {&step, 1}, 0.1);
    _exit(soundscape.speaker() == nullptr ? 0 : 1);
  };
  EXPECT_EXIT(play(), testing::ExitedWithCode(0), "");
}

}  // namespace
}  // namespace wold::audio
