#include "client/ui/world_map.hpp"

#include <fmt/core.h>

#include "client/ui/transcript.hpp"
#include "client/ui/widgets.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {
namespace {

constexpr double kFurthestZoom = -6;
constexpr double kNearestZoom = 2;

glm::dvec2 pair_of(ImVec2 pixel) {
  return {pixel.x, pixel.y};
}

}  // namespace

void WorldMap::open() {
  centre_ = from_above(client_.smooth_feet());
  chosen_.reset();
}

bool WorldMap::draw(double yaw_degrees) {
  const Sheet sheet("Map", screen_size().x / em(1), screen_size().y / em(1));
  const float row = ImGui::GetFrameHeightWithSpacing();
  const ImVec2 size(room(), std::max(ImGui::GetContentRegionAvail().y - 2 * row, row));
  const glm::dvec2 low = pair_of(ImGui::GetCursorScreenPos());
  const auto frame_now = [&] { return MapFrame{low, low + pair_of(size), centre_, std::exp2(zoom_) * em(1) / 16}; };
  ImGui::InvisibleButton("map", size);
  transcribe_item("map", "Land");
  steer(frame_now());

  const MapFrame frame = frame_now();
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.PushClipRect(point(frame.low), point(frame.high), true);
  land_.draw(canvas, frame);
  draw_marks(canvas, frame, client_, yaw_degrees, true);
  if (chosen_) canvas.AddCircle(point(pixel_of(*chosen_, frame)), em(0.7F), IM_COL32_WHITE, 0, em(0.14F));
  draw_legend(canvas, frame);
  canvas.PopClipRect();
  canvas.AddRect(point(frame.low), point(frame.high), kPen, 0, 0, em(0.1F));

  draw_choice();
  const float width = std::min(share_of_line(4), em(8));
  if (button("Nearer", Tone::kPlain, width)) zoom_ = std::min(zoom_ + 1, kNearestZoom);
  ImGui::SameLine();
  if (button("Further", Tone::kPlain, width)) zoom_ = std::max(zoom_ - 1, kFurthestZoom);
  ImGui::SameLine();
  if (button("Find me", Tone::kPlain, width)) open();
  ImGui::SameLine();
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room() - width);
  return button("Close", Tone::kPrimary, width);
}

void WorldMap::steer(const MapFrame& frame) {
  const ImGuiIO& input = ImGui::GetIO();
  const glm::dvec2 pointer = pair_of(input.MousePos);
  if (ImGui::IsItemActivated()) {
    dragged_pixels_ = 0;
  } else if (ImGui::IsItemActive()) {
    centre_ -= pair_of(input.MouseDelta) / frame.pixels_per_block;
    dragged_pixels_ += glm::length(pair_of(input.MouseDelta));
  }
  if (ImGui::IsItemDeactivated() && dragged_pixels_ < em(0.3F)) choose(frame, pointer);
  if (ImGui::IsItemHovered() && input.MouseWheel != 0) {
    // The place under the pointer stays there.
    const double before = std::exchange(zoom_, std::clamp(zoom_ + input.MouseWheel / 2, kFurthestZoom, kNearestZoom));
    centre_ = glm::mix(frame.place_at(pointer), centre_, std::exp2(before - zoom_));
  }
  centre_ = glm::clamp(centre_, -1.0 * kWorldRadius, 1.0 * kWorldRadius);
}

void WorldMap::choose(const MapFrame& frame, glm::dvec2 pixel) {
  const glm::ivec2 column = glm::floor(frame.place_at(pixel));
  chosen_ = {Landmark::Kind::kWaypoint, "", {column.x, ground_at(column), column.y}};
  double nearest = em(0.8F);
  for (const Landmark& mark : landmarks_of(client_)) {
    const double away = glm::distance(pixel_of(mark, frame), pixel);
    if (away <= nearest) chosen_ = mark;
    nearest = std::min(nearest, away);
  }
  title_.clear();
  just_chosen_ = true;
}

