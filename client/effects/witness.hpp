#pragma once

#include <random>

#include "client/core/client.hpp"
#include "client/effects/happening.hpp"

namespace wold {

// Finds the happenings by watching what a client knows change. The client outlives it.
class Witness {
 public:
  explicit Witness(Client& client);
  Witness(const Witness&) = delete;
  ~Witness() { client_.land().on_block = nullptr; }

  // Those since the last call, once a frame.
  std::vector<Happening> watch(double seconds);

 private:
  struct Track {
    glm::dvec3 feet{0};
    bool on_ground = false;
    bool wet = false;
    msg::Entities::Condition condition;
    double walked = 0;
    double seconds_to_call = 0;
  };

  void see_block(BlockPos at, Block before, Block after);
  void follow(uint64_t id, Track now, const std::string& voice, double seconds);
  void follow_feet(const Track& before, Track& now, Happening event);
  void follow_digging(double seconds);

  Client& client_;
  std::unordered_map<uint64_t, Track> tracks_;
  std::vector<Happening> seen_;
  double seconds_to_chip_ = 0;
  std::minstd_rand random_;
};

}  // namespace wold
