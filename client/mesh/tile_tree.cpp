#include "client/mesh/tile_tree.hpp"

#include <algorithm>
#include <queue>

namespace wold {
namespace {

constexpr float kHeightErrorPixels = 3;
constexpr float kSamplePixels = 5.5F;
// So that pacing to and fro does not split and join a tile again and again.
constexpr float kStickiness = 1.15F;
// Tiles less coarse than this wait for those that are more, which may yet take all the room. That spares fetching them.
constexpr float kUrgent = 1.7F;
constexpr double kMorphSeconds = 0.4;
// The rest is room for those that are morphing away.
constexpr size_t kMostWanted = TileTree::kMostTiles - 32;
// New tiles cost the frame some work.
constexpr double kSplitsPerSecond = 40;

// Over 1 where a tile is too coarse.
float coarseness(const TileShape& shape, const TileTree::Viewer& viewer) {
  const TileKey key = shape.key();
  const double aside = key.distance_from({viewer.position.x, viewer.position.z});
  if (key.level == 0 || aside >= std::min<double>(viewer.horizon_blocks, kFurthestSplit * key.size())) return 0;
  const double above = std::max({viewer.position.y - shape.highest, shape.lowest - viewer.position.y, 0.0});
  const double blocks = std::max(shape.error / kHeightErrorPixels, shape.plain ? 0 : key.spacing() / kSamplePixels);
  return blocks * viewer.focal_pixels / std::max(std::hypot(aside, above), 1.0);
}

// Asks for the tiles that are all but sure to be wanted, so that each level does not wait for the one above it.
void fetch_ahead(TileKey key, const TileTree::Source& source, const TileTree::Viewer& viewer) {
  const double aside = key.distance_from({viewer.position.x, viewer.position.z});
  const double distance = std::hypot(aside, viewer.position.y);
  if (key.level == 0 || aside > key.size() / 2.0 || key.spacing() * viewer.focal_pixels < kSamplePixels * distance)
    return;
  for (int quarter = 0; quarter < 4; ++quarter) {
    source(key.child(quarter));
    fetch_ahead(key.child(quarter), source, viewer);
  }
}

}  // namespace

float horizon_range(float chosen_blocks, float allowed_blocks, double altitude) {
  const float stretch = std::clamp(static_cast<float>(altitude - 400) / 3000, 0.0F, 1.0F);
  return std::min(chosen_blocks * (1 + stretch), allowed_blocks);
}

Horizon TileTree::update(const Source& source, const Viewer& viewer, double seconds) {
  settled_ = true;
  const std::vector<TileKey> roots = keep_roots(source, viewer);
  const size_t most = nodes_.size() + 4 * static_cast<size_t>(std::clamp(kSplitsPerSecond * seconds, 1.0, 100.0));
  most_now_ = std::min(most, kMostTiles);
  choose_splits(roots, source, viewer);
  Horizon horizon{viewer.horizon_blocks};
  for (const TileKey root : roots) advance(root, nullptr, source, seconds / kMorphSeconds, horizon);
  return horizon;
}

std::vector<TileKey> TileTree::keep_roots(const Source& source, const Viewer& viewer) {
  const glm::dvec2 place(viewer.position.x, viewer.position.z);
  const auto in_range = [&](TileKey key) { return key.distance_from(place) < viewer.horizon_blocks; };
  std::erase_if(nodes_,
                [&](const auto& entry) { return !in_range(TileKey::containing(kTopTileLevel, entry.first.origin())); });

  std::vector<TileKey> roots;
  const TileKey low = TileKey::containing(kTopTileLevel, place - double{viewer.horizon_blocks} - 1.0);
  const TileKey high = TileKey::containing(kTopTileLevel, place + double{viewer.horizon_blocks});
  for (TileKey key = low; key.x <= high.x; ++key.x) {
    for (key.z = low.z; key.z <= high.z; ++key.z) {
      if (!in_range(key)) continue;
      const auto tile = source(key);
      if (tile && !nodes_.contains(key) && nodes_.size() < kMostTiles) {
        nodes_[key].shape = std::make_shared<TileShape>(tile, nullptr);
      }
      if (nodes_.contains(key)) {
        roots.push_back(key);
      } else {
        settled_ = false;
      }
    }
  }
  return roots;
}

// The worst first, so that a screen too large for the budget is served evenly.
void TileTree::choose_splits(const std::vector<TileKey>& roots, const Source& source, const Viewer& viewer) {
  std::priority_queue<std::pair<float, Node*>> worst;
  const auto consider = [&](TileKey key) {
    Node& node = nodes_.at(key);
    worst.emplace(coarseness(*node.shape, viewer) * (node.has_children ? kStickiness : 1), &node);
  };
  for (auto& [key, node] : nodes_) node.wants_children = false;
  std::ranges::for_each(roots, consider);
  bool urgent_is_waiting = false;
  for (size_t wanted = roots.size(); !worst.empty() && worst.top().first > 1 && wanted + 4 <= kMostWanted;
       wanted += 4) {
    const auto [error, chosen] = worst.top();
    Node& node = *chosen;
    worst.pop();
    if (!node.has_children && error < kUrgent && urgent_is_waiting) continue;
    node.wants_children = true;
    if (!node.has_children) split(node, source);
    urgent_is_waiting = urgent_is_waiting || (!node.has_children && error >= kUrgent);
    if (!node.has_children) fetch_ahead(node.shape->key(), source, viewer);
    for (int quarter = 0; node.has_children && quarter < 4; ++quarter) consider(node.shape->key().child(quarter));
  }
}

void TileTree::split(Node& node, const Source& source) {
  settled_ = false;
  const TileKey key = node.shape->key();
  std::array<std::shared_ptr<const Tile>, 4> tiles;
  for (int quarter = 0; quarter < 4; ++quarter) tiles[quarter] = source(key.child(quarter));
  const bool at_rest = key.level == kTopTileLevel || nodes_.at(key.parent()).children_morph == 1;
  if (!at_rest || std::ranges::count(tiles, nullptr) > 0 || nodes_.size() + 4 > most_now_) return;
  for (const auto& tile : tiles) nodes_[tile->key].shape = std::make_shared<TileShape>(tile, node.shape->tile);
  node.has_children = true;
}

void TileTree::advance(TileKey key, const Node* parent, const Source& source, float step, Horizon& horizon) {
  Node& node = nodes_.at(key);
  const auto within = parent != nullptr ? parent->shape->tile : nullptr;
  // An edit may have renewed either.
  if (const auto tile = source(key); tile && (tile != node.shape->tile || within != node.shape->parent)) {
    node.shape = std::make_shared<TileShape>(tile, within);
  }
  if (node.has_children) {
    bool has_grandchildren = false;
    for (int quarter = 0; quarter < 4; ++quarter) has_grandchildren |= nodes_.at(key.child(quarter)).has_children;
    if (!has_grandchildren) {
      node.children_morph = std::clamp(node.children_morph + (node.wants_children ? step : -step), 0.0F, 1.0F);
    }
    settled_ = settled_ && node.wants_children && node.children_morph == 1;
    if (node.children_morph == 0 && !node.wants_children) remove_children(node);
  }
  for (int quarter = 0; node.has_children && quarter < 4; ++quarter) {
    advance(key.child(quarter), &node, source, step, horizon);
  }
  if (node.has_children) return;
  const bool morphs = parent != nullptr && parent->children_morph < 1;
  horizon.patches.push_back({node.shape, morphs ? parent->shape : nullptr, morphs ? parent->children_morph : 1});
}

void TileTree::remove_children(Node& node) {
  for (int quarter = 0; quarter < 4; ++quarter) nodes_.erase(node.shape->key().child(quarter));
  node.has_children = false;
}

}  // namespace wold
