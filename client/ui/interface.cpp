#include "client/ui/interface.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold::ui {
namespace {

// Latin, Greek, Cyrillic, punctuation, currency, arrows, symbols and the replacement character.
constexpr std::array<ImWchar, 13> kTextGlyphs{0x20,   0x24F,  0x370,  0x52F,  0x1E00, 0x1EFF, 0x2010,
                                              0x21FF, 0x2600, 0x2767, 0xFFFD, 0xFFFD, 0};
constexpr int kFramesToFocus = 8;
constexpr std::array<ImWchar, 3> kTitleGlyphs{0x20, 0x7E, 0};

void add_font(const char* name, float pixels, const ImWchar* glyphs) {
  const std::filesystem::path file = resource_folder() / "fonts" / name;
  if (!exists(file)) throw Error("The font {} is missing. Install fonts-dejavu-core.", file.string());
  ImFontConfig config;
  config.OversampleH = 1;
  config.PixelSnapH = true;
  ImGui::GetIO().Fonts->AddFontFromFileTTF(file.c_str(), std::round(pixels), &config, glyphs);
}

void apply_theme(float scale) {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowRounding = 12;
  style.FrameRounding = style.GrabRounding = style.PopupRounding = 6;
  style.WindowBorderSize = 0;
  style.WindowPadding = {22, 18};
  style.FramePadding = {10, 7};
  style.ItemSpacing = {8, 7};
  style.ScaleAllSizes(scale);
  const auto set = [&](std::initializer_list<ImGuiCol> parts, ImU32 colour) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImColor(colour);
  };
  set({ImGuiCol_Text}, kInk);
  set({ImGuiCol_TextDisabled}, faded(kFaintInk, 0.6F));
  set({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, kPanel);
  set({ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header}, IM_COL32(255, 255, 255, 26));
  set({ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered}, IM_COL32(255, 255, 255, 44));
  set({ImGuiCol_FrameBgActive, ImGuiCol_ButtonActive, ImGuiCol_HeaderActive}, IM_COL32(255, 255, 255, 60));
  set({ImGuiCol_CheckMark}, kAccent);
  set({ImGuiCol_TextSelectedBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive}, faded(kAccent, 0.45F));
}

}  // namespace

Interface::Interface(const Window& window) : window_(window) {
  GLFWwindow* handle = window.context().window();
  float scale = 1;
  glfwGetWindowContentScale(handle, &scale, nullptr);
  scale = std::clamp(scale, 1.0F, 4.0F);
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;
  add_font("DejaVuSans.ttf", 17 * scale, kTextGlyphs.data());
  add_font("DejaVuSans-Bold.ttf", 15 * scale, kTitleGlyphs.data());
  add_font("DejaVuSerif-Bold.ttf", 64 * scale, kTitleGlyphs.data());
  add_font("DejaVuSans-Bold.ttf", 27 * scale, kTitleGlyphs.data());
  apply_theme(scale);
  ImGui_ImplGlfw_InitForOpenGL(handle, false);
  glfwSetCursorEnterCallback(handle, ImGui_ImplGlfw_CursorEnterCallback);
  ImGui_ImplOpenGL3_Init("#version 450 core");
}

Interface::~Interface() {
  glfwSetCursorEnterCallback(window_.context().window(), nullptr);
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
}

void Interface::begin_frame(const std::vector<InputEvent>& events) {
  using Kind = InputEvent::Kind;
  const bool captured = window_.pointer_captured();
  GLFWwindow* handle = window_.context().window();
  for (const InputEvent& event : events) {
    if (captured) break;
    if (event.kind == Kind::kButton) ImGui_ImplGlfw_MouseButtonCallback(handle, event.code, GLFW_PRESS, 0);
    if (event.kind == Kind::kScroll) ImGui_ImplGlfw_ScrollCallback(handle, event.amount.x, event.amount.y);
    const bool is_key = event.kind == Kind::kKey || (event.kind == Kind::kKeyRepeat && typing_.empty());
    const bool edits = (event.code >= GLFW_KEY_ESCAPE && event.code < GLFW_KEY_LEFT_SHIFT) ||
                       (event.code > 0 && (event.modifiers & GLFW_MOD_CONTROL) != 0);
    if (event.kind == Kind::kText || (is_key && edits)) typing_.push_back(event);
  }
  ImGuiIO& io = ImGui::GetIO();
  io.ConfigFlags = (io.ConfigFlags & ~ImGuiConfigFlags_NoMouse) | (captured ? ImGuiConfigFlags_NoMouse : 0);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  feed_typing();
  ImGui::NewFrame();
}

