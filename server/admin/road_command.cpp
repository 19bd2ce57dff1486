#include "server/admin/chunk_tasks.hpp"
#include "server/admin/chunk_walk.hpp"
#include "server/worldgen/road.hpp"

namespace wold {
namespace {

constexpr double kLongestRoad = 4000;
// The sides of cuttings and banks slope at 1:1 for this far, and land is changed no further above or below the road.
constexpr int kEarthworks = 12;
constexpr int kReach = kEarthworks + 4;

// What a block `above` blocks over the road's surface becomes, in a column that is `outside` blocks from its edge.
Block roadwork(Block before, int above, float outside) {
  const int side = static_cast<int>(std::max(outside, 0.0F));
  if (side >= kEarthworks || above >= kEarthworks || above < -kEarthworks) return before;
  const Shape shape = kind_of(before).shape;
  // Beside the road only the land gives way.
  if (above >= side) return outside <= 0 || shape == Shape::kNatural ? Block::kAir : before;
  if (above == -1 && outside <= 0) return Block::kGravel;
  if (above < -side && shape < Shape::kNatural) return above == -side - 1 ? Block::kGrass : Block::kSoil;
  return above == side - 1 && before == Block::kSoil ? Block::kGrass : before;
}

BlockBox reach_of(glm::dvec3 from, glm::dvec3 to) {
  const BlockPos limit(kWorldRadius, kWorldHeight, kWorldRadius);
  return BlockBox{block_at(glm::min(from, to)), block_at(glm::max(from, to))}.grown(kReach).clipped_to({-limit, limit});
}

class RoadWorks : public ChunkWalk {
 public:
  RoadWorks(const Invocation& call, Road road)
      : ChunkWalk(call.server, 0, 1), actor_(call.actor), road_(std::move(road)) {
    for (size_t i = 1; i < road_.size(); ++i) {
      reach_of(road_[i - 1], road_[i]).for_each_chunk([&](ChunkPos position) {
        if (stretches_[position].empty()) chunks_.push_back(position);
        stretches_[position].push_back(i);
      });
    }
    count_ = chunks_.size();
  }

 private:
  ChunkPos chunk_at(size_t index) const override { return chunks_[index]; }

  bool visit(ChunkPos position, const ChunkSlot& slot) override {
    if (slot.state() != ChunkSlot::State::kReady) return true;
    const std::vector<size_t>& stretches = stretches_.at(position);
    std::vector<BlockChange> changes;
    for (int foot = 0; foot < kChunkVolume; foot += kChunkSize) {
      Roadside road;
      for (const size_t i : stretches) road.consider(spot_of(block_in_chunk(position, foot)), road_[i - 1], road_[i]);
      const int surface = static_cast<int>(std::floor(road.height() + 0.5F));
      for (int index = foot; index < foot + kChunkSize; ++index) {
        const BlockPos at = block_in_chunk(position, index);
        const Block before = slot.chunk().get(index);
        const Block after = roadwork(before, at.y - surface, road.distance() - kRoadRadius);
        if (after != before && in_world(at)) changes.push_back({static_cast<uint16_t>(index), before, after});
      }
    }
    changed_ += changes.size();
    server_.game.world.apply(position, std::move(changes), actor_);
    return true;
  }

  Reply report() const override {
    return {fmt::format("Changed {} for the road.", counted(changed_, "block")), {{"changed", changed_}}};
  }

  std::string actor_;
  Road road_;
  std::vector<ChunkPos> chunks_;
  // The stretches that reach each chunk, by the point that ends them.
  std::unordered_map<ChunkPos, std::vector<size_t>> stretches_;
  size_t changed_ = 0;
};

}  // namespace

Progress start_road(const Invocation& call) {
  if (call.args.size() % 3 != 0) throw Error("The last point is incomplete. Give X Y Z for each point.");
  std::vector<glm::dvec3> points{call.position(0)};
  double length = 0;
  for (size_t first = 3; first < call.args.size(); first += 3) {
    const glm::dvec3 point = call.position(first);
    const double run = glm::distance(spot_of(point), spot_of(points.back()));
    if (run == 0) throw Error("Point {} has the X and Z of the one before. Leave it out.", points.size() + 1);
    if (std::abs(point.y - points.back().y) > kSteepestRoad * run) {
      throw Error("The way to point {} is steeper than 1 in {}. Add a bend, or change a height.", points.size() + 1,
                  1 / kSteepestRoad);
    }
    length += run;
    points.push_back(point);
  }
  if (length > kLongestRoad) {
    throw Error("That road is {:.0f} blocks long, and the limit is {}. Lay it in parts.", length, kLongestRoad);
  }
  Road road = road_through(points);
  // The spline is no shorter than the straight lines, so there is room for the climb.
  ease_grade(road);
  return std::make_shared<RoadWorks>(call, std::move(road));
}

}  // namespace wold
