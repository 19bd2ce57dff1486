#pragma once

#include <utility>

#include "client/core/connection.hpp"
#include "client/core/land.hpp"
#include "client/core/land_cache.hpp"
#include "client/core/prediction.hpp"
#include "client/core/remote_entities.hpp"
#include "client/core/tile_supply.hpp"

namespace wold {

// One visit to a world, with no window: what the game, the bots and the tests all play through. For one thread.
class Client {
 public:
  struct Answer {
    uint32_t request;
    std::string refusal;  // empty when the request is on the server's disk
    double seconds;
  };

  Client(Hub& hub, JoinRequest request) : connection_(hub, std::move(request)) {}

  // Takes in what the server sent, and the movement steps that are due after `seconds`. Gives how many it took.
  int update(double seconds, Controls controls);

  // Each shows its effect at once and gives its request number; a refusal undoes it.
  uint32_t dig(BlockPos at);
  uint32_t place(BlockPos at, size_t slot);
  uint32_t swap_slots(size_t first, size_t second);
  // With what is held, at an entity or with 0 at the air. The server turns down one that comes before may_strike().
  uint32_t strike(uint64_t target);
  uint32_t drink(size_t slot);
  void respawn();
  void say(std::string_view text);
  // The range of full chunks. It may be called in every frame.
  void set_view(int blocks) { wanted_view_blocks_ = blocks; }

  bool playing() const { return has_body_ && !connection_.ending(); }
  const Connection& connection() const { return connection_; }
  const std::string& name() const { return name_; }
  const msg::Rules& rules() const { return rules_; }
  Land& land() { return land_; }
  const Land& land() const { return land_; }
  TileSupply& tiles() { return tiles_; }
  const Prediction& prediction() const { return prediction_; }
  glm::dvec3 smooth_feet() const { return prediction_.smooth_feet(unstepped_seconds_ / kStepSeconds); }
  const RemoteEntities& others() const { return others_; }
  const Inventory& inventory() const { return inventory_; }
  const msg::Vitals& vitals() const { return vitals_; }
  bool dead() const { return vitals_.health == 0; }
  // From 0, just after a strike, to 1.
  double readiness() const { return std::min(1.0, seconds_since(struck_at_) / (kStrikeSteps * kStepSeconds)); }
  bool may_strike() const { return readiness() == 1 && !dead(); }
  // As others will be told it.
  msg::Entities::Condition own_condition() const;
  double time_of_day() const { return clock_.time_of_day; }
  size_t unanswered() const { return asked_at_.size(); }

  std::vector<Answer> take_answers() { return std::exchange(answers_, {}); }
  std::vector<msg::Chat> take_chat() { return std::exchange(chat_, {}); }
  std::vector<msg::Reward> take_rewards() { return std::exchange(rewards_, {}); }
  std::vector<RemoteEntities::Wound> take_wounds() { return others_.take_wounds(); }

  size_t held_slot = 0;

 private:
  template <typename Request>
  uint32_t ask(Request request, std::function<void(Inventory&)> effect);
  std::vector<msg::FromServer> receive();
  void ask_for_land();
  void predict_inventory();
  void show(msg::Gesture gesture) {
    gesture_ = gesture;
    ++gestures_;
  }

  void handle(const msg::Welcome& welcome);
  void handle(const msg::Rules& rules) { rules_ = rules; }
  void handle(const msg::OwnBody& own);
  void handle(const msg::Entities& news) { others_.apply(news); }
  template <typename News>
  requires requires(Land land, News news) { land.apply(news); }
  void handle(const News& news);
  void handle(const msg::TileData& tile);
  void handle(const msg::TilesChanged& changed) { tiles_.apply(changed); }
  void refuse_land(std::string_view cause);
  void handle(const msg::Clock& clock);
  void handle(const msg::Outcome& outcome);
  void handle(const msg::Holdings& holdings);
  void handle(const msg::Chat& chat);
  void handle(const msg::Vitals& vitals);
  void handle(const msg::Reward& reward);

  Connection connection_;
  std::string name_;
  uint64_t entity_id_ = 0;
  msg::Vitals vitals_;
  msg::Gesture gesture_ = msg::Gesture::kNone;
  uint32_t gestures_ = 0;
  Instant struck_at_;
  bool asked_to_respawn_ = false;
  msg::Rules rules_;
  msg::Clock clock_;
  Land land_;
  TileSupply tiles_;
  std::optional<LandCache> cache_;  // after all that its last jobs touch
  int asked_view_blocks_ = connection_.request().login.view_blocks;
  int wanted_view_blocks_ = asked_view_blocks_;
  Instant view_asked_at_;
  Prediction prediction_;
  bool has_body_ = false;
  double unstepped_seconds_ = 0;
  RemoteEntities others_;

  uint32_t last_request_ = 0;
  std::map<uint32_t, Instant> asked_at_;
  Inventory confirmed_inventory_;
  std::map<uint32_t, std::function<void(Inventory&)>> inventory_guesses_;
  Inventory inventory_;

  std::vector<Answer> answers_;
  std::vector<msg::Chat> chat_;
  std::vector<msg::Reward> rewards_;
};

}  // namespace wold
