#include "client/app/play_screen.hpp"

#include <GLFW/glfw3.h>

#include "client/ui/debug_overlay.hpp"
#include "client/ui/interface.hpp"
#include "client/ui/minimap.hpp"
#include "client/ui/pause_menu.hpp"
#include "shared/base/log.hpp"

namespace wold {

using Kind = InputEvent::Kind;

PlayScreen::PlayScreen(AppContext& context, Visit& visit, const ui::Invitation* invitation)
    : context_(context), visit_(visit), invitation_(invitation) {
  visit.avatar().on_place = [this](uint32_t request, Block block) {
    guide_.expect(request, is_lamp(block) ? Hint::kLight : Hint::kBuild);
  };
  if (!context.settings_file.problem().empty()) chat_.add({"", context.settings_file.problem()});
}

PlayScreen::~PlayScreen() {
  visit_.avatar().on_place = nullptr;
  context_.renderer.settings.view = BufferView::kPicture;
  context_.renderer.timing = PassTimer::Mode::kOff;
}

bool PlayScreen::route(const InputEvent& event) {
  if (context_.options.unattended()) return true;
  if (mode_ == Mode::kSettings && settings_.route(event)) return true;
  const bool follows_used_key = std::exchange(key_was_used_, false);
  if (event.kind == Kind::kText && follows_used_key && mode_ != Mode::kPlaying) return true;
  if (event.kind == Kind::kKey) return key_was_used_ = route_key(event.code);
  if (mode_ != Mode::kPlaying) return false;

  if (event.kind == Kind::kFocusLost) mode_ = Mode::kPaused;
  if (event.kind == Kind::kTurn) visit_.avatar().turn(event.amount);
  if (event.kind == Kind::kScroll) visit_.avatar().scroll(event.amount.y);
  // Wherever the layout has its slash.
  if (event.kind == Kind::kText && event.text == "/") open_chat("/");
  return true;
}

bool PlayScreen::route_key(int key) {
  const bool enter = key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER;
  if (key == GLFW_KEY_ESCAPE) {
    go_back();
    return true;
  }
  if (mode_ == Mode::kDead && enter) client_.respawn();
  const bool playing = mode_ == Mode::kPlaying;
  const bool function_key = key >= GLFW_KEY_F1 && key <= GLFW_KEY_F25;
  const bool for_widgets = key == kFirstButton || key == kFirstButton + 1 || mode_ == Mode::kChat || ui::typing();
  if (!playing && for_widgets && !function_key) return false;

  bool used = playing;
  const std::vector<Action> actions = context_.preferences.keys.actions_of(key);
  for (const Action action : actions) {
    used |= act_anywhere(action);
    if (playing) act_in_play(action);
  }
  if (playing && enter && actions.empty()) open_chat("");
  return used;
}

void PlayScreen::go_back() {
  const bool to_menu =
      mode_ == Mode::kPlaying || mode_ == Mode::kDead || mode_ == Mode::kSettings || mode_ == Mode::kPassword;
  mode_ = to_menu ? Mode::kPaused : Mode::kPlaying;
}

bool PlayScreen::act_anywhere(Action action) {
  const auto cycle = [this](auto& choice, const auto& names, const std::string& label) {
    const size_t next = (static_cast<size_t>(choice) + 1) % names.size();
    choice = static_cast<std::remove_reference_t<decltype(choice)>>(next);
    visit_.notices().notify(label + names[next]);
  };
  Renderer& renderer = context_.renderer;
  switch (action) {
    case Action::kPack:
      toggle(ui::Journal::Page::kPack);
      break;
    case Action::kLand:
      toggle(ui::Journal::Page::kLand);
      break;
    case Action::kPeople:
      toggle(ui::Journal::Page::kPeople);
      break;
    case Action::kMap:
      map_.open();
      toggle(Mode::kMap, mode_ == Mode::kMap);
      break;
    case Action::kHideInterface:
      visit_.shows_hud = !visit_.shows_hud;
      break;
    case Action::kQuality:
      cycle(context_.preferences.quality, kQualityNames, "Quality: ");
      break;
    case Action::kFigures:
      renderer.timing = shows_figures() ? PassTimer::Mode::kOff : PassTimer::Mode::kQueries;
      renderer.settings.view = BufferView::kPicture;
      break;
    case Action::kNextBuffer:
      if (shows_figures()) cycle(renderer.settings.view, kBufferViewNames, "Showing: ");
      break;
    case Action::kFullScreen:
      context_.preferences.full_screen ^= true;
      break;
    default:
      return false;
  }
  return true;
}

void PlayScreen::act_in_play(Action action) {
  if (action == Action::kChat || action == Action::kCommand) open_chat(action == Action::kCommand ? "/" : "");
  visit_.avatar().act(action);
}

void PlayScreen::toggle(Mode panel, bool showing) {
  if (mode_ == Mode::kPlaying || (mode_ >= Mode::kJournal && mode_ <= Mode::kPaused))
    mode_ = showing ? Mode::kPlaying : panel;
}

void PlayScreen::toggle(ui::Journal::Page page) {
  toggle(Mode::kJournal, mode_ == Mode::kJournal && journal_.page() == page);
  journal_.open(page);
}

void PlayScreen::open_chat(std::string start) {
  chat_.open(std::move(start));
  mode_ = Mode::kChat;
}

void PlayScreen::update(double seconds) {
  frame_seconds_ = seconds;

  if (client_.dead() && mode_ < Mode::kPaused) mode_ = Mode::kDead;
  if (!client_.dead() && mode_ == Mode::kDead) mode_ = Mode::kPlaying;
  overlay_.update();
  map_land_.update();
  guide_.watch();
  take_chat();
  for (const Client::Dug& dug : client_.take_dug()) guide_.expect(dug.request, Hint::kDig);
  for (const msg::Reward& reward : client_.take_rewards()) chat_.add({"", ui::describe(reward)});
  for (const Client::Answer& answer : client_.take_answers()) {
    guide_.hear(answer);
    if (password_.hear(answer) || answer.refusal.empty()) continue;
    log::info("Refused: {}", answer.refusal);
    visit_.notices().notify(answer.refusal, ui::kWarning);
  }
}

void PlayScreen::take_chat() {
  using enum msg::Chat::Kind;
  for (const msg::Chat& message : client_.take_chat()) {
    chat_.add(message);
    // The journal hides the chat, and its buttons are answered there.
    if (mode_ == Mode::kJournal && (message.kind == kAnswer || message.kind == kRefusal))
      visit_.notices().notify(message.text, message.kind == kRefusal ? ui::kWarning : ui::kInk, 6);
  }
}

PlayScreen::Wish PlayScreen::draw() {
  const bool sheet_open = mode_ >= Mode::kDead;
  if (visit_.shows_hud) overlay_.draw(sheet_open);
  if (visit_.shows_hud && !sheet_open) {
    ui::draw_minimap(map_land_, client_, visit_.avatar().camera().yaw_degrees);
    if (mode_ == Mode::kPlaying && !shows_figures()) guide_.draw();
    if (mode_ != Mode::kChat) chat_.draw_closed();
  }
  if (visit_.shows_hud || sheet_open) visit_.notices().draw(sheet_open);
  if (shows_figures())
    ui::draw_debug_overlay(context_.renderer, visit_.style(), client_.prediction().body().feet, frame_seconds_);
  return draw_panel();
}

PlayScreen::Wish PlayScreen::draw_panel() {
  bool done = false;
  switch (mode_) {
    case Mode::kPlaying:
      break;
    case Mode::kMap:
      done = map_.draw(visit_.avatar().camera().yaw_degrees);
      break;
    case Mode::kPassword:
      done = password_.draw();
      break;
    case Mode::kChat:
      done = !chat_.draw_open();
      break;
    case Mode::kDead:
      if (ui::draw_death_screen(client_.name(), client_.vitals().death)) client_.respawn();
      break;
    case Mode::kJournal: {
      const auto [closes, writes_to] = journal_.draw();
      if (writes_to) open_chat("/msg " + *writes_to + " ");
      done = closes;
      break;
    }
    case Mode::kPaused:
      return draw_pause_menu();
    case Mode::kSettings:
      done = settings_.draw();
      break;
    case Mode::kInvitation:
      done = ui::draw_invitation(*invitation_);
      break;
  }
  if (done) go_back();
  return Wish::kStay;
}

PlayScreen::Wish PlayScreen::draw_pause_menu() {
  using enum ui::PauseChoice;
  const ui::PauseChoice choice = ui::draw_pause_menu(context_.preferences.keys, invitation_ != nullptr);
  if (choice == kResume) mode_ = Mode::kPlaying;
  if (choice == kSettings) mode_ = Mode::kSettings;
  if (choice == kInvite) mode_ = Mode::kInvitation;
  if (choice == kPassword) {
    password_.open();
    mode_ = Mode::kPassword;
  }
  if (choice == kLogOut) return Wish::kLogOut;
  if (choice == kLeave) return Wish::kLeave;
  return choice == kQuit ? Wish::kQuit : Wish::kStay;
}

}  // namespace wold
