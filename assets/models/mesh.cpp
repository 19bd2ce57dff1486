#include "assets/models/mesh.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/gtx/intersect.hpp>
#include <glm/trigonometric.hpp>
#include <numbers>

#include "shared/base/error.hpp"

namespace wold::sculpt {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;

// In turns from the top; `corner` may lie between two.
float turns_round(const Section& section, float corner) {
  return (corner - (section.flat_top ? 0.5F : 0.0F)) / section.sides;
}

// 0 at the top and 1 at the bottom, alike on both sides.
float way_down(const Section& section, float corner) {
  return 2 * std::abs(std::remainder(turns_round(section, corner), 1.0F));
}

std::vector<Corner> ring_corners(const Section& section, const Ring& ring, glm::vec3 along, glm::vec3 side) {
  const glm::vec3 top = glm::cross(along, side);
  std::vector<Corner> corners;
  for (int i = 0; i < section.sides; ++i) {
    const float angle = 2 * kPi * turns_round(section, i);
    const glm::vec3 out = top * (ring.radii.y * std::cos(angle)) - side * (ring.radii.x * std::sin(angle));
    const bool tuft = static_cast<int>(way_down(section, i) * section.sides / 2 + 0.25F) % 2 == 0;
    corners.push_back({ring.at + out + along * (tuft ? ring.fringe : 0.0F), ring.skin});
  }
  return corners;
}

}  // namespace

glm::vec3 Face::centre() const {
  glm::vec3 sum(0);
  for (const Corner& corner : corners) sum += corner.at;
  return sum / static_cast<float>(corners.size());
}

glm::vec3 Face::normal() const {
  return glm::normalize(glm::cross(corners[2].at - corners[0].at, corners.back().at - corners[1].at));
}

void Mesh::add_face(const std::vector<Corner>& corners, Paint paint) {
  Face face{{}, paint};
  for (size_t i = 0; i < corners.size(); ++i) {
    if (corners[i].at != corners[(i + 1) % corners.size()].at) face.corners.push_back(corners[i]);
  }
  if (face.corners.size() >= 3) faces.push_back(std::move(face));
}

void Mesh::loft(const Section& section, const std::vector<Ring>& rings) {
  glm::vec3 side = section.across;
  std::vector<Corner> previous;
  std::vector<Paint> coat = rings.front().coat;
  if (coat.empty()) throw Error("The first ring of a loft needs a coat.");
  const auto join = [&](const std::vector<Corner>& next) {
    for (int i = 0; i < section.sides; ++i) {
      const int j = (i + 1) % section.sides;
      const auto band = static_cast<size_t>(way_down(section, i + 0.5F) * coat.size() * 0.999F);
      add_face({previous[i], previous[j], next[j], next[i]}, coat[band]);
    }
    previous = next;
  };
  const auto hub = [&](const Ring& ring) { return std::vector<Corner>(section.sides, {ring.at, ring.skin}); };

  previous = hub(rings.front());
  for (size_t i = 0; i < rings.size(); ++i) {
    glm::vec3 along = section.axis;
    if (along == glm::vec3(0)) {
      if (i > 0) along += glm::normalize(rings[i].at - rings[i - 1].at);
      if (i + 1 < rings.size()) along += glm::normalize(rings[i + 1].at - rings[i].at);
    }
    along = glm::normalize(along);
    // Carrying the side over from ring to ring keeps a curved tube from twisting.
    side = glm::normalize(side - along * glm::dot(side, along));
    join(ring_corners(section, rings[i], along, side));
    if (!rings[i].coat.empty()) coat = rings[i].coat;
  }
  join(hub(rings.back()));
}

void Mesh::ball(glm::vec3 centre, glm::vec3 radii, Skin skin, Paint paint, int sides) {
  const int bands = std::max(sides / 2, 2);
  std::vector<Ring> rings;
  for (int i = 0; i <= bands; ++i) {
    const float girth = i % bands == 0 ? 0 : std::sin(kPi * i / bands);
    rings.push_back(
        {centre - glm::vec3(0, 0, radii.z * std::cos(kPi * i / bands)), glm::vec2(radii) * girth, skin, {paint}});
  }
  loft({.sides = sides}, rings);
}

