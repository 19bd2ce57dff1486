#pragma once

#include <map>

#include "client/core/client.hpp"
#include "client/prefs/preferences.hpp"

namespace wold::ui {

// Leads a newcomer through a first visit, one hint at a time. Each goes for good once the player has done that thing,
// in whatever order.
class Guide {
 public:
  Guide(const Client& client, Preferences& preferences) : client_(client), preferences_(preferences) {}

  // The hint is used if the server accepts that request.
  void expect(uint32_t request, Hint hint) { expected_.emplace(request, hint); }
  void hear(const Client::Answer& answer);
  void use(Hint hint) { preferences_.hints_used.set(static_cast<size_t>(hint)); }
  // Once a frame.
  void watch();
  void draw() const;

 private:
  std::pair<std::string, std::string> words_for(Hint hint) const;

  const Client& client_;
  Preferences& preferences_;
  std::map<uint32_t, Hint> expected_;
  std::optional<glm::dvec3> start_;
  Instant last_hint_since_ = SteadyClock::now();
};

}  // namespace wold::ui
