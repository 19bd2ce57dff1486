#include "client/ui/style.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cmath>

#include "client/ui/transcript.hpp"

namespace wold::ui {

ImFont* font(Face face) {
  return ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)];
}

ImFont* font_for(const std::string& text, Face face) {
  if (face == Face::kText) return font(face);
  for (const char* at = text.c_str(); *at != 0;) {
    unsigned letter = 0;
    at += ImTextCharFromUtf8(&letter, at, text.data() + text.size());
    if (letter >= ' ' && font(face)->FindGlyphNoFallback(letter) == nullptr) return font(Face::kText);
  }
  return font(face);
}

ImU32 faded(ImU32 colour, float opacity) {
  const auto alpha = static_cast<ImU32>((colour >> IM_COL32_A_SHIFT) * std::clamp(opacity, 0.0F, 1.0F));
  return (colour & ~IM_COL32_A_MASK) | alpha << IM_COL32_A_SHIFT;
}

ImU32 mixed(ImU32 from, ImU32 to, float share) {
  return ImColor(ImLerp(ImColor(from).Value, ImColor(to).Value, std::clamp(share, 0.0F, 1.0F)));
}

void fill_gradient(ImDrawList& canvas, ImVec2 low, ImVec2 high, ImU32 top, ImU32 bottom, float rounding) {
  const int first = canvas.VtxBuffer.Size;
  canvas.AddRectFilled(low, high, top, rounding);
  ImGui::ShadeVertsLinearColorGradientKeepAlpha(&canvas, first, canvas.VtxBuffer.Size, low, {low.x, high.y + 1}, top,
                                                bottom);
}

void draw_board(ImDrawList& canvas, ImVec2 low, ImVec2 high, float opacity) {
  low = ImFloor(low);
  high = ImFloor(high);
  fill_gradient(canvas, low, high, faded(IM_COL32(78, 53, 36, 255), opacity), kPanel, em(0.5F));
  canvas.AddRect(low, high, faded(kBrass, 0.9F * opacity), em(0.5F), 0, std::max(1.0F, std::floor(em(0.09F))));
}

void draw_diamond(ImDrawList& canvas, ImVec2 centre, float radius, ImU32 colour) {
  canvas.AddNgonFilled(centre, radius, colour, 4);
}

ImVec2 measure(const std::string& text, Face face, float wrap) {
  const ImFont* chosen = font_for(text, face);
  const ImVec2 size = chosen->CalcTextSizeA(chosen->FontSize, FLT_MAX, wrap, text.c_str());
  return {std::ceil(size.x), size.y};
}

std::string shortened(std::string text, float width, Face face) {
  if (measure(text, face).x <= width) return text;
  const ImFont* chosen = font_for(text, face);
  const char* cut = nullptr;
  chosen->CalcTextSizeA(chosen->FontSize, std::max(width - measure("…", face).x, 1.0F), 0, text.c_str(), nullptr, &cut);
  text.resize(cut - text.c_str());
  return text + "…";
}

void draw_text(ImDrawList& canvas, ImVec2 at, ImVec2 anchor, const std::string& text, ImU32 colour, Face face,
               float wrap) {
  const ImFont* chosen = font_for(text, face);
  const ImVec2 size = measure(text, face, wrap);
  const ImVec2 corner(std::round(at.x - size.x * anchor.x), std::round(at.y - size.y * anchor.y));
  canvas.AddText(chosen, chosen->FontSize, corner, colour, text.c_str(), nullptr, wrap);
}

void draw_shadowed(ImDrawList& canvas, ImVec2 at, ImVec2 anchor, const std::string& text, ImU32 colour, Face face) {
  const float drop = std::round(std::max(1.0F, font(face)->FontSize / 36));
  draw_text(canvas, {at.x + drop, at.y + drop}, anchor, text, faded(colour & IM_COL32_A_MASK, 0.6F), face);
  draw_text(canvas, at, anchor, text, colour, face);
}

void draw_plate(ImVec2 centre, const std::string& text, ImU32 colour, float opacity, ImDrawList& canvas) {
  const float wrap = std::min(screen_size().x - em(3), em(44));
  const ImVec2 size = measure(text, Face::kText, wrap);
  const ImVec2 at(std::round(centre.x - size.x / 2), std::round(centre.y - size.y / 2));
  canvas.AddRectFilled({at.x - em(0.5F), at.y - em(0.2F)}, {at.x + size.x + em(0.5F), at.y + size.y + em(0.25F)},
                       faded(kPanel, 0.85F * opacity), em(0.4F));
  draw_text(canvas, at, {0, 0}, text, faded(colour, opacity), Face::kText, wrap);
  transcribe("text", text, centre);
}

void draw_bold(ImVec2 centre, const std::string& text, ImU32 colour, float pixels) {
  const ImFont* chosen = font_for(text, pixels > 1.2F * font(Face::kBold)->FontSize ? Face::kBanner : Face::kBold);
  pixels = std::min(std::round(pixels), chosen->FontSize);
  const ImVec2 size = chosen->CalcTextSizeA(pixels, FLT_MAX, 0, text.c_str());
  const ImVec2 at(std::round(centre.x - size.x / 2), std::round(centre.y - size.y / 2));
  const float drop = std::ceil(pixels / 16);
  backdrop().AddText(chosen, pixels, {at.x + drop, at.y + drop}, faded(colour & IM_COL32_A_MASK, 0.7F), text.c_str());
  backdrop().AddText(chosen, pixels, at, colour, text.c_str());
}

void draw_bar(ImVec2 corner, ImVec2 size, float share, ImU32 colour, float trailing_share, float opacity) {
  const ImVec2 low(std::round(corner.x), std::round(corner.y));
  const ImVec2 high(low.x + std::round(size.x), low.y + std::round(size.y));
  const float rim = std::ceil(size.y / 10);
  backdrop().AddRectFilled(low, high, faded(kPanel, 0.9F * opacity), size.y / 2.5F);
  const auto fill = [&](float filled, ImU32 ink) {
    const float width = std::ceil(std::min(filled, 1.0F) * (high.x - low.x - 2 * rim));
    if (width <= 0) return;
    fill_gradient(backdrop(), {low.x + rim, low.y + rim}, {low.x + rim + width, high.y - rim},
                  faded(mixed(ink, kInk, 0.15F), opacity), mixed(ink, kPanel, 0.22F), size.y / 3);
  };
  if (trailing_share > share) fill(trailing_share, faded(kInk, 0.7F));
  fill(share, colour);
}

}  // namespace wold::ui
