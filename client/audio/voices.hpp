#pragma once

#include "client/audio/synth.hpp"
#include "client/effects/happening.hpp"

namespace wold::audio {

// Which of the few voices a model has. One that a host has added gets a plain growl.
size_t throat_of(std::string_view model);

// A creature's call, attack, cry or death.
void utter(Synth& synth, size_t throat, Happening::Kind kind);

}  // namespace wold::audio
