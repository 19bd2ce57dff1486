#include "client/ui/landscape.hpp"

#include <array>
#include <cmath>
#include <numbers>
#include <vector>

#include "client/ui/style.hpp"
#include "shared/noise/simplex.hpp"

namespace wold::ui {
namespace {

// Heights are shares of the screen's, from its top.
struct Ridge {
  float level;
  float swell;
  float waves;  // in a screen's height
  ImU32 crest;
  ImU32 foot;
  int trees;  // in a screen's height
  float tree_size;
};

constexpr std::array<Ridge, 5> kRidges{{
    {0.585F, 0.035F, 4.6F, IM_COL32(206, 140, 134, 255), IM_COL32(244, 180, 136, 255), 0, 0},
    {0.645F, 0.034F, 3.7F, IM_COL32(152, 116, 124, 255), IM_COL32(214, 156, 124, 255), 0, 0},
    {0.715F, 0.036F, 3.1F, IM_COL32(100, 102, 98, 255), IM_COL32(166, 136, 104, 255), 26, 0.008F},
    {0.80F, 0.04F, 2.5F, IM_COL32(56, 80, 64, 255), IM_COL32(96, 104, 70, 255), 9, 0.017F},
    {0.925F, 0.045F, 1.9F, IM_COL32(28, 50, 42, 255), IM_COL32(16, 30, 28, 255), 3, 0.036F},
}};
constexpr size_t kHouseRidge = 3;

float chance(size_t group, int index, int salt) {
  return static_cast<float>(hash_cell(static_cast<uint32_t>(group), index, salt) % 4096) / 4096;
}

float crest_at(size_t index, float x) {
  const Ridge& ridge = kRidges.at(index);
  const float along = (x - screen_size().x / 2) / screen_size().y * ridge.waves + 2.1F * static_cast<float>(index);
  const float wave = std::sin(along) + 0.42F * std::sin(2.3F * along + 1) + 0.1F * std::sin(5.1F * along);
  return screen_size().y * (ridge.level + ridge.swell * wave);
}

// An ellipse that fades from its middle to nothing.
void draw_glow(ImVec2 centre, ImVec2 radius, ImU32 colour) {
  constexpr int kSides = 32;
  ImDrawList& canvas = backdrop();
  const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
  canvas.PrimReserve(3 * kSides, 3 * kSides);
  for (int side = 0; side < kSides; ++side) {
    canvas.PrimVtx(centre, white, colour);
    for (const int corner : {side, side + 1}) {
      const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(corner) / kSides;
      canvas.PrimVtx({centre.x + radius.x * std::cos(angle), centre.y + radius.y * std::sin(angle)}, white,
                     faded(colour, 0));
    }
  }
}

void draw_sky() {
  const ImVec2 screen = screen_size();
  constexpr std::array<std::pair<float, ImU32>, 5> kBands{{{0, IM_COL32(34, 48, 86, 255)},
                                                           {0.22F, IM_COL32(80, 80, 120, 255)},
                                                           {0.4F, IM_COL32(184, 122, 128, 255)},
                                                           {0.53F, IM_COL32(248, 174, 124, 255)},
                                                           {0.66F, IM_COL32(255, 218, 150, 255)}}};
  for (size_t i = 1; i < kBands.size(); ++i) {
    const auto& [from, top] = kBands.at(i - 1);
    const auto& [to, bottom] = kBands.at(i);
    backdrop().AddRectFilledMultiColor({0, std::floor(from * screen.y)}, {screen.x, std::floor(to * screen.y)}, top,
                                       top, bottom, bottom);
  }
  const auto seconds = static_cast<float>(std::fmod(ImGui::GetTime(), 1e5));
  for (int star = 0; star < 70; ++star) {
    const float down = chance(9, star, 1);
    const float twinkle = 0.75F + 0.25F * std::sin(seconds * (1 + chance(9, star, 2)) + static_cast<float>(star));
    backdrop().AddCircleFilled({screen.x * chance(9, star, 0), screen.y * 0.3F * down},
                               screen.y * (0.001F + 0.0012F * chance(9, star, 3)), faded(kInk, (1 - down) * twinkle),
                               6);
  }
  const ImVec2 sun(screen.x * 0.2F, crest_at(0, screen.x * 0.2F) - screen.y * 0.015F);
  draw_glow(sun, {screen.y * 0.5F, screen.y * 0.26F}, IM_COL32(255, 214, 140, 170));
  backdrop().AddCircleFilled(sun, screen.y * 0.05F, IM_COL32(255, 243, 204, 255), 64);
  for (int cloud = 0; cloud < 9; ++cloud) {
    const float across = std::fmod(chance(8, cloud, 0) * 1.5F + seconds / 900, 1.5F) - 0.25F;
    draw_glow({screen.x * across, screen.y * (0.28F + 0.2F * chance(8, cloud, 1))},
              {screen.y * (0.18F + 0.2F * chance(8, cloud, 2)), screen.y * 0.013F}, IM_COL32(255, 206, 170, 130));
  }
}

void draw_tree(ImVec2 foot, float size, bool fir, ImU32 colour) {
  ImDrawList& canvas = backdrop();
  canvas.AddLine({foot.x, foot.y + size / 2}, {foot.x, foot.y - size}, colour, size * 0.22F);
  for (int part = 0; part < 3; ++part) {
    const auto step = static_cast<float>(part);
    if (fir) {
      const float base = foot.y - size * (0.3F + 0.7F * step);
      const float half = size * (0.85F - 0.2F * step);
      canvas.AddTriangleFilled({foot.x - half, base}, {foot.x, base - size * 1.4F}, {foot.x + half, base}, colour);
    } else {
      canvas.AddCircleFilled({foot.x + size * 0.5F * (step - 1), foot.y - size * (part == 1 ? 1.7F : 1.15F)},
                             size * 0.66F, colour);
    }
  }
}

void draw_house(ImVec2 foot, float size, ImU32 colour) {
  ImDrawList& canvas = backdrop();
  const auto at = [&](float x, float y) { return ImVec2(foot.x + size * x, foot.y - size * y); };
  for (int puff = 0; puff < 7; ++puff) {
    const auto age = static_cast<float>(std::fmod(ImGui::GetTime() / 14 + puff / 7.0, 1.0));
    const float radius = size * (0.2F + 0.55F * age);
    draw_glow(at(0.55F + 1.5F * age * age, 1.9F + 2.2F * age), {radius, radius}, faded(kInk, 0.4F * (1 - age)));
  }
  canvas.AddRectFilled(at(0.42F, 1.85F), at(0.68F, 1), colour);
  canvas.AddRectFilled(at(-1, 0.9F), at(1, -0.6F), mixed(colour, IM_COL32(120, 62, 48, 255), 0.6F));
  canvas.AddQuadFilled(at(-1.25F, 0.8F), at(-0.75F, 1.55F), at(0.75F, 1.55F), at(1.25F, 0.8F),
                       mixed(colour, kPen, 0.7F));
  for (const float x : {-0.55F, 0.55F}) {
    draw_glow(at(x, 0.42F), {size * 0.9F, size * 0.9F}, IM_COL32(255, 176, 70, 120));
    canvas.AddRectFilled(at(x - 0.17F, 0.6F), at(x + 0.17F, 0.26F), IM_COL32(255, 220, 130, 255));
  }
  canvas.AddRectFilled(at(-0.15F, 0.6F), at(0.15F, -0.6F), kPen);
}

void draw_ridge(size_t index) {
  constexpr int kStrips = 96;
  const Ridge& ridge = kRidges.at(index);
  const ImVec2 screen = screen_size();
  const float house = screen.x * 0.82F;
  if (index == kHouseRidge)
    draw_house({house, crest_at(index, house) - screen.y * 0.004F}, screen.y * 0.042F, ridge.crest);
  for (int tree = 0; static_cast<float>(tree) < static_cast<float>(ridge.trees) * screen.x / screen.y; ++tree) {
    const float x = screen.x * chance(index, tree, 0);
    if (index >= kHouseRidge && std::abs(x - house) < screen.y * 0.09F) continue;
    draw_tree({x, crest_at(index, x)}, screen.y * ridge.tree_size * (0.7F + 0.6F * chance(index, tree, 1)),
              chance(index, tree, 2) < 0.5F, ridge.crest);
  }

  // Each ridge reaches down only to where the next is sure to hide it.
  const bool last = index + 1 == kRidges.size();
  const float foot = screen.y * (last ? 1 : kRidges.at(index + 1).level + 1.6F * kRidges.at(index + 1).swell);
  ImDrawList& canvas = backdrop();
  const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
  std::vector<ImVec2> crest;
  for (int strip = 0; strip <= kStrips; ++strip) {
    const float x = screen.x * static_cast<float>(strip) / kStrips;
    crest.emplace_back(x, crest_at(index, x));
  }
  canvas.PrimReserve(6 * kStrips, 6 * kStrips);
  for (int strip = 0; strip < kStrips; ++strip) {
    for (const auto& [side, low] : {std::pair(0, false), {1, false}, {1, true}, {0, false}, {1, true}, {0, true}}) {
      const ImVec2 top = crest[strip + side];
      canvas.PrimVtx({top.x, low ? foot : top.y}, white, low ? ridge.foot : ridge.crest);
    }
  }
  canvas.AddPolyline(crest.data(), static_cast<int>(crest.size()), ridge.crest, 0, 1.5F);
}

}  // namespace

void draw_landscape() {
  draw_sky();
  for (size_t index = 0; index < kRidges.size(); ++index) draw_ridge(index);
}

}  // namespace wold::ui