void Mesh::spike(glm::vec3 base, glm::vec3 tip, glm::vec2 radii, Skin skin, Paint paint) {
  loft({.sides = 4}, {{base, radii, skin, {paint}}, {tip, {0, 0}, skin}});
  // The base is buried, so its cap would never be seen.
  faces.erase(faces.end() - 8, faces.end() - 4);
}

void Mesh::ear(const std::array<glm::vec3, 3>& path, glm::vec2 radii, int head, int bone, Paint rim, Paint lining) {
  loft({.sides = 6, .flat_top = true}, {{path[0], radii * glm::vec2(0.75, 1), head, {rim, rim, rim, lining}},
                                        {path[1], radii, bone},
                                        {path[2], {0, 0}, bone}});
}

Corner Mesh::surface(glm::vec3 near, glm::vec3 facing) const {
  constexpr float kSearchMetres = 0.15F;
  const glm::vec3 from = near + facing * kSearchMetres;
  float nearest = 2 * kSearchMetres;
  const Face* hit = nullptr;
  for (const Face& face : faces) {
    for (size_t i = 2; i < face.corners.size(); ++i) {
      glm::vec2 within;
      float distance = 0;
      if (glm::intersectRayTriangle(from, -facing, face.corners[0].at, face.corners[i - 1].at, face.corners[i].at,
                                    within, distance) &&
          distance > 0 && distance < nearest) {
        nearest = distance;
        hit = &face;
      }
    }
  }
  if (hit == nullptr) throw Error("A spot finds no surface near {:.3f}, {:.3f}, {:.3f}.", near.x, near.y, near.z);
  const glm::vec3 at = from - facing * nearest;
  return {at, std::ranges::min(hit->corners, {}, [&](const Corner& c) { return glm::distance(c.at, at); }).skin};
}

void Mesh::spot(const Spot& spot) {
  constexpr float kClearance = 0.003F;
  const glm::vec3 facing = glm::normalize(spot.facing);
  const glm::vec3 right = glm::normalize(glm::cross({0, 1, 0}, facing));
  const glm::vec3 up = glm::cross(facing, right);
  const auto laid = [&](glm::vec2 offset, float height) {
    const Corner under = surface(spot.near + right * offset.x + up * offset.y, facing);
    return Corner{under.at + facing * height, spot.skin.value_or(under.skin)};
  };
  const float cos_tilt = std::cos(glm::radians(spot.tilt_degrees));
  const float sin_tilt = std::sin(glm::radians(spot.tilt_degrees));
  const Corner middle = laid({0, 0}, kClearance + spot.bulge);
  std::vector<Corner> rim;
  for (int i = 0; i < spot.sides; ++i) {
    const glm::vec2 unit(std::cos(2 * kPi * i / spot.sides), std::sin(2 * kPi * i / spot.sides));
    const glm::vec2 on_oval = spot.radii * unit + glm::vec2(0, spot.bow * unit.x * unit.x);
    rim.push_back(laid(glm::mat2(cos_tilt, sin_tilt, -sin_tilt, cos_tilt) * on_oval, kClearance));
  }
  const Paint even{spot.paint.srgb, spot.paint.finish, 0};
  for (int i = 0; i < spot.sides; ++i) add_face({middle, rim[i], rim[(i + 1) % spot.sides]}, even);
}

void Mesh::retouch(const std::function<void()>& sculpt, const std::function<void(Face&)>& change) {
  const size_t first = faces.size();
  sculpt();
  std::for_each(faces.begin() + first, faces.end(), change);
}

void Mesh::both_sides(const Skeleton& skeleton, const std::function<void()>& sculpt_left) {
  std::vector<Face> right;
  retouch(sculpt_left, [&](const Face& face) { right.push_back(face); });
  for (Face& face : right) {
    // Keeping the first corner keeps the diagonal on which a quad folds.
    std::reverse(face.corners.begin() + 1, face.corners.end());
    for (auto& [at, skin] : face.corners) {
      at = mirrored(at);
      skin = {skeleton[skin.bone].twin, skeleton[skin.other].twin, skin.share};
    }
    faces.push_back(std::move(face));
  }
}

}  // namespace wold::sculpt