int WorldMap::ground_at(glm::ivec2 column) const {
  for (int level = 0; level <= kTopTileLevel; ++level) {
    const TileKey key = TileKey::containing(level, column);
    const glm::ivec2 sample = (column - key.origin()) / key.spacing();
    if (const auto tile = client_.tiles().find(key))
      return std::max(static_cast<int>(tile->at(sample.x, sample.y).height), 0);
  }
  return 0;
}

void WorldMap::draw_legend(ImDrawList& canvas, const MapFrame& frame) const {
  // The longest round distance that is short enough.
  const double room_blocks = em(7) / frame.pixels_per_block;
  const double power = std::pow(10, std::floor(std::log10(room_blocks)));
  const double blocks = power * (room_blocks >= 5 * power ? 5 : (room_blocks >= 2 * power ? 2 : 1));
  const glm::dvec2 left(frame.low.x + em(1), frame.high.y - em(0.9F));
  const glm::dvec2 right = left + glm::dvec2(blocks * frame.pixels_per_block, em(0.2F));
  canvas.AddRectFilled(point(left - 1.0), point(right + 1.0), kPen);
  canvas.AddRectFilled(point(left), point(right), kInk);
  draw_shadowed(canvas, point(left - glm::dvec2(0, em(0.2F))), {0, 1}, distance_text(blocks), kInk, Face::kBold);

  if (!ImGui::IsItemHovered() || ImGui::IsItemActive()) return;
  const glm::ivec2 column = glm::floor(frame.place_at(pair_of(ImGui::GetIO().MousePos)));
  const msg::Claim* claim = client_.claims().at({column.x, 0, column.y});
  if (claim != nullptr) tooltip(claim->label(), "Claimed by " + claim->owner);
}

void WorldMap::draw_choice() {
  ImGui::AlignTextToFramePadding();
  if (!chosen_)
    return wrapped_text(
        shortened("Drag to move, wheel to zoom. Click to set a waypoint, or on one to share it.", room()), kFaintPen);
  const Landmark mark = *chosen_;
  const double away = glm::distance(from_above(mark.position), from_above(client_.smooth_feet()));
  const std::string name = mark.name.empty() ? fmt::format("{} {}", mark.position.x, mark.position.z) : mark.name;
  wrapped_text(shortened(fmt::format("{}, {} away", name, distance_text(away)), room() / 2));
  if (!mark.name.empty()) return draw_sharing(mark);

  ImGui::SameLine();
  const float width = std::min(room() - button_width("Set waypoint") - em(1), em(14));
  const bool entered = text_field("title", title_,
                                  {.hint = "Its name",
                                   .most_characters = msg::kMaxTitleCharacters,
                                   .takes_focus = std::exchange(just_chosen_, false),
                                   .width = width});
  ImGui::SameLine();
  const bool named = !trim(title_).empty();
  if ((button("Set waypoint", named ? Tone::kPrimary : Tone::kDisabled) || entered) && named) {
    client_.say(fmt::format("/waypointat {} {} {} {}", mark.position.x, mark.position.y, mark.position.z, title_));
    chosen_.reset();
  }
}

void WorldMap::draw_sharing(const Landmark& mark) {
  const auto offer = [this](const std::string& label, const std::string& command, Tone tone = Tone::kPlain) {
    ImGui::SameLine();
    if (room() < button_width(label)) return ImGui::NewLine();
    if (!button(label, tone)) return;
    client_.say(command);
    chosen_.reset();
  };
  using enum Landmark::Kind;
  if (mark.kind == kFriend) offer("Ask to visit", "/visit " + mark.name);
  if (mark.kind == kWaypoint) offer("Forget", "/forget " + mark.name, Tone::kDanger);
  if (mark.kind != kWaypoint && mark.kind != kHome) return;
  for (const std::string& name : client_.profile().friends) {
    if (ImGui::GetItemRectMax().x + button_width("Show " + name) + em(1) > ImGui::GetCursorScreenPos().x + room())
      break;
    offer("Show " + name, fmt::format("/share {} {}", name, mark.kind == kHome ? "home" : mark.name));
  }
}

}  // namespace wold::ui
