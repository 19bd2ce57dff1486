#include "client/audio/speaker.hpp"

#include <AL/al.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "client/audio/synth.hpp"
#include "shared/base/files.hpp"

namespace wold::audio {
namespace {

constexpr size_t kMostAtOnce = 32;
// Beyond this a sound halves with each doubling of the distance.
constexpr float kFullWithinBlocks = 4;

// With no sound card, ALSA prints a page of complaints. Whoever asks for OpenAL's log gets them.
ALCdevice* open_device_quietly() {
  const FileDescriptor errors(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0));
  const FileDescriptor nowhere(::open("/dev/null", O_WRONLY | O_CLOEXEC));
  const bool hides = errors && nowhere && environment("ALSOFT_LOGLEVEL").empty();
  if (hides) ::dup2(nowhere.get(), STDERR_FILENO);
  ALCdevice* device = alcOpenDevice(nullptr);
  if (hides) ::dup2(errors.get(), STDERR_FILENO);
  return device;
}

ALuint new_source() {
  ALuint source = 0;
  alGenSources(1, &source);
  alSourcef(source, AL_REFERENCE_DISTANCE, kFullWithinBlocks);
  return source;
}

bool is_playing(ALuint source) {
  ALint state = AL_STOPPED;
  alGetSourcei(source, AL_SOURCE_STATE, &state);
  return state == AL_PLAYING;
}

void steer(ALuint source, std::optional<glm::dvec3> at, float gain, float pitch) {
  const glm::vec3 place = at.value_or(glm::dvec3(0));
  alSourcei(source, AL_SOURCE_RELATIVE, at ? AL_FALSE : AL_TRUE);
  alSource3f(source, AL_POSITION, place.x, place.y, place.z);
  alSourcef(source, AL_GAIN, gain);
  alSourcef(source, AL_PITCH, pitch);
}

void start(ALuint source, Speaker::Clip clip) {
  alSourcei(source, AL_BUFFER, static_cast<ALint>(clip));
  alSourcePlay(source);
}

}  // namespace

std::unique_ptr<Speaker> Speaker::open() {
  ALCdevice* device = open_device_quietly();
  if (device == nullptr) return nullptr;
  ALCcontext* context = alcCreateContext(device, nullptr);
  if (context == nullptr) {
    alcCloseDevice(device);
    return nullptr;
  }
  alcMakeContextCurrent(context);
  return std::unique_ptr<Speaker>(new Speaker(device, context));
}

Speaker::~Speaker() {
  // A buffer cannot go while a source has it.
  alDeleteSources(sources_.size(), sources_.data());
  alDeleteSources(loops_.size(), loops_.data());
  alDeleteBuffers(clips_.size(), clips_.data());
  alcMakeContextCurrent(nullptr);
  alcDestroyContext(context_);
  alcCloseDevice(device_);
}

Speaker::Clip Speaker::add(std::span<const int16_t> samples) {
  Clip& clip = clips_.emplace_back();
  alGenBuffers(1, &clip);
  alBufferData(clip, AL_FORMAT_MONO16, samples.data(), samples.size_bytes(), kSampleRate);
  return clip;
}

void Speaker::listen(glm::dvec3 ears, glm::vec3 forward, float volume) const {
  const std::array<float, 6> forward_and_up{forward.x, forward.y, forward.z, 0, 1, 0};
  alListener3f(AL_POSITION, ears.x, ears.y, ears.z);
  alListenerfv(AL_ORIENTATION, forward_and_up.data());
  alListenerf(AL_GAIN, volume);
}

void Speaker::play(Clip clip, std::optional<glm::dvec3> at, float gain, float pitch) {
  const auto idle = std::ranges::find_if_not(sources_, is_playing);
  if (idle == sources_.end() && sources_.size() == kMostAtOnce) return;
  const ALuint source = idle != sources_.end() ? *idle : sources_.emplace_back(new_source());
  steer(source, at, gain, pitch);
  start(source, clip);
}

bool Speaker::playing() const {
  return std::ranges::any_of(sources_, is_playing);
}

size_t Speaker::start_loop(Clip clip) {
  const ALuint source = loops_.emplace_back(new_source());
  alSourcei(source, AL_LOOPING, AL_TRUE);
  steer(source, std::nullopt, 0, 1);
  start(source, clip);
  return loops_.size() - 1;
}

void Speaker::steer_loop(size_t loop, std::optional<glm::dvec3> at, float gain, float pitch) const {
  steer(loops_.at(loop), at, gain, pitch);
}

}  // namespace wold::audio
