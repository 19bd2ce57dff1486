#include <cmath>
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <glm/geometric.hpp>

#include "assets/textures/recipes.hpp"

namespace wold::paint {
namespace {

using glm::mix;
using glm::smoothstep;

// One piece of a wall that is laid in rows.
struct Piece {
  int id;
  glm::vec2 to_edge;  // metres, to the nearer end and the nearer long side
};

Piece piece_at(glm::vec2 at, glm::ivec2 count, float (*shift_of_row)(int)) {
  const int row = static_cast<int>(at.y * count.y);
  const glm::vec2 scaled(at.x * count.x + shift_of_row(row), at.y * count.y);
  return {row * count.x + static_cast<int>(scaled.x) % count.x,
          (0.5F - glm::abs(glm::fract(scaled) - 0.5F)) * kTextureMetres / glm::vec2(count)};
}

// From the middle of the block's face, in metres.
glm::vec2 on_face(glm::vec2 at) {
  return glm::fract(at * kTextureMetres) - 0.5F;
}

float to_face_edge(glm::vec2 at) {
  const glm::vec2 out = glm::abs(on_face(at));
  return 0.5F - std::max(out.x, out.y);
}

}  // namespace

Texel brick(glm::vec2 at) {
  const Piece piece = piece_at(at, {4, 10}, [](int row) { return 0.5F * (row % 2); });
  const float grain = waves(201, at, 24, 3, 0.8F);
  const float inside = std::min(piece.to_edge.x, piece.to_edge.y) + 0.003F * waves(202, at, 20, 2);
  const glm::vec3 clay = mix(colour(0x9A4A36), colour(0xBC6E4A), random(203, piece.id)) *
                         (0.93F + 0.12F * random(204, piece.id) + 0.06F * grain);
  return {mix(colour(0xB9AE9C) * (1 + 0.06F * grain), clay, smoothstep(0.010F, 0.016F, inside)),
          0.012F * smoothstep(0.008F, 0.028F, inside) + 0.0012F * grain, 0.15F};
}

Texel masonry(glm::vec2 at) {
  const Piece piece = piece_at(at, {3, 4}, [](int row) { return 0.37F * (row * 3 % 4); });
  const float grain = waves(241, at, 14, 4, 0.75F);
  const float inside = std::min(piece.to_edge.x, piece.to_edge.y) + 0.008F * waves(242, at, 12, 3);
  const glm::vec3 rock = mix(colour(0x8C897E), colour(0xACA594), random(243, piece.id)) * (1 + 0.07F * grain);
  const float moss = smoothstep(0.2F, 0.9F, waves(244, at, 3, 4, 0.7F) + 0.5F - 7 * inside);
  return {mix(rock * mix(0.55F, 1.0F, smoothstep(0.005F, 0.025F, inside)), colour(0x566A38), 0.8F * moss),
          0.025F * smoothstep(0.0F, 0.05F, inside) + 0.003F * grain, 0.15F};
}

Texel planks(glm::vec2 at) {
  const Piece piece = piece_at(at, {1, 8}, [](int row) { return 0.125F + 0.25F * (row * 3 % 4); });
  const glm::vec2 own = at + glm::vec2(random(211, piece.id), random(212, piece.id));
  const float rings = std::sin(14 * waves(213, own, {2, 12}, 2, 0.3F));
  const float fibre = waves(214, own, {6, 96}, 2);
  const float inside = std::min(piece.to_edge.x, piece.to_edge.y);
  const float nail = 1 - smoothstep(0.008F, 0.014F, glm::length(piece.to_edge - glm::vec2(0.05F, 0.06F)));
  const glm::vec3 wood =
      mix(colour(0xA47848), colour(0xC29862), random(215, piece.id)) * (1 + 0.04F * rings + 0.06F * fibre);
  return {mix(wood * mix(0.45F, 1.0F, smoothstep(0.002F, 0.011F, inside)), colour(0x4A4440), nail),
          0.008F * smoothstep(0.0F, 0.016F, inside) + 0.0005F * fibre, 0.35F};
}

Texel glass(glm::vec2 at) {
  const float frame = 1 - smoothstep(0.028F, 0.036F, to_face_edge(at));
  const glm::vec2 face = on_face(at);
  const float diagonal = face.x + face.y;
  const float streak = std::abs(diagonal + 0.38F) < 0.045F || std::abs(diagonal + 0.26F) < 0.012F ? 0.07F : 0;
  return {mix(colour(0xC4E4EA), colour(0xE6E2D6), frame), 0.006F * frame, mix(1.0F, 0.3F, frame), 0,
          mix(0.09F + streak, 1.0F, frame)};
}

Texel lamp(glm::vec2 at, const BlockKind& kind) {
  const glm::vec3 light = glm::pow(colour(kind.light), glm::vec3(0.6F));
  const float border = kind.radius < 12 ? 0.15F : (kind.radius > 12 ? 0.04F : 0.075F);
  const glm::vec2 out = glm::abs(on_face(at));
  // An iron frame, with a diamond of leading over the pane.
  const float frame = std::max(1 - smoothstep(border - 0.01F, border, to_face_edge(at)),
                               1 - smoothstep(0.012F, 0.022F, std::abs(out.x + out.y - 0.43F)));
  const float heart = std::exp(-9 * glm::dot(out, out));
  const glm::vec3 pane = mix(light, glm::vec3(1), 0.3F * heart) * (0.97F + 0.03F * waves(221, at, 20));
  return {mix(pane, colour(0x40362E) * (1 + 0.1F * waves(222, at, 40)), frame), 0.01F * frame, 0.5F,
          (1 - frame) * (0.22F + 0.78F * heart)};
}

Texel mist(glm::vec2 at) {
  return {mix(colour(0xB4C2D4), colour(0xF2F5FA), 0.5F + 0.45F * waves(231, at, 5, 3))};
}

Texel damaged(glm::vec2 at) {
  const bool stripe = glm::fract(4 * (at.x + at.y)) < 0.5F;
  return {colour(stripe ? 0x3A3540 : 0x6A4A78)};
}

}  // namespace wold::paint
