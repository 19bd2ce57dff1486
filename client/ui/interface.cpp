#include "client/ui/interface.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_opengl3.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "client/ui/theme.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

using Kind = InputEvent::Kind;

// The screens are made to fit either of these, at a scale of 1.
constexpr glm::vec2 kLeastWide(800, 520);
constexpr glm::vec2 kLeastNarrow(480, 760);
constexpr float kLeastScale = 0.5F;
// In a still smaller window the picture is squeezed, so that no widget gets a size of nothing.
constexpr float kLeastPixels = 200;
// A taller window has its interface grown, even where the desktop asks for no scale.
constexpr float kTallPixels = 960;
// A new window takes one pass to find its size, and its field two more to get the focus.
constexpr int kPassesToSettle = 4;

constexpr std::array<std::pair<ImGuiKey, int>, 20> kEditingKeys{{
    {ImGuiKey_Tab, GLFW_KEY_TAB},
    {ImGuiKey_LeftArrow, GLFW_KEY_LEFT},
    {ImGuiKey_RightArrow, GLFW_KEY_RIGHT},
    {ImGuiKey_UpArrow, GLFW_KEY_UP},
    {ImGuiKey_DownArrow, GLFW_KEY_DOWN},
    {ImGuiKey_PageUp, GLFW_KEY_PAGE_UP},
    {ImGuiKey_PageDown, GLFW_KEY_PAGE_DOWN},
    {ImGuiKey_Home, GLFW_KEY_HOME},
    {ImGuiKey_End, GLFW_KEY_END},
    {ImGuiKey_Insert, GLFW_KEY_INSERT},
    {ImGuiKey_Delete, GLFW_KEY_DELETE},
    {ImGuiKey_Backspace, GLFW_KEY_BACKSPACE},
    {ImGuiKey_Enter, GLFW_KEY_ENTER},
    {ImGuiKey_Escape, GLFW_KEY_ESCAPE},
    {ImGuiKey_A, GLFW_KEY_A},
    {ImGuiKey_C, GLFW_KEY_C},
    {ImGuiKey_V, GLFW_KEY_V},
    {ImGuiKey_X, GLFW_KEY_X},
    {ImGuiKey_Y, GLFW_KEY_Y},
    {ImGuiKey_Z, GLFW_KEY_Z},
}};

// Shortcuts such as Ctrl+A go by layout where that has Latin letters, and otherwise by position.
int as_shortcut(int key) {
  if (key == GLFW_KEY_KP_ENTER) return GLFW_KEY_ENTER;
  const std::string typed = typed_by(key);
  return typed.size() == 1 && typed[0] >= 'a' && typed[0] <= 'z' ? GLFW_KEY_A + (typed[0] - 'a') : key;
}

}  // namespace

Interface::Interface(const Window& window, bool keeps_transcript) : window_(window) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.UserData = keeps_transcript ? &transcript_ : nullptr;
  for (const auto& [name, key] : kEditingKeys) io.KeyMap[name] = key;
  io.ClipboardUserData = this;
  io.GetClipboardTextFn = [](void* from) {
    auto& self = *static_cast<Interface*>(from);
    self.clipboard_ = printable(trim(self.window_.clipboard()));
    return self.clipboard_.c_str();
  };
  io.SetClipboardTextFn = [](void* from, const char* text) {
    static_cast<Interface*>(from)->window_.set_clipboard(text);
  };
  ImGui_ImplOpenGL3_Init("#version 450 core");
}

Interface::~Interface() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

void Interface::take(std::span<const InputEvent> events, const Router& route, const std::function<void()>& lay_out) {
  fit_window();
  for (const InputEvent& event : events) {
    const bool routed = route(event);
    if (event.kind == Kind::kTurn) continue;
    // A button that went down on a widget has to come up there too.
    if (!routed || event.kind == Kind::kRelease || event.kind == Kind::kPoint) feed(event, lay_out);
    const bool may_change_screen = event.kind == Kind::kKey || (event.kind == Kind::kText && routed) ||
                                   (event.kind == Kind::kRelease && event.code >= kFirstButton);
    for (int i = 0; may_change_screen && i < kPassesToSettle; ++i) pass(lay_out);
  }
}

