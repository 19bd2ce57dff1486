#include "client/audio/synth.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace wold::audio {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;

// A state-variable filter in its trapezoidal form, which stays stable while its pitch moves.
class BandPass {
 public:
  void tune(float hertz, float sharpness) {
    gain_ = std::tan(kPi * std::min(hertz, 0.45F * kSampleRate) / kSampleRate);
    damping_ = 1 / sharpness;
  }

  float operator()(float input) {
    const float band = (band_state_ + gain_ * (input - low_state_)) / (1 + gain_ * (gain_ + damping_));
    band_state_ = 2 * band - band_state_;
    low_state_ += 2 * gain_ * band;
    return band * damping_;
  }

 private:
  float gain_ = 0;
  float damping_ = 1;
  float band_state_ = 0;
  float low_state_ = 0;
};

// From 0 up to 1 and back to 0, so that nothing clicks.
float envelope(float time, float attack, float seconds) {
  if (time < attack) return 0.5F - 0.5F * std::cos(kPi * time / attack);
  const float left = 1 - (time - attack) / (seconds - attack);
  return left * left * left;
}

}  // namespace

template <typename Sample>
void Synth::add(float start, float seconds, Sample sample) {
  const auto first = static_cast<size_t>(start * kSampleRate);
  const auto count = static_cast<size_t>(seconds * kSampleRate);
  samples_.resize(std::max(samples_.size(), first + count));
  for (size_t i = 0; i < count; ++i) samples_[first + i] += sample(static_cast<float>(i) / kSampleRate);
}

void Synth::hiss(float start, float gain, Hiss shape) {
  // A narrow band holds little of the noise's power.
  gain *= std::sqrt(4000 * shape.sharpness / shape.hertz);
  BandPass band;
  float grain = shape.grains > 0 ? 0.5F : 1;
  int count = 0;
  add(start, shape.seconds, [&](float time) {
    if (count++ % 32 == 0) band.tune(shape.hertz * std::pow(shape.sweep, time / shape.seconds), shape.sharpness);
    if (shape.grains > 0) grain = between(0, kSampleRate) < shape.grains ? between(0.5F, 2) : grain * 0.985F;
    return gain * envelope(time, shape.attack, shape.seconds) * band(grain * between(-1, 1));
  });
}

void Synth::ring(float start, float gain, float hertz, float seconds, float rise) {
  add(start, seconds, [&](float time) {
    return gain * envelope(time, 0.002F, seconds) * std::sin(2 * kPi * hertz * time * (1 + rise * time / seconds / 2));
  });
}

void Synth::voice(float start, float gain, Voice shape) {
  std::array<BandPass, 2> mouth;
  for (size_t i = 0; i < mouth.size(); ++i) mouth[i].tune(shape.formants[i], 4);
  float phase = 0;
  float wobble = 1;
  float loudness = 1;
  add(start, shape.seconds, [&](float time) {
    const float share = time / shape.seconds;
    const auto [first, middle, last] = shape.hertz;
    const float hertz =
        first + share * (4 * middle - 3 * first - last) + share * share * 2 * (first + last - 2 * middle);
    phase += hertz * wobble / kSampleRate;
    // No two pulses of a real throat are alike.
    if (phase >= 1) {
      phase -= 1;
      wobble = 1 + (0.01F + 0.25F * shape.rasp) * between(-1, 1);
      loudness = 1 - shape.rasp * between(0, 0.8F);
    }
    const float buzz = loudness * (1 - 2 * phase) + (0.05F + 0.6F * shape.rasp) * between(-1, 1) * (1 - phase);
    const float swell =
        std::sqrt(std::max(std::sin(kPi * share), 0.0F)) * std::min(time / 0.01F, 1.0F) * (1 - share * share);
    return gain * swell * (2 * mouth[0](buzz) + 1.5F * mouth[1](buzz));
  });
}

std::vector<int16_t> Synth::finish() const {
  float peak = 1e-6F;
  for (const float sample : samples_) peak = std::max(peak, std::abs(sample));
  std::vector<int16_t> scaled(samples_.size());
  std::ranges::transform(samples_, scaled.begin(),
                         [&](float sample) { return static_cast<int16_t>(sample / peak * 29'000); });
  return scaled;
}

std::vector<int16_t> Synth::finish_loop(float seconds) {
  const auto length = static_cast<size_t>(seconds * kSampleRate);
  for (size_t i = length; i < samples_.size(); ++i) samples_[i % length] += samples_[i];
  samples_.resize(length);
  return finish();
}

}  // namespace wold::audio
