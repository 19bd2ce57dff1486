#include "client/ui/compass.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "client/ui/hud.hpp"
#include "client/ui/transcript.hpp"

namespace wold::ui {
namespace {

constexpr float kClockEms = 5.2F;
constexpr float kDegreesAside = 80;
constexpr std::array kPoints{"N", "NE", "E", "SE", "S", "SW", "W", "NW"};

// From left to right, clear of the minimap. The middle is the needle's.
struct Strip {
  float left;
  float middle;
  float right;
};

Strip strip() {
  const float half = std::min(em(9), (screen_size().x - em(kMinimapEms + kClockEms + 1.2F)) / 2);
  const float middle = std::round(std::min(screen_size().x / 2, screen_size().x - em(kMinimapEms) - half));
  return {middle - half, middle, middle + half};
}

void draw_clock(ImVec2 low, ImVec2 high, double time_of_day) {
  ImDrawList& canvas = backdrop();
  draw_board(canvas, low, high);
  const ImVec2 centre(low.x + em(0.95F), (low.y + high.y) / 2);
  if (std::abs(time_of_day - 0.5) < 0.25) {
    canvas.AddCircleFilled(centre, em(0.27F), kAccent);
    for (int ray = 0; ray < 8; ++ray) {
      const ImVec2 way(std::cos(0.7854F * ray), std::sin(0.7854F * ray));
      canvas.AddCircleFilled({centre.x + way.x * em(0.45F), centre.y + way.y * em(0.45F)}, em(0.07F), kAccent, 6);
    }
  } else {
    canvas.AddCircleFilled(centre, em(0.42F), IM_COL32(206, 220, 244, 255));
    canvas.AddCircleFilled({centre.x + em(0.2F), centre.y - em(0.12F)}, em(0.36F), IM_COL32(63, 43, 30, 255));
  }
  // By tens of minutes, which pass slowly enough not to draw the eye.
  const int tens = static_cast<int>(time_of_day * 144) % 144;
  draw_text(canvas, {low.x + em(1.8F), centre.y}, {0, 0.5F}, fmt::format("{:02}:{}0", tens / 6, tens % 6), kInk,
            Face::kBold);
}

}  // namespace

float compass_left() {
  return strip().left - em(kClockEms);
}

void draw_compass(double yaw_degrees, double time_of_day, std::span<const Bearing> bearings) {
  const Strip at = strip();
  const float top = std::round(em(0.6F));
  const float bottom = top + std::round(em(1.7F));
  const float level = (top + bottom) / 2;
  ImDrawList& canvas = backdrop();
  draw_clock({compass_left(), top}, {at.left - em(0.35F), bottom}, time_of_day);
  draw_board(canvas, {at.left, top}, {at.right, bottom});

  const auto aside = [&](double degrees) {
    return static_cast<float>(std::remainder(degrees - yaw_degrees, 360)) / kDegreesAside;
  };
  const float reach = at.right - at.middle - em(0.6F);
  for (int degrees = 0; degrees < 360; degrees += 15) {
    const float share = aside(degrees);
    if (std::abs(share) > 1 || (degrees % 45 != 0 && reach < em(6))) continue;
    const float x = std::round(at.middle + share * reach);
    const float opacity = 4 * (1 - std::abs(share));
    if (degrees % 45 != 0) {
      canvas.AddLine({x, level - em(0.18F)}, {x, level + em(0.18F)}, faded(kBrass, opacity));
    } else {
      const ImU32 ink = degrees == 0 ? kAccent : (degrees % 90 == 0 ? kInk : kFaintInk);
      draw_text(canvas, {x, level}, {0.5F, 0.5F}, kPoints.at(degrees / 45), faded(ink, opacity), Face::kBold);
    }
  }
  canvas.AddTriangleFilled({at.middle - em(0.3F), top}, {at.middle + em(0.3F), top}, {at.middle, top + em(0.35F)},
                           kAccent);

  const Bearing* faced = nullptr;
  for (const Bearing& bearing : bearings) {
    const float share = aside(bearing.degrees);
    // One that is out of sight waits at the end towards which to turn.
    const ImVec2 mark(at.middle + std::clamp(share, -1.0F, 1.0F) * reach, bottom);
    draw_diamond(canvas, mark, em(0.42F), kPanel);
    draw_diamond(canvas, mark, em(0.3F), bearing.colour);
    if (std::abs(share) < (faced != nullptr ? std::abs(aside(faced->degrees)) : 0.15F)) faced = &bearing;
  }
  if (faced != nullptr)
    draw_shadowed(canvas, {at.middle, bottom + em(0.45F)}, {0.5F, 0}, faced->label, kInk, Face::kBold);
}

void draw_target(const Target& target) {
  const float name = measure(target.name, Face::kBold).x;
  const float remark = target.remark.empty() ? 0 : measure(target.remark).x + em(0.6F);
  const float half = std::max(name + remark, target.health ? em(9) : 0) / 2;
  const ImVec2 centre(std::max(strip().middle, half + em(1)), em(4.7F));
  backdrop().AddRectFilled({centre.x - half - em(0.6F), centre.y - em(0.75F)},
                           {centre.x + half + em(0.6F), centre.y + em(target.health ? 1.5F : 0.75F)},
                           faded(kPanel, 0.8F), em(0.4F));
  const float start = centre.x - (name + remark) / 2;
  draw_text(backdrop(), {start, centre.y}, {0, 0.5F}, target.name, target.colour, Face::kBold);
  draw_text(backdrop(), {start + name + em(0.6F), centre.y}, {0, 0.5F}, target.remark, kFaintInk);
  if (target.health) draw_bar({centre.x - half, centre.y + em(0.65F)}, {2 * half, em(0.55F)}, *target.health, kHealth);
  transcribe("target", target.name, centre);
}

}  // namespace wold::ui