void Interface::draw(double seconds, const std::function<void()>& lay_out) {
  pass(lay_out, seconds);
  // A sheet follows its content one pass late, which would show as a jump. ImGui always has one window of its own.
  for (int i = 0; i < 2 && ImGui::GetIO().MetricsActiveWindows > 1; ++i) pass(lay_out);
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void Interface::fit_window() {
  const glm::vec2 pixels(window_.pixels());
  ImGuiIO& io = ImGui::GetIO();
  // Minimised, it stays as it was.
  if (font_scale_ > 0 && (pixels.x == 0 || pixels.y == 0)) return;
  io.DisplaySize = {std::max(pixels.x, kLeastPixels), std::max(pixels.y, kLeastPixels)};
  io.DisplayFramebufferScale = {pixels.x / io.DisplaySize.x, pixels.y / io.DisplaySize.y};

  const auto room_for = [&](glm::vec2 least) { return std::min(pixels.x / least.x, pixels.y / least.y); };
  const float wanted = static_cast<float>(scale) * std::max(window_.content_scale(), pixels.y / kTallPixels);
  const float fitting = std::min(wanted, std::max(room_for(kLeastWide), room_for(kLeastNarrow)));
  // In steps, since each change bakes the fonts again; and never under a dragging pointer.
  const float stepped = std::max(std::floor(fitting * 16 + 0.01F) / 16, kLeastScale);
  if (stepped == font_scale_ || io.MouseDown[0]) return;
  font_scale_ = stepped;
  load_theme(stepped);
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  ImGui_ImplOpenGL3_CreateDeviceObjects();
  io.Fonts->ClearTexData();
}

void Interface::feed(const InputEvent& event, const std::function<void()>& lay_out) {
  ImGuiIO& io = ImGui::GetIO();
  const bool pressed = event.kind == Kind::kKey || event.kind == Kind::kKeyRepeat;
  if (pressed || event.kind == Kind::kRelease) {
    io.KeyCtrl = (event.modifiers & GLFW_MOD_CONTROL) != 0;
    io.KeyShift = (event.modifiers & GLFW_MOD_SHIFT) != 0;
    if (const int button = event.code - kFirstButton; button >= 0) {
      if (button < ImGuiMouseButton_COUNT) io.MouseDown[button] = pressed;
    } else if (pressed) {
      // Each is a tap. The desktop does the repeating.
      bool& down = io.KeysDown[as_shortcut(event.code)];
      down = true;
      pass(lay_out);
      down = false;
    }
  } else if (event.kind == Kind::kText) {
    // A letter that AltGr or a dead key made is no shortcut.
    io.KeyCtrl = false;
    io.AddInputCharactersUTF8(event.text.c_str());
  } else if (event.kind == Kind::kScroll) {
    io.KeyCtrl = io.KeyShift = false;
    io.MouseWheel = static_cast<float>(event.amount.y);
  } else if (event.kind == Kind::kPoint) {
    pointer_ = {static_cast<float>(event.amount.x), static_cast<float>(event.amount.y)};
  }
  pass(lay_out);
}

void Interface::pass(const std::function<void()>& lay_out, double seconds) {
  ImGuiIO& io = ImGui::GetIO();
  io.DeltaTime = static_cast<float>(std::max(seconds, 1e-6));
  io.MousePos = window_.pointer_captured() ? ImVec2(-FLT_MAX, -FLT_MAX) : pointer_;
  transcript_.lines.clear();
  ImGui::NewFrame();
  lay_out();
  ImGui::EndFrame();
}

}  // namespace wold::ui
