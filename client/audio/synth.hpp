#pragma once

#include <array>
#include <random>
#include <vector>

namespace wold::audio {

inline constexpr int kSampleRate = 32'000;

// One mono sound, built up in layers. Times are in seconds and pitches in hertz.
class Synth {
 public:
  struct Hiss {
    float seconds;
    float hertz;
    float sharpness = 1;  // the band's Q
    float attack = 0.004F;
    float grains = 0;  // a second; with none it is smooth
    float sweep = 1;   // the band's last pitch over its first
  };
  struct Voice {
    float seconds;
    std::array<float, 3> hertz;  // at the start, the middle and the end
    std::array<float, 2> formants;
    float rasp = 0;  // from 0 to 1
  };

  explicit Synth(uint32_t seed) : random_(seed * 2'654'435'761U + 1) {}

  float between(float low, float high) { return std::uniform_real_distribution(low, high)(random_); }

  // A burst of noise in one band, that dies away.
  void hiss(float start, float gain, Hiss shape);
  // A struck thing's mode. One that rises is a bubble.
  void ring(float start, float gain, float hertz, float seconds, float rise = 0);
  // A buzzing throat behind two resonances.
  void voice(float start, float gain, Voice shape);

  // Scaled to a peak just under full.
  std::vector<int16_t> finish() const;
  // The same, with all that comes after `seconds` laid over the start, so that it repeats with no seam.
  std::vector<int16_t> finish_loop(float seconds);

 private:
  template <typename Sample>
  void add(float start, float seconds, Sample sample);

  std::minstd_rand random_;
  std::vector<float> samples_;
};

}  // namespace wold::audio
