#include "client/ui/theme.hpp"

#include <array>
#include <cmath>

#include "client/ui/style.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"

namespace wold::ui {
namespace {

// All that the font has, as far as this ImGui's 16-bit letters go.
constexpr std::array<ImWchar, 5> kAllLetters{0x20, 0xD7FF, 0xFB00, 0xFFFD, 0};
// Latin, Greek, Cyrillic and punctuation.
constexpr std::array<ImWchar, 7> kEuropeanLetters{0x20, 0x17F, 0x384, 0x45F, 0x2010, 0x2026, 0};
constexpr std::array<ImWchar, 5> kTitleLetters{' ', ' ', 'W', 'o', 0};

void add_font(const char* name, float pixels, const ImWchar* letters) {
  const std::filesystem::path file = resource_folder() / "fonts" / name;
  if (!exists(file)) throw Error("The font {} is missing. Install fonts-dejavu-core.", file.string());
  ImFontConfig config;
  config.OversampleH = 1;
  config.PixelSnapH = true;
  ImGui::GetIO().Fonts->AddFontFromFileTTF(file.c_str(), std::round(pixels), &config, letters);
}

void set_colours(ImGuiStyle& style) {
  const auto set = [&](std::initializer_list<ImGuiCol> parts, ImU32 colour) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImColor(colour);
  };
  set({ImGuiCol_Text}, kPen);
  set({ImGuiCol_TextDisabled}, faded(kFaintPen, 0.7F));
  set({ImGuiCol_WindowBg, ImGuiCol_PopupBg}, kPaper);
  set({ImGuiCol_Border, ImGuiCol_Separator}, faded(kFaintPen, 0.45F));
  set({ImGuiCol_FrameBg, ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive}, IM_COL32(253, 247, 230, 255));
  set({ImGuiCol_Button, ImGuiCol_Header}, faded(kBrass, 0.25F));
  set({ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered, ImGuiCol_TextSelectedBg}, faded(kBrass, 0.45F));
  set({ImGuiCol_ButtonActive, ImGuiCol_HeaderActive, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive,
       ImGuiCol_ScrollbarGrab},
      faded(kBrass, 0.7F));
  set({ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive}, kBrass);
  set({ImGuiCol_ScrollbarBg, ImGuiCol_NavHighlight}, 0);
  set({ImGuiCol_CheckMark}, kMoss);
}

}  // namespace

void load_theme(float scale) {
  ImFontAtlas& fonts = *ImGui::GetIO().Fonts;
  fonts.Clear();
  fonts.Flags |= ImFontAtlasFlags_NoPowerOfTwoHeight;
  add_font("DejaVuSans.ttf", 17 * scale, kAllLetters.data());
  add_font("DejaVuSans-Bold.ttf", 15 * scale, kEuropeanLetters.data());
  add_font("DejaVuSerif-Bold.ttf", 19 * scale, kEuropeanLetters.data());
  add_font("DejaVuSerif-Bold.ttf", 32 * scale, kEuropeanLetters.data());
  add_font("DejaVuSerif-Bold.ttf", 128 * scale, kTitleLetters.data());

  ImGuiStyle style;
  style.WindowRounding = 12;
  style.FrameRounding = style.GrabRounding = style.PopupRounding = 6;
  style.WindowBorderSize = 0;
  style.FrameBorderSize = 1;
  style.WindowPadding = {26, 22};
  style.FramePadding = {10, 7};
  style.ItemSpacing = {8, 8};
  style.ScrollbarSize = 12;
  style.ScaleAllSizes(scale);
  set_colours(style);
  ImGui::GetStyle() = style;
}

}  // namespace wold::ui
