#pragma once

#include "client/effects/happening.hpp"

// Every sound of the game, made from noise, sines and filters. Mono, at kSampleRate.
namespace wold::audio {

// Equal for happenings that sound alike.
std::string sound_name(const Happening& happening);
// Each variant differs a little, as two real steps do.
std::vector<int16_t> make_sound(const Happening& happening, uint32_t variant);
// From 0 to 1, beside it.
float loudness_of(const Happening& happening);

enum class Ambience { kWind, kShore, kStream, kCount };

// Repeats with no seam.
std::vector<int16_t> make_loop(Ambience ambience);

}  // namespace wold::audio
