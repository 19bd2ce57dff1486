#pragma once

#include <AL/alc.h>

#include <glm/vec3.hpp>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace wold::audio {

// The default OpenAL device. Only one may be open at a time. For one thread.
class Speaker {
 public:
  using Clip = unsigned;

  // Null where there is no device.
  static std::unique_ptr<Speaker> open();
  Speaker(const Speaker&) = delete;
  ~Speaker();

  // Mono, at kSampleRate. It lasts as long as the speaker.
  Clip add(std::span<const int16_t> samples);
  void listen(glm::dvec3 ears, glm::vec3 forward, float volume) const;

  // From a place, or with none from the listener's head. When too many play already, it is left out.
  void play(Clip clip, std::optional<glm::dvec3> at, float gain, float pitch);
  bool playing() const;

  // Starts a clip that repeats, silently, and gives the number to steer it by.
  size_t start_loop(Clip clip);
  void steer_loop(size_t loop, std::optional<glm::dvec3> at, float gain, float pitch) const;

 private:
  Speaker(ALCdevice* device, ALCcontext* context) : device_(device), context_(context) {}

  ALCdevice* device_;
  ALCcontext* context_;
  std::vector<Clip> clips_;
  std::vector<unsigned> sources_;
  std::vector<unsigned> loops_;
};

}  // namespace wold::audio
