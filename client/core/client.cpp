#include "client/core/client.hpp"

#include <cmath>

#include "shared/base/error.hpp"
#include "shared/base/text.hpp"
#include "shared/content/levels.hpp"

namespace wold {
namespace {

// After a longer pause the lost time is let go; the server would not take more steps at once.
constexpr double kLongestCatchUpSeconds = 1;

}  // namespace

int Client::update(double seconds, Controls controls) {
  if (clock_.day_seconds > 0) clock_.time_of_day = std::fmod(clock_.time_of_day + seconds / clock_.day_seconds, 1.0);
  if (playing()) unstepped_seconds_ += std::min(seconds, kLongestCatchUpSeconds);
  for (const msg::FromServer& message : receive()) {
    std::visit(
        [this](const auto& body) {
          if constexpr (requires { this->handle(body); }) this->handle(body);
        },
        message);
  }
  if (dead()) controls.keys = 0;
  int steps = 0;
  for (; unstepped_seconds_ >= kStepSeconds; unstepped_seconds_ -= kStepSeconds, ++steps) {
    msg::Input input = prediction_.advance(land_, controls, rules_.admin);
    input.slot = held_slot;
    connection_.send(input);
  }
  others_.advance(seconds);
  if (playing()) ask_for_land();
  connection_.flush();
  return steps;
}

std::vector<msg::FromServer> Client::receive() {
  std::vector<msg::FromServer> messages = connection_.receive();
  const auto& place = connection_.request().cache;
  if (!place || messages.empty()) return messages;
  if (!cache_) cache_.emplace(connection_, *place);
  std::vector<msg::FromServer> expanded;
  for (msg::FromServer& message : messages) cache_->pass(std::move(message), expanded);
  return expanded;
}

void Client::ask_for_land() {
  // A dragged slider would otherwise pass the server's limit.
  constexpr double kViewIntervalSeconds = 0.3;
  if (wanted_view_blocks_ != asked_view_blocks_ && seconds_since(view_asked_at_) > kViewIntervalSeconds) {
    view_asked_at_ = SteadyClock::now();
    connection_.send(msg::SetView{asked_view_blocks_ = wanted_view_blocks_});
  }
  tiles_.update(connection_, cache_ ? &*cache_ : nullptr);
  if (cache_) cache_->update();
}

template <typename Request>
uint32_t Client::ask(Request request, std::function<void(Inventory&)> effect) {
  request.request = ++last_request_;
  connection_.send(request);
  connection_.flush();
  asked_at_[last_request_] = SteadyClock::now();
  effect(inventory_);
  inventory_guesses_[last_request_] = std::move(effect);
  return last_request_;
}

uint32_t Client::dig(BlockPos at) {
  const Block dug = BlockReader(land_).get(at);
  const uint32_t request = ask(msg::Dig{.position = at}, [dug](Inventory& held) { is_tangible(dug) && held.add(dug); });
  land_.guess(request, at, Block::kAir);
  show(msg::Gesture::kDig);
  return request;
}

uint32_t Client::place(BlockPos at, size_t slot) {
  const Block block = inventory_.slots.at(slot).item.block();
  const uint32_t request = ask(msg::Place{.position = at, .slot = static_cast<uint32_t>(slot), .block = block},
                               [slot, block](Inventory& held) { held.take(slot, block); });
  land_.guess(request, at, block);
  show(msg::Gesture::kDig);
  return request;
}

uint32_t Client::swap_slots(size_t first, size_t second) {
  return ask(msg::SwapSlots{.first = static_cast<uint32_t>(first), .second = static_cast<uint32_t>(second)},
             [first, second](Inventory& held) { held.swap_slots(first, second); });
}

uint32_t Client::strike(uint64_t target) {
  struck_at_ = SteadyClock::now();
  show(msg::Gesture::kAttack);
  const RemoteEntity* seen = others_.find(target);
  return ask(msg::Strike{0, target, seen != nullptr ? seen->shown_step() : 0, static_cast<uint32_t>(held_slot)},
             [](Inventory& /*unchanged*/) {});
}

uint32_t Client::drink(size_t slot) {
  return ask(msg::Drink{.slot = static_cast<uint32_t>(slot)},
             [slot, item = inventory_.in_hand(slot)](Inventory& held) { held.take(slot, item); });
}

void Client::respawn() {
  if (dead() && !std::exchange(asked_to_respawn_, true)) connection_.send(msg::Respawn{});
}

void Client::say(std::string_view text) {
  // Protobuf takes only valid UTF-8.
  connection_.send(msg::Say{printable(text)});
}

msg::Entities::Condition Client::own_condition() const {
  return {entity_id_,
          vitals_.health,
          vitals_.max_health,
          level_of(vitals_.experience),
          gesture_,
          gestures_,
          inventory_.in_hand(held_slot),
          inventory_.worn()};
}

void Client::predict_inventory() {
  inventory_ = confirmed_inventory_;
  for (const auto& [request, effect] : inventory_guesses_) effect(inventory_);
}

void Client::handle(const msg::Welcome& welcome) {
  name_ = printable(welcome.name);
  entity_id_ = welcome.entity_id;
}

void Client::handle(const msg::OwnBody& own) {
  has_body_ = true;
  prediction_.reconcile(land_, own, rules_.admin);
}

template <typename News>
requires requires(Land land, News news) {
  land.apply(news);
}
void Client::handle(const News& news) {
  try {
    land_.apply(news);
    if constexpr (std::is_same_v<News, msg::View>) tiles_.apply(news);
  } catch (const Error& failure) {
    refuse_land(failure.what());
  }
}

void Client::handle(const msg::TileData& tile) {
  try {
    tiles_.apply(tile, cache_ ? &*cache_ : nullptr);
  } catch (const Error& failure) {
    refuse_land(failure.what());
  }
}

void Client::refuse_land(std::string_view cause) {
  connection_.end({msg::Goodbye::Reason::kBadMessage,
                   fmt::format("The server sent land that cannot be read: {}. Upgrade Wold.", cause)});
}

void Client::handle(const msg::Clock& clock) {
  // A difference that the network's delay explains would only make the sun twitch.
  const double drift_seconds = std::remainder(clock.time_of_day - clock_.time_of_day, 1.0) * clock.day_seconds;
  if (clock.day_seconds == 0 || clock.day_seconds != clock_.day_seconds || std::abs(drift_seconds) > 0.5)
    clock_ = clock;
}

void Client::handle(const msg::Outcome& outcome) {
  const auto asked = asked_at_.extract(outcome.request);
  if (asked.empty()) return;
  answers_.push_back({outcome.request, printable(outcome.refusal), seconds_since(asked.mapped())});
  land_.settle(outcome.request);
  if (!outcome.refusal.empty() && inventory_guesses_.erase(outcome.request) > 0) predict_inventory();
}

void Client::handle(const msg::Holdings& holdings) {
  confirmed_inventory_ = holdings.inventory;
  inventory_guesses_.erase(inventory_guesses_.begin(), inventory_guesses_.upper_bound(holdings.last_request));
  predict_inventory();
}

void Client::handle(const msg::Vitals& vitals) {
  if (vitals.health < vitals_.health) show(msg::Gesture::kHit);
  vitals_ = vitals;
  vitals_.death = printable(vitals.death.substr(0, 128));
  asked_to_respawn_ = false;
}

void Client::handle(const msg::Reward& reward) {
  rewards_.emplace_back(reward).victim = printable(reward.victim.substr(0, 64));
}

void Client::handle(const msg::Chat& chat) {
  chat_.push_back({printable(chat.speaker.substr(0, 64)), printable(chat.text.substr(0, 4 * msg::kMaxChatCharacters))});
}

}  // namespace wold
