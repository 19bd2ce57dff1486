#include "client/app/visit.hpp"

#include <GLFW/glfw3.h>

#include "client/mesh/water_mesher.hpp"
#include "client/ui/debug_overlay.hpp"
#include "client/ui/pause_menu.hpp"
#include "shared/base/log.hpp"
#include "shared/base/text.hpp"
#include "shared/noise/simplex.hpp"
#include "shared/voxel/ray_cast.hpp"

namespace wold {
namespace {

using Kind = InputEvent::Kind;

// Long enough for the first steps and the other players to have arrived.
constexpr double kSettleSeconds = 0.2;
constexpr double kBusySeconds = 5;
constexpr double kNameRangeBlocks = 64;

bool is_under_water(const BlockSource& land, glm::dvec3 eye) {
  BlockReader blocks(land);
  return blocks.get(block_at(eye)) == Block::kWater &&
         blocks.get(block_at(eye + glm::dvec3(0, kWaterDrop, 0))) != Block::kAir;
}

// The same name wears the same colour on every screen.
glm::vec3 tunic_colour(std::string_view name) {
  constexpr std::array<glm::vec3, 8> kDyes{{{0.55F, 0.05F, 0.04F},
                                            {0.03F, 0.16F, 0.52F},
                                            {0.72F, 0.38F, 0.03F},
                                            {0.24F, 0.07F, 0.42F},
                                            {0.02F, 0.34F, 0.38F},
                                            {0.68F, 0.16F, 0.03F},
                                            {0.6F, 0.12F, 0.28F},
                                            {0.62F, 0.62F, 0.6F}}};
  uint32_t hash = 0;
  for (const char letter : name) hash = hash_cell(hash, letter, 0);
  return kDyes[hash % kDyes.size()];
}

std::vector<Actor> actors_of(const Client& client) {
  std::vector<Actor> actors;
  BlockReader blocks(client.land());
  for (const auto& [id, other] : client.others().all()) {
    const auto pose = other.pose();
    actors.push_back({.id = id,
                      .model = "player",
                      .height = kBodyHeight,
                      .width = 2 * kBodyRadius,
                      .feet = pose.feet,
                      .yaw_degrees = pose.yaw_degrees,
                      .pitch_degrees = pose.pitch_degrees,
                      .on_ground = pose.on_ground,
                      .swimming = !pose.on_ground && blocks.get(block_at(pose.feet)) == Block::kWater,
                      .tint = tunic_colour(other.name())});
  }
  return actors;
}

std::vector<ui::NameTag> name_tags(const Client& client, const Crowd& crowd, const View& view) {
  std::vector<ui::NameTag> tags;
  for (const auto& [id, other] : client.others().all()) {
    const std::optional<glm::dvec3> feet = crowd.feet_of(id);
    if (!feet) continue;
    const glm::dvec3 above = *feet + glm::dvec3(0, kBodyHeight + 0.15, 0);
    const double distance = glm::distance(above, view.position);
    const auto pixel = view.project(above);
    if (!pixel || distance > kNameRangeBlocks) continue;
    // Behind a hill a name stays faintly readable, so that friends find each other.
    const bool hidden =
        cast_ray(client.land(), view.position, above, [](Block block) { return kind_of(block).opaque; }).has_value();
    const double opacity = std::min((kNameRangeBlocks - distance) / 12, hidden ? 0.45 : 1.0);
    tags.push_back({other.name(), *pixel / glm::vec2(view.size), static_cast<float>(opacity)});
  }
  return tags;
}

}  // namespace

Visit::Visit(Hub& hub, JoinRequest request, const Options& options, Renderer& renderer)
    : options_(options),
      renderer_(renderer),
      client_(hub, std::move(request)),
      style_{options.smoothing},
      avatar_(client_, hud_, options.look_degrees, options.fly),
      shows_hud_(options.hud) {}

void Visit::update(double seconds, Window& window, const std::vector<InputEvent>& events) {
  const bool attended = client_.playing() && !options_.unattended();
  if (attended) {
    if (seconds_ == 0) hud_.notify("Left click digs, right click builds. Esc lists the keys.", ui::kInk, 10);
    for (const InputEvent& event : events) route(event, window);
  }
  if (client_.playing()) seconds_ += seconds;
  window.capture_pointer(attended && (mode_ == Mode::kPlaying || mode_ == Mode::kChat));

  const Smoothing& smoothing = style_.smoothing;
  avatar_.update(seconds, attended && mode_ == Mode::kPlaying ? &window : nullptr, smoothing);
  crowd_.update(actors_of(client_), client_.land(), terrain_, smoothing, avatar_.camera().position, seconds);
  for (msg::Chat& message : client_.take_chat()) chat_.add(std::move(message));
  for (const Client::Answer& answer : client_.take_answers()) {
    if (answer.refusal.empty()) continue;
    log::info("Refused: {}", answer.refusal);
    hud_.notify(answer.refusal, ui::kWarning);
  }
  scheduler_.set_style(style_);
  for (auto& [position, mesh, lights] : scheduler_.update()) terrain_.set(position, mesh, std::move(lights));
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
  if (event.kind != Kind::kKey && event.kind != Kind::kKeyRepeat) return;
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
    hud_.draw(client_.inventory(), avatar_.slot(), name_tags(client_, crowd_, View(avatar_.camera(), pixels)),
              renderer_.materials());
  }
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
  if (falling || !scheduler_.covers_land() || !client_.land().complete()) uncovered_at_ = seconds_;
  // Among busy builders some mesh is always out of date, so that is waited out only for a while.
  return seconds_ - uncovered_at_ > (scheduler_.idle() ? kSettleSeconds : kBusySeconds);
}

}  // namespace wold
