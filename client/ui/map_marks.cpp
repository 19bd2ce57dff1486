#include "client/ui/map_marks.hpp"

#include <fmt/core.h>

#include <glm/trigonometric.hpp>

#include "client/effects/borders.hpp"
#include "client/ui/colours_panel.hpp"
#include "client/ui/style.hpp"

namespace wold::ui {
namespace {

constexpr ImU32 kOutline = IM_COL32(34, 22, 14, 255);
constexpr ImU32 kClosed = IM_COL32(232, 78, 60, 255);

// A convex shape in units of an em, with a dark rim.
void draw_badge(ImDrawList& canvas, glm::dvec2 at, std::initializer_list<glm::dvec2> shape, ImU32 colour) {
  std::vector<ImVec2> points;
  for (const glm::dvec2 corner : shape) points.push_back(point(at + corner * double{em(1)}));
  canvas.AddPolyline(points.data(), points.size(), kOutline, ImDrawFlags_Closed, em(0.2F));
  canvas.AddConvexPolyFilled(points.data(), points.size(), colour);
}

void draw_landmark(ImDrawList& canvas, glm::dvec2 at, const Landmark& mark) {
  if (mark.kind == Landmark::Kind::kHome) {
    draw_badge(canvas, at, {{0, -0.48}, {0.38, -0.1}, {0.38, 0.34}, {-0.38, 0.34}, {-0.38, -0.1}}, mark.colour);
    canvas.AddRectFilled(point(at + glm::dvec2(em(-0.1F), 0)), point(at + glm::dvec2(em(0.1F), em(0.36F))), kOutline);
  } else if (mark.kind == Landmark::Kind::kWaypoint) {
    draw_badge(canvas, at, {{0, -0.38}, {0.28, 0}, {0, 0.38}, {-0.28, 0}}, mark.colour);
  } else {
    const bool is_friend = mark.kind == Landmark::Kind::kFriend;
    canvas.AddCircleFilled(point(at), em(0.42F), kOutline);
    canvas.AddCircleFilled(point(at), em(0.33F), is_friend ? kInk : mark.colour);
    canvas.AddCircleFilled(point(at), em(is_friend ? 0.25F : 0.16F), is_friend ? mark.colour : kOutline);
  }
}

void draw_claims(ImDrawList& canvas, const MapFrame& frame, const ClaimMap& claims) {
  const auto corner = [&](glm::ivec2 place) { return point(glm::round(frame.pixel_of(place))); };
  for (const auto& [stack, claim] : claims.all()) {
    const glm::ivec2 low = from_above(stack.origin());
    if (!frame.shows_some_of(low, kChunkSize)) continue;
    canvas.AddRectFilled(corner(low), corner(low + kChunkSize), faded(claim.may_build ? kAccent : kClosed, 0.2F));
  }
  const double range = glm::distance(frame.low, frame.high) / 2 / frame.pixels_per_block;
  for (const auto& [start, along_x, may_build] : borders_near(claims, frame.centre, range)) {
    const glm::ivec2 end = start + (along_x ? glm::ivec2(kChunkSize, 0) : glm::ivec2(0, kChunkSize));
    canvas.AddLine(corner(start), corner(end), may_build ? kAccent : kClosed, em(0.11F));
  }
}

}  // namespace

std::vector<Landmark> landmarks_of(const Client& client) {
  using Kind = Landmark::Kind;
  std::vector<Landmark> marks{{Kind::kSpawn, "Spawn", client.rules().spawn, kFaintInk}};
  for (const auto& [title, position, giver] : client.profile().waypoints)
    marks.push_back({Kind::kWaypoint, title, position, kInk});
  if (const auto& home = client.profile().home) marks.push_back({Kind::kHome, "Home", *home, kAccent});
  for (const auto& [name, colours, position] : client.whereabouts().friends) {
    marks.push_back({Kind::kFriend, name, position, colour_of(colours.tunic_dye())});
  }
  return marks;
}

std::string distance_text(double blocks) {
  return blocks < 1000 ? fmt::format("{:.0f} m", blocks) : fmt::format("{:.1f} km", blocks / 1000);
}

glm::dvec2 pixel_of(const Landmark& landmark, const MapFrame& frame) {
  const glm::dvec2 middle = (frame.low + frame.high) / 2.0;
  const glm::dvec2 away = frame.pixel_of(from_above(landmark.position) + 0.5) - middle;
  const glm::dvec2 shares = glm::abs(away) / (frame.high - middle - double{em(0.55F)});
  return middle + away / std::max({shares.x, shares.y, 1.0});
}

void draw_marks(ImDrawList& canvas, const MapFrame& frame, const Client& client, double yaw_degrees, bool with_names) {
  draw_claims(canvas, frame, client.claims());
  const std::vector<Landmark> marks = landmarks_of(client);
  for (const Landmark& mark : marks) draw_landmark(canvas, pixel_of(mark, frame), mark);

  const glm::dvec2 ahead(std::sin(glm::radians(yaw_degrees)), -std::cos(glm::radians(yaw_degrees)));
  const glm::dvec2 right(-ahead.y, ahead.x);
  draw_badge(canvas, frame.pixel_of(from_above(client.smooth_feet())),
             {0.55 * ahead, 0.28 * right - 0.32 * ahead, -0.28 * right - 0.32 * ahead}, IM_COL32_WHITE);

  // A name that would run into a more important one is left out.
  std::vector<std::pair<glm::dvec2, double>> taken;
  for (auto mark = marks.rbegin(); with_names && mark != marks.rend(); ++mark) {
    const double half = measure(mark->name).x / 2 + em(0.7F);
    glm::dvec2 at = pixel_of(*mark, frame);
    at = {std::max(std::min(at.x, frame.high.x - half), frame.low.x + half),
          at.y + em(at.y > frame.high.y - em(2) ? -1.4F : 1.4F)};
    const auto collides = [&](const auto& other) {
      return std::abs(other.first.y - at.y) < em(1.5F) && std::abs(other.first.x - at.x) < half + other.second;
    };
    if (std::ranges::any_of(taken, collides)) continue;
    taken.emplace_back(at, half);
    draw_plate(point(at), mark->name, kInk, 1, canvas);
  }
}

}  // namespace wold::ui
