#include "client/audio/soundscape.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include "shared/base/log.hpp"

namespace wold::audio {
namespace {

constexpr uint32_t kVariants = 4;
constexpr double kSurveySeconds = 0.5;
constexpr int kWaterHeardBlocks = 14;

}  // namespace

Soundscape::Soundscape() {
  if (!speaker_) log::info("There is no audio device, so the game is silent.");
  for (size_t i = 0; speaker_ && i < loops_.size(); ++i) {
    speaker_->start_loop(speaker_->add(make_loop(static_cast<Ambience>(i))));
  }
}

void Soundscape::update(const Ears& ears, const BlockSource& land, std::span<const Happening> happenings,
                        double seconds) {
  if (!speaker_) return;
  const double yaw = glm::radians(ears.yaw_degrees);
  // Squared, since the ear goes by ratios.
  speaker_->listen(ears.position, {std::sin(yaw), 0, -std::cos(yaw)}, ears.volume * ears.volume);
  for (const Happening& happening : happenings) play(happening, ears);

  seconds_to_survey_ -= seconds;
  if (seconds_to_survey_ <= 0) {
    seconds_to_survey_ = kSurveySeconds;
    found_ = survey(ears, land);
  }
  const double ease = 1 - std::exp(-2 * seconds);
  for (size_t i = 0; i < loops_.size(); ++i) {
    Loop& loop = loops_[i];
    loop = {glm::mix(loop.gain, found_[i].gain, ease), glm::mix(loop.offset, found_[i].offset, ease)};
    const bool all_round = static_cast<Ambience>(i) == Ambience::kWind;
    speaker_->steer_loop(i, all_round ? std::nullopt : std::optional(ears.position + loop.offset), loop.gain,
                         ears.under_water ? 0.4F : 1);
  }
}

void Soundscape::play(const Happening& happening, const Ears& ears) {
  const uint32_t variant = random_() % kVariants;
  const auto [clip, is_new] = clips_.try_emplace(fmt::format("{} {}", sound_name(happening), variant));
  if (is_new) clip->second = speaker_->add(make_sound(happening, variant));
  const float pitch =
      happening.kind == Happening::Kind::kLevel ? 1 : std::uniform_real_distribution(0.94F, 1.06F)(random_);
  const bool in_head = happening.own && happening.kind != Happening::Kind::kChip;
  const float dulled = ears.under_water ? 0.6F : 1;
  speaker_->play(clip->second, in_head ? std::nullopt : std::optional(happening.at), loudness_of(happening) * dulled,
                 pitch * dulled);
}

Soundscape::Loops Soundscape::survey(const Ears& ears, const BlockSource& land) {
  Loops found;
  const auto loop = [&](Ambience ambience) -> Loop& { return found[static_cast<size_t>(ambience)]; };
  BlockReader blocks(land);
  const BlockPos head = block_at(ears.position);
  BlockBox{head, head}.grown(kWaterHeardBlocks).for_each_block([&](BlockPos at) {
    const Block block = blocks.get(at);
    if (kind_of(block).shape != Shape::kLiquid || blocks.get(at + BlockPos(0, 1, 0)) != Block::kAir) return;
    const glm::dvec3 offset = glm::dvec3(at) + 0.5 - ears.position;
    const float weight = 1 / (4 + glm::dot(offset, offset));
    Loop& water = loop(block == Block::kWater ? Ambience::kShore : Ambience::kStream);
    water = {water.gain + weight, water.offset + offset * double{weight}};
  });
  for (Loop& water : found) {
    if (water.gain > 0) water = {0.35F * std::min(std::sqrt(water.gain), 1.0F), water.offset / double{water.gain}};
  }
  const float height = std::clamp(static_cast<float>(ears.position.y) / 250, 0.0F, 1.0F);
  loop(Ambience::kWind).gain = (0.1F + 0.3F * height) * ears.sky * ears.sky;
  return found;
}

}  // namespace wold::audio
