#pragma once

#include "client/app/avatar.hpp"
#include "client/app/cast.hpp"
#include "client/app/far_view.hpp"
#include "client/app/options.hpp"
#include "client/mesh/mesh_scheduler.hpp"
#include "client/render/renderer.hpp"
#include "client/ui/chat_panel.hpp"
#include "client/ui/inventory_panel.hpp"
#include "client/ui/vitals_panel.hpp"

namespace wold {

// One stay in a world, in the window: from the login until the connection ends.
class Visit {
 public:
  enum class Wish { kStay, kLeave, kQuit };

  Visit(Hub& hub, JoinRequest request, const Options& options, Renderer& renderer);

  void update(double seconds, Window& window, const std::vector<InputEvent>& events);
  void draw_world(glm::ivec2 pixels);
  Wish draw_interface(glm::ivec2 pixels);

  const Client& client() const { return client_; }
  // Whether everything in range is meshed and the camera has come to rest.
  bool fully_drawn();

 private:
  enum class Mode { kPlaying, kChat, kInventory, kPaused, kDead };

  void take_news();

  void route(const InputEvent& event, const Window& window);
  void route_key(int key);
  void route_function_key(int key);
  void route_to_chat(const InputEvent& event, const Window& window);
  std::optional<Outline> outline() const;
  bool shows_debug() const { return renderer_.timing == PassTimer::Mode::kQueries; }

  const Options& options_;
  Renderer& renderer_;
  Client client_;
  MeshScheduler scheduler_{client_.land()};
  MeshStyle style_;
  Terrain terrain_;
  FarView far_view_;
  ui::Hud hud_;
  ui::ChatPanel chat_;
  ui::InventoryPanel inventory_;
  ui::VitalsPanel vitals_;
  ui::DamageNumbers damage_numbers_;
  Crowd crowd_;
  Avatar avatar_;
  Mode mode_ = Mode::kPlaying;
  bool shows_hud_;
  bool skips_text_ = false;  // the key that opened the chat types a letter too
  double seconds_ = 0;
  double uncovered_at_ = 0;
};

}  // namespace wold
