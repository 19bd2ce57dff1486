#include "client/mesh/calm_water.hpp"

#include <algorithm>
#include <glm/vec2.hpp>
#include <map>
#include <optional>
#include <span>

namespace wold {
namespace {

constexpr int kSide = 4;
constexpr int kSideUnits = kSide * kUnitsPerBlock;
constexpr int kBias = kPositionBias * kUnitsPerBlock;
constexpr size_t kQuadIndices = 6;

// The height in units, and the square's number along x and z.
using Place = std::array<int, 3>;

struct Square {
  MeshVertex sample;
  int quads = 0;  // that are just like the sample
};

using Squares = std::map<Place, Square>;

bool is_alike(const MeshVertex& a, const MeshVertex& b) {
  return a.position[1] == b.position[1] && a.normal == b.normal && a.blend == b.blend && a.light == b.light;
}

// Nothing unless the quad is level, even and still, and faces up.
std::optional<Place> place_of(const ChunkMesh& mesh, std::span<const uint32_t> quad) {
  const MeshVertex& first = mesh.vertices[quad[0]];
  if (first.blend[3] != 0 || first.direction().y < 1) return std::nullopt;
  int x = INT32_MAX;
  int z = INT32_MAX;
  for (const uint32_t index : quad) {
    const MeshVertex& vertex = mesh.vertices[index];
    if (!is_alike(vertex, first)) return std::nullopt;
    x = std::min(x, vertex.position[0] - kBias);
    z = std::min(z, vertex.position[2] - kBias);
  }
  return Place{first.position[1], x / kSideUnits, z / kSideUnits};
}

void add_square(ChunkMesh& mesh, const Squares& squares, Place place, std::vector<uint32_t>& indices) {
  const auto add_vertex = [&](glm::ivec2 blocks) {
    MeshVertex vertex = squares.at(place).sample;
    vertex.set_position({place[1] * kSideUnits + blocks.x * kUnitsPerBlock, place[0] - kBias,
                         place[2] * kSideUnits + blocks.y * kUnitsPerBlock});
    return mesh.add_vertex(vertex, vertex.place() + 0.5F);
  };
  // Anticlockwise from above.
  std::vector<uint32_t> rim;
  glm::ivec2 at(0);
  for (const glm::ivec2 along : {glm::ivec2(0, 1), glm::ivec2(1, 0), glm::ivec2(0, -1), glm::ivec2(-1, 0)}) {
    const int stride = squares.contains({place[0], place[1] - along.y, place[2] + along.x}) ? kSide : 1;
    for (int done = 0; done < kSide; done += stride, at += along * stride) rim.push_back(add_vertex(at));
  }
  if (rim.size() == 4) {
    indices.insert(indices.end(), {rim[0], rim[1], rim[2], rim[0], rim[2], rim[3]});
    return;
  }
  const uint32_t middle = add_vertex(glm::ivec2(kSide / 2));
  for (size_t i = 0; i < rim.size(); ++i) indices.insert(indices.end(), {middle, rim[i], rim[(i + 1) % rim.size()]});
}

}  // namespace

void join_calm_water(ChunkMesh& mesh) {
  std::vector<uint32_t>& indices = mesh.indices[static_cast<size_t>(MeshLayer::kWater)];
  const auto quad = [&](size_t number) { return std::span(indices).subspan(number * kQuadIndices, kQuadIndices); };
  std::vector<std::optional<Place>> places(indices.size() / kQuadIndices);
  Squares squares;
  for (size_t i = 0; i < places.size(); ++i) {
    places[i] = place_of(mesh, quad(i));
    if (!places[i]) continue;
    const MeshVertex& vertex = mesh.vertices[quad(i)[0]];
    Square& square = squares.try_emplace(*places[i], Square{vertex}).first->second;
    square.quads += is_alike(vertex, square.sample) ? 1 : 0;
  }
  std::erase_if(squares, [](const auto& entry) { return entry.second.quads != kSide * kSide; });
  if (squares.empty()) return;

  std::vector<uint32_t> joined;
  for (size_t i = 0; i < places.size(); ++i) {
    if (!places[i] || !squares.contains(*places[i])) std::ranges::copy(quad(i), std::back_inserter(joined));
  }
  for (const auto& [place, square] : squares) add_square(mesh, squares, place, joined);
  indices = std::move(joined);
}

}  // namespace wold
