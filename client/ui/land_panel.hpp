#pragma once

#include "client/core/client.hpp"

namespace wold::ui {

// Claims, trust, the home and the teleports. It only gives the commands that a player could type.
class LandPanel {
 public:
  explicit LandPanel(Client& client) : client_(client) {}

  // On a sheet. True once the player has asked to go somewhere.
  bool draw();

 private:
  void draw_here();
  void draw_plan(float size) const;
  void draw_claims();
  void draw_trust();
  bool draw_travel();
  BlockPos feet() const { return block_at(client_.prediction().body().feet); }

  Client& client_;
  std::string title_;
  std::string trusted_;
  std::optional<ChunkPos> giving_up_;  // until it is confirmed
};

// Why the player cannot teleport now, or nothing.
std::string wait_to_travel(const msg::Whereabouts& whereabouts);

}  // namespace wold::ui