// This ImGui samples the keys once a frame: it would miss a quick tap, and could put letters on the wrong side of a
// Tab. So each editing key is held for a frame of its own, and given two more to take effect.
void Interface::feed_typing() {
  ImGuiIO& io = ImGui::GetIO();
  std::ranges::fill(io.KeysDown, false);
  io.KeyCtrl = io.KeyShift = false;
  // A form that has just appeared, or become usable again, is still moving its focus.
  if (!io.WantTextInput && !typing_.empty() && ++frames_unwanted_ < kFramesToFocus) return;
  frames_unwanted_ = 0;
  if (!io.WantTextInput) typing_.clear();
  if (frames_to_wait_ > 0) {
    --frames_to_wait_;
    return;
  }
  for (; !typing_.empty() && typing_.front().kind == InputEvent::Kind::kText; typing_.pop_front()) {
    io.AddInputCharactersUTF8(typing_.front().text.c_str());
  }
  if (typing_.empty() || !io.InputQueueCharacters.empty()) return;
  io.KeysDown[typing_.front().code] = true;
  io.KeyCtrl = (typing_.front().modifiers & GLFW_MOD_CONTROL) != 0;
  io.KeyShift = (typing_.front().modifiers & GLFW_MOD_SHIFT) != 0;
  typing_.pop_front();
  frames_to_wait_ = 2;
}

void Interface::end_frame() {
  ImGui::Render();
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

ImFont* bold_font() {
  return ImGui::GetIO().Fonts->Fonts[1];
}

ImFont* title_font() {
  return ImGui::GetIO().Fonts->Fonts[2];
}

ImU32 faded(ImU32 colour, float opacity) {
  const auto alpha = static_cast<ImU32>((colour >> IM_COL32_A_SHIFT) * std::clamp(opacity, 0.0F, 1.0F));
  return (colour & ~IM_COL32_A_MASK) | alpha << IM_COL32_A_SHIFT;
}

void draw_plate(ImVec2 centre, const std::string& text, ImU32 colour, float opacity) {
  const float wrap = ImGui::GetIO().DisplaySize.x - em(3);
  const ImVec2 size = ImGui::CalcTextSize(text.c_str(), nullptr, false, wrap);
  const ImVec2 at(std::round(centre.x - size.x / 2), std::round(centre.y - size.y / 2));
  ImDrawList* canvas = ImGui::GetBackgroundDrawList();
  canvas->AddRectFilled({at.x - em(0.5F), at.y - em(0.2F)}, {at.x + size.x + em(0.5F), at.y + size.y + em(0.25F)},
                        faded(kPanel, 0.75F * opacity), em(0.4F));
  canvas->AddText(nullptr, 0, at, faded(colour, opacity), text.c_str(), nullptr, wrap);
}

void draw_bold(ImVec2 centre, const std::string& text, ImU32 colour, float pixels) {
  ImFont* font = pixels > 1.2F * bold_font()->FontSize ? ImGui::GetIO().Fonts->Fonts[3] : bold_font();
  pixels = std::min(std::round(pixels), font->FontSize);
  const ImVec2 size = font->CalcTextSizeA(pixels, FLT_MAX, 0, text.c_str());
  const ImVec2 at(std::round(centre.x - size.x / 2), std::round(centre.y - size.y / 2));
  const float drop = std::ceil(pixels / 16);
  ImDrawList* canvas = ImGui::GetBackgroundDrawList();
  canvas->AddText(font, pixels, {at.x + drop, at.y + drop}, faded(colour & IM_COL32_A_MASK, 0.7F), text.c_str());
  canvas->AddText(font, pixels, at, colour, text.c_str());
}

void draw_bar(ImVec2 corner, ImVec2 size, float share, ImU32 colour, float trailing_share, float opacity) {
  ImDrawList* canvas = ImGui::GetBackgroundDrawList();
  const ImVec2 low(std::round(corner.x), std::round(corner.y));
  const ImVec2 high(low.x + std::round(size.x), low.y + std::round(size.y));
  const float rim = std::ceil(size.y / 10);
  canvas->AddRectFilled(low, high, faded(kPanel, 0.8F * opacity), size.y / 3);
  for (const auto& [filled, ink] : {std::pair(trailing_share, faded(kInk, 0.7F)), std::pair(share, colour)}) {
    const float width = std::ceil(std::min(filled, 1.0F) * (high.x - low.x - 2 * rim));
    if (width <= 0) continue;
    canvas->AddRectFilled({low.x + rim, low.y + rim}, {low.x + rim + width, high.y - rim}, faded(ink, opacity),
                          size.y / 4);
  }
}

void wrapped_text(const std::string& text, ImU32 colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::PushTextWrapPos();
  ImGui::TextUnformatted(text.c_str());
  ImGui::PopTextWrapPos();
  ImGui::PopStyleColor();
}

void begin_panel(const char* id, float width, float from_top) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({screen.x / 2, screen.y * from_top}, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({std::min(width, screen.x), 0}, {std::min(width, screen.x), screen.y});
  ImGui::Begin(id, nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
}

bool wide_button(const char* label, bool primary) {
  if (primary) {
    ImGui::PushStyleColor(ImGuiCol_Text, faded(kPanel | IM_COL32_A_MASK, 1));
    ImGui::PushStyleColor(ImGuiCol_Button, faded(kAccent, 0.9F));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, kAccent);
    ImGui::PushStyleColor(ImGuiCol_ButtonActive, faded(kAccent, 0.75F));
  }
  const bool pressed = ImGui::Button(label, {-FLT_MIN, 0});
  if (primary) ImGui::PopStyleColor(4);
  return pressed;
}

}  // namespace wold::ui
