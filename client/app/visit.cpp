#include "client/app/visit.hpp"

#include <GLFW/glfw3.h>

#include "client/mesh/water_mesher.hpp"
#include "client/ui/debug_overlay.hpp"
#include "client/ui/gear_icon.hpp"
#include "client/ui/pause_menu.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"
#include "shared/content/levels.hpp"

namespace wold {
namespace {

using Kind = InputEvent::Kind;

// Long enough for the first steps and the other players to have arrived.
constexpr double kSettleSeconds = 0.2;
constexpr double kBusySeconds = 5;

bool is_under_water(const BlockSource& land, glm::dvec3 eye) {
  BlockReader blocks(land);
  return blocks.get(block_at(eye)) == Block::kWater &&
         blocks.get(block_at(eye + glm::dvec3(0, kWaterDrop, 0))) != Block::kAir;
}

}  // namespace

Visit::Visit(Hub& hub, JoinRequest request, const Options& options, Renderer& renderer)
    : options_(options),
      renderer_(renderer),
      client_(hub, std::move(request)),
      style_{options.smoothing},
      avatar_(client_, crowd_, hud_, options),
      shows_hud_(options.hud) {}

void Visit::update(double seconds, Window& window, const std::vector<InputEvent>& events) {
  const bool attended = client_.playing() && !options_.unattended();
  if (attended) {
    if (seconds_ == 0) hud_.notify("Left click digs or strikes, right click builds. Esc lists the keys.", ui::kInk, 10);
    for (const InputEvent& event : events) route(event, window);
  }
  if (client_.playing()) seconds_ += seconds;
  window.capture_pointer(attended && (mode_ == Mode::kPlaying || mode_ == Mode::kChat));

  const Smoothing& smoothing = style_.smoothing;
  const int level = level_of(client_.vitals().experience);
  const bool was_playing = client_.playing();
  avatar_.update(seconds, attended && mode_ == Mode::kPlaying ? &window : nullptr, smoothing);
  if (const int now = level_of(client_.vitals().experience); was_playing && now > level) {
    hud_.notify(fmt::format("Level {}: more health, and harder blows", now), ui::kAccent);
  }
  if (client_.dead() != (mode_ == Mode::kDead)) mode_ = client_.dead() ? Mode::kDead : Mode::kPlaying;

  std::vector<Actor> actors = actors_of(client_);
  if (avatar_.sees_itself()) actors.push_back(own_actor(client_, avatar_.look()));
  crowd_.update(actors, client_.land(), terrain_, smoothing, avatar_.camera().position, seconds);
  take_news();
  // A picture that is waited for has no use for morphing.
  far_view_.update(client_.tiles(), avatar_.camera(), window.pixels().y, options_.horizon_metres,
                   options_.unattended() ? 1 : seconds);
  scheduler_.set_style(style_);
  for (auto& [position, mesh, lights] : scheduler_.update()) terrain_.set(position, mesh, std::move(lights));
}

void Visit::take_news() {
  for (msg::Chat& message : client_.take_chat()) chat_.add(std::move(message));
  for (const msg::Reward& reward : client_.take_rewards()) chat_.add({"", ui::describe(reward)});
  for (const Client::Answer& answer : client_.take_answers()) {
    if (answer.refusal.empty()) continue;
    log::info("Refused: {}", answer.refusal);
    hud_.notify(answer.refusal, ui::kWarning);
  }
  for (const auto [id, damage] : client_.take_wounds()) {
    const RemoteEntity* victim = client_.others().find(id);
    if (victim == nullptr || !shows_hud_ || !can_see(client_.land(), avatar_.camera().position, victim->bulk()))
      continue;
    const Bulk drawn{crowd_.feet_of(id).value_or(victim->pose().feet), victim->bulk().physique};
    damage_numbers_.add(drawn.at_height(victim->bulk().physique.height > kBodyHeight ? 0.7 : 1), damage,
                        victim->is_monster() ? ui::kAccent : ui::kWarning);
  }
}

void Visit::route(const InputEvent& event, const Window& window) {
  if (event.kind == Kind::kFocusLost && mode_ == Mode::kPlaying) mode_ = Mode::kPaused;
  if (mode_ == Mode::kChat) return route_to_chat(event, window);
  if (mode_ == Mode::kPlaying) avatar_.handle(event);
  if (event.kind == Kind::kKey) route_key(event.code);
  // A slash goes by the layout, since it is typed.
  if (event.kind == Kind::kText && event.text == "/" && mode_ == Mode::kPlaying) {
    mode_ = Mode::kChat;
    chat_.type("/");
  }
}

void Visit::route_key(int key) {
  if (mode_ == Mode::kDead) {
    if (key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER) client_.respawn();
    return;
  }
  const auto toggle = [this](Mode mode) { mode_ = mode_ == Mode::kPlaying ? mode : Mode::kPlaying; };
  if (key == GLFW_KEY_ESCAPE) toggle(Mode::kPaused);
  if (key == GLFW_KEY_E && mode_ != Mode::kPaused) toggle(Mode::kInventory);
  route_function_key(key);
  if ((key == GLFW_KEY_T || key == GLFW_KEY_ENTER) && mode_ == Mode::kPlaying) {
    mode_ = Mode::kChat;
    skips_text_ = true;
  }
}

void Visit::route_function_key(int key) {
  RenderSettings& settings = renderer_.settings;
  const auto cycle = [this](auto& choice, const auto& names, const std::string& label) {
    const size_t next = (static_cast<size_t>(choice) + 1) % names.size();
    choice = static_cast<std::remove_reference_t<decltype(choice)>>(next);
    hud_.notify(label + names[next]);
  };
  if (key == GLFW_KEY_F1) shows_hud_ = !shows_hud_;
  if (key == GLFW_KEY_F2) cycle(settings.quality, kQualityNames, "Quality: ");
  if (key == GLFW_KEY_F3) {
    renderer_.timing = shows_debug() ? PassTimer::Mode::kOff : PassTimer::Mode::kQueries;
    settings.view = BufferView::kPicture;
  }
  if (key == GLFW_KEY_F4 && shows_debug()) cycle(settings.view, kBufferViewNames, "Showing: ");
}

void Visit::route_to_chat(const InputEvent& event, const Window& window) {
  if (event.kind == Kind::kText && !std::exchange(skips_text_, false)) chat_.type(event.text);
  if (event.kind == Kind::kScroll) chat_.scroll(static_cast<int>(std::lround(2 * event.amount.y)));
  if (event.kind != Kind::kKey && event.kind != Kind::kKeyRepeat) return;
  if (event.code == GLFW_KEY_PAGE_UP || event.code == GLFW_KEY_PAGE_DOWN)
    chat_.scroll(event.code == GLFW_KEY_PAGE_UP ? 6 : -6);
  skips_text_ = false;
  if (event.code == GLFW_KEY_BACKSPACE) chat_.erase_last();
  if (event.code == GLFW_KEY_V && (event.modifiers & GLFW_MOD_CONTROL) != 0) chat_.type(trim(window.clipboard()));
  const bool sends = event.code == GLFW_KEY_ENTER || event.code == GLFW_KEY_KP_ENTER;
  if (event.kind != Kind::kKey || (!sends && event.code != GLFW_KEY_ESCAPE)) return;
  const std::string line = chat_.take_line();
  if (sends && !line.empty()) client_.say(line);
  mode_ = Mode::kPlaying;
}

void Visit::draw_world(glm::ivec2 pixels) {
  const Camera camera = avatar_.camera();
  const Scene scene{
      .camera = camera,
      .time_of_day = client_.time_of_day(),
      .seconds = options_.screenshot.empty() ? seconds_ : 0,
      .view_blocks = static_cast<float>(std::clamp(client_.land().range().blocks, 1, options_.view_blocks)),
      .under_water = is_under_water(client_.land(), camera.position),
      .camera_light = terrain_.light_at(client_.land(), camera.position),
      .figures = crowd_.figures(),
      .outline = shows_hud_ ? outline() : std::nullopt,
      .ring = shows_hud_ ? ring_under(client_, crowd_, avatar_.selected()) : std::nullopt,
      .horizon = far_view_.horizon(),
  };
  renderer_.draw(scene, terrain_, pixels);
}

std::optional<Outline> Visit::outline() const {
  const std::optional<RayHit> hit = avatar_.target();
  if (!hit) return std::nullopt;
  const Lattice lattice(client_.land(), BlockBox{hit->block, hit->block}.grown(kSmoothingReach));
  const bool solid = lattice.solid(glm::ivec3(kSmoothingReach));
  Outline corners{};
  for (int i = 0; i < 8; ++i) {
    const glm::ivec3 corner(i & 1, i >> 1 & 1, i >> 2);
    corners[i] = hit->block + corner;
    if (solid) corners[i] += vertex_offset(lattice, corner + kSmoothingReach, style_.smoothing);
  }
  return corners;
}

Visit::Wish Visit::draw_interface(glm::ivec2 pixels) {
  if (shows_debug()) ui::draw_debug_overlay(renderer_, style_, client_.prediction().body().feet);
  if (shows_hud_) {
    const View view(avatar_.camera(), pixels);
    ui::draw_overheads(view, overheads_of(client_, crowd_, view.position, avatar_.selected()));
    damage_numbers_.draw(view);
    if (!avatar_.sees_itself()) ui::draw_held_gear(client_.inventory().in_hand(client_.held_slot), client_.readiness());
    vitals_.draw(client_.vitals());
    hud_.draw(client_.inventory(), client_.held_slot, client_.readiness(), renderer_.materials());
  }
  if (mode_ == Mode::kDead && ui::draw_death_screen(client_.name(), client_.vitals().death)) client_.respawn();
  if (shows_hud_ || mode_ == Mode::kChat) chat_.draw(mode_ == Mode::kChat);
  if (mode_ == Mode::kInventory) {
    if (const auto slots = inventory_.draw(client_.inventory(), renderer_.materials())) {
      client_.swap_slots(slots->first, slots->second);
    }
  }
  if (mode_ != Mode::kPaused) return Wish::kStay;
  const ui::PauseChoice choice = ui::draw_pause_menu(renderer_.settings, client_.rules().admin);
  if (choice == ui::PauseChoice::kResume) mode_ = Mode::kPlaying;
  if (choice == ui::PauseChoice::kLeave) return Wish::kLeave;
  return choice == ui::PauseChoice::kQuit ? Wish::kQuit : Wish::kStay;
}

bool Visit::fully_drawn() {
  // A swimmer bobs for ever, so only a fall is waited out.
  const bool falling = client_.prediction().body().velocity.y < -1;
  if (falling || !scheduler_.covers_land() || !client_.land().complete() || !far_view_.settled())
    uncovered_at_ = seconds_;
  // Among busy builders some mesh is always out of date, so that is waited out only for a while.
  return seconds_ - uncovered_at_ > (scheduler_.idle() ? kSettleSeconds : kBusySeconds);
}

}  // namespace wold
