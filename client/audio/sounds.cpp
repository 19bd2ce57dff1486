#include "client/audio/sounds.hpp"

#include <fmt/format.h>

#include <cmath>

#include "client/audio/synth.hpp"
#include "client/audio/voices.hpp"
#include "shared/content/digging.hpp"

namespace wold::audio {
namespace {

using Kind = Happening::Kind;

// One knock on a material. A step has a weight of 1.
void knock(Synth& synth, Material material, float start, float weight) {
  const float tune = synth.between(0.88F, 1.14F);
  const auto modes = [&](float hertz, float seconds, std::initializer_list<float> ratios) {
    for (const float ratio : ratios)
      synth.ring(start, 0.6F * weight / ratio, hertz * tune * ratio, seconds / std::sqrt(ratio));
  };
  const auto thud = [&](float gain) { synth.ring(start, gain * weight, 105 * tune, 0.1F, -0.4F); };
  const auto grit = [&](float gain, Synth::Hiss shape) {
    shape.hertz *= tune;
    synth.hiss(start, gain * weight, shape);
  };
  switch (material) {
    case Material::kEarth:
      thud(0.55F);
      grit(0.4F, {.seconds = 0.11F, .hertz = 380});
      return grit(0.3F, {.seconds = 0.2F, .hertz = 3200, .attack = 0.025F, .grains = 500});
    case Material::kSand:
      thud(0.2F);
      return grit(0.6F, {.seconds = 0.24F, .hertz = 2300, .sharpness = 0.6F, .attack = 0.04F, .grains = 1600});
    case Material::kSnow:
      thud(0.2F);
      return grit(0.9F,
                  {.seconds = 0.28F, .hertz = 850, .sharpness = 2.5F, .attack = 0.07F, .grains = 170, .sweep = 1.5F});
    case Material::kWood:
      modes(190, 0.16F, {1, 2.3F, 3.9F, 5.6F});
      return grit(0.3F, {.seconds = 0.03F, .hertz = 1500});
    case Material::kOre:
      modes(1750, 0.2F, {1, 1.9F});
      [[fallthrough]];
    case Material::kRock:
      thud(0.35F);
      grit(0.8F, {.seconds = 0.045F, .hertz = 1700, .sharpness = 1.6F, .attack = 0.001F});
      return grit(0.25F, {.seconds = 0.13F, .hertz = 4200, .grains = 240});
    case Material::kGlass:
      return modes(2100, 0.22F, {1, 1.7F, 2.6F});
    case Material::kFoliage:
      return grit(0.8F, {.seconds = 0.3F, .hertz = 4600, .attack = 0.05F, .grains = 420});
    case Material::kMist:
    case Material::kNone:
      return grit(0.6F, {.seconds = 0.3F, .hertz = 600, .attack = 0.1F, .sweep = 2});
  }
}

void bubbles(Synth& synth, int count, float seconds, float lowest_hertz) {
  for (int i = 0; i < count; ++i) {
    const float size = synth.between(0.25F, 1);
    synth.ring(synth.between(0, seconds), 0.25F * size * size, lowest_hertz / size, 0.07F * size, 0.8F);
  }
}

void splash(Synth& synth, float seconds) {
  synth.hiss(0, 0.5F,
             {.seconds = seconds, .hertz = 1900, .sharpness = 0.6F, .attack = 0.04F, .grains = 900, .sweep = 0.6F});
  synth.hiss(0, 0.35F * seconds, {.seconds = seconds / 2, .hertz = 300, .attack = 0.02F});
  bubbles(synth, static_cast<int>(30 * seconds), 0.7F * seconds, 380);
}

bool has_voice(Kind kind) {
  return kind == Kind::kSwing || kind == Kind::kCall || kind == Kind::kCry || kind == Kind::kDeath;
}

}  // namespace

std::string sound_name(const Happening& happening) {
  return fmt::format(
      "{} {}", static_cast<int>(happening.kind),
      has_voice(happening.kind) ? throat_of(happening.voice) : static_cast<size_t>(material_of(happening.block)));
}

std::vector<int16_t> make_sound(const Happening& happening, uint32_t variant) {
  Synth synth(variant);
  const Material material = material_of(happening.block);
  switch (happening.kind) {
    case Kind::kStep:
      // The heel, then the toe.
      knock(synth, material, 0, 1);
      knock(synth, material, synth.between(0.05F, 0.08F), 0.4F);
      break;
    case Kind::kChip:
    case Kind::kPlace:
      knock(synth, material, 0, 1);
      synth.ring(0, 0.5F, happening.kind == Kind::kPlace ? 130 : 240, 0.08F, -0.5F);
      break;
    case Kind::kBreak:
      for (int piece = 0; piece < 7; ++piece)
        knock(synth, material, piece * synth.between(0.03F, 0.05F), 1.0F / (1 + piece));
      break;
    case Kind::kSplash:
    case Kind::kStroke:
      splash(synth, happening.kind == Kind::kSplash ? 0.9F : 0.45F);
      break;
    case Kind::kLevel:
      for (const auto& [start, hertz] : {std::pair(0.0F, 523.3F), {0.11F, 659.3F}, {0.22F, 784.0F}, {0.36F, 1046.5F}}) {
        synth.ring(start, 1, hertz, 1.1F);
        synth.ring(start, 0.25F, 3 * hertz, 0.4F);
      }
      break;
    case Kind::kSwing:
    case Kind::kCall:
    case Kind::kCry:
    case Kind::kDeath:
      utter(synth, throat_of(happening.voice), happening.kind);
  }
  return synth.finish();
}

float loudness_of(const Happening& happening) {
  if (happening.kind == Kind::kStep || happening.kind == Kind::kStroke) return happening.own ? 0.2F : 0.3F;
  if (happening.kind == Kind::kSwing && happening.voice.empty()) return 0.25F;
  return has_voice(happening.kind) && !happening.own ? 0.9F : 0.5F;
}

std::vector<int16_t> make_loop(Ambience ambience) {
  constexpr float kSeconds = 9;
  Synth synth(static_cast<uint32_t>(ambience));
  // Overlapping swells, each of its own pitch and strength.
  const auto swells = [&](int count, float low_hertz, float high_hertz, Synth::Hiss shape) {
    for (int i = 0; i < count; ++i) {
      shape.hertz = synth.between(low_hertz, high_hertz);
      synth.hiss((i + synth.between(0, 0.5F)) * kSeconds / count, synth.between(0.05F, 0.12F), shape);
    }
  };
  if (ambience == Ambience::kWind) {
    swells(6, 140, 300, {.seconds = 6, .sharpness = 1.2F, .attack = 2, .sweep = 1.3F});
    swells(3, 420, 800, {.seconds = 6, .sharpness = 5, .attack = 2.2F, .sweep = 0.75F});
  } else if (ambience == Ambience::kShore) {
    swells(4, 400, 700, {.seconds = 4, .sharpness = 0.6F, .attack = 0.9F, .grains = 2500, .sweep = 3});
    bubbles(synth, 40, kSeconds, 300);
  } else {
    swells(9, 900, 2200, {.seconds = 3, .sharpness = 0.7F, .attack = 1});
    bubbles(synth, 800, kSeconds, 420);
  }
  return synth.finish_loop(kSeconds);
}

}  // namespace wold::audio
