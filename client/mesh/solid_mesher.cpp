#include "client/mesh/solid_mesher.hpp"

#include <glm/geometric.hpp>

#include "client/mesh/ground_blend.hpp"
#include "client/mesh/occlusion.hpp"

namespace wold {
namespace {

// Faces are gathered one block beyond the chunk, so that its border vertices see all of theirs.
constexpr int kFirstGathered = kMeshMargin - 1;
constexpr int kLastGathered = kMeshMargin + kChunkSize;
constexpr int kVertexSpan = kLastGathered - kFirstGathered + 2;
constexpr uint64_t kGatheredBits = ((uint64_t{1} << (kChunkSize + 2)) - 1) << kFirstGathered;

bool in_chunk(glm::ivec3 block) {
  return glm::clamp(block, kMeshMargin, kMeshMargin + kChunkSize - 1) == block;
}

uint64_t beside(const Lattice& lattice, int x, int z, glm::ivec3 normal, uint64_t Lattice::Column::*layer) {
  const uint64_t bits = lattice.column(x + normal.x, z + normal.z).*layer;
  return normal.y > 0 ? bits >> 1 : bits << -normal.y;
}

class SolidMesher {
 public:
  SolidMesher(const BlockSource& land, const Lattice& lattice, const MeshStyle& style, ChunkMesh& mesh)
      : blocks_(land), lattice_(lattice), style_(style), mesh_(mesh) {}

  void run() {
    for (int x = kFirstGathered; x <= kLastGathered; ++x) {
      for (int z = kFirstGathered; z <= kLastGathered; ++z) {
        for (const Face& face : kFaces) gather(x, z, face);
      }
    }
    for (const SmoothFace& face : smooth_faces_) {
      std::array<uint32_t, 4> corners{};
      for (size_t i = 0; i < corners.size(); ++i) corners[i] = emit(corners_[face.corners[i]], face);
      mesh_.add_quad(MeshLayer::kOpaque, corners);
    }
  }

 private:
  // Sums are whole numbers, so they do not depend on the order in which a chunk meets the faces.
  struct Corner {
    glm::ivec3 vertex;
    glm::ivec3 offset;
    glm::ivec3 normal_sum{0};
    GroundBlend ground;
    std::optional<uint32_t> emitted;
  };

  struct SmoothFace {
    std::array<uint32_t, 4> corners;
    glm::ivec3 normal;
  };

  void gather(int x, int z, const Face& face) {
    const Lattice::Column& column = lattice_.column(x, z);
    // An opaque block shows through glass, but glass does not show against glass.
    uint64_t exposed = (column.opaque & ~beside(lattice_, x, z, face.normal, &Lattice::Column::opaque)) |
                       (column.solid & ~beside(lattice_, x, z, face.normal, &Lattice::Column::solid));
    for (exposed &= kGatheredBits; exposed != 0; exposed &= exposed - 1) {
      const glm::ivec3 at(x, std::countr_zero(exposed), z);
      const Block block = known_or_damaged(blocks_.find(lattice_.origin() + at).value_or(Block::kStone));
      if (kind_of(block).shape == Shape::kNatural) {
        add_smooth(at, face, block);
      } else if (in_chunk(at)) {
        add_square(at, face, block);
      }
    }
  }

  void add_smooth(glm::ivec3 at, const Face& face, Block block) {
    SmoothFace smooth{};
    std::array<glm::ivec3, 4> places{};
    for (size_t i = 0; i < places.size(); ++i) {
      smooth.corners[i] = corner_at(at + face.corners[i]);
      places[i] = face.corners[i] * kUnitsPerBlock + corners_[smooth.corners[i]].offset;
    }
    // The cross product of the diagonals: its length weighs the face by its area.
    const glm::ivec3 a = places[2] - places[0];
    const glm::ivec3 b = places[3] - places[1];
    smooth.normal = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};

    for (const uint32_t corner : smooth.corners) {
      corners_[corner].normal_sum += smooth.normal;
      corners_[corner].ground.add(block);
    }
    if (smooth.normal == glm::ivec3(0)) smooth.normal = face.normal;
    if (in_chunk(at)) smooth_faces_.push_back(smooth);
  }

  void add_square(glm::ivec3 at, const Face& face, Block block) {
    std::array<MeshVertex, 4> corners{};
    for (size_t i = 0; i < corners.size(); ++i) {
      corners[i].set_position((at + face.corners[i] - kMeshMargin) * kUnitsPerBlock);
      corners[i].set_normal(face.normal);
      corners[i].block = static_cast<uint8_t>(block);
      corners[i].openness = square_openness(lattice_, at + face.corners[i], face.normal);
    }
    mesh_.add_quad(kind_of(block).opaque ? MeshLayer::kOpaque : MeshLayer::kGlass, corners);
  }

  uint32_t corner_at(glm::ivec3 vertex) {
    const glm::ivec3 local = vertex - kFirstGathered;
    uint32_t& number = corner_numbers_[(local.x * kVertexSpan + local.z) * kVertexSpan + local.y];
    if (number == 0) {
      const glm::vec3 offset = vertex_offset(lattice_, vertex, style_.smoothing);
      // Shifted up first, so that dropping the fraction rounds to the nearest.
      corners_.push_back({vertex, glm::ivec3((offset + 2.0F) * float{kUnitsPerBlock} + 0.5F) - 2 * kUnitsPerBlock});
      number = corners_.size();
    }
    return number - 1;
  }

  uint32_t emit(Corner& corner, const SmoothFace& face) {
    if (corner.emitted) return *corner.emitted;
    const bool merged = style_.merge_normals && corner.normal_sum != glm::ivec3(0);
    MeshVertex vertex;
    vertex.set_position((corner.vertex - kMeshMargin) * kUnitsPerBlock + corner.offset);
    vertex.set_normal(merged ? corner.normal_sum : face.normal);
    vertex.openness =
        smooth_openness(lattice_, corner.vertex, glm::vec3(corner.offset) / float{kUnitsPerBlock}, vertex.direction());
    vertex.blend = corner.ground.packed();

    const uint32_t index = mesh_.add_vertex(vertex, corner.vertex - kMeshMargin);
    if (merged) corner.emitted = index;
    return index;
  }

  BlockReader blocks_;
  const Lattice& lattice_;
  const MeshStyle& style_;
  ChunkMesh& mesh_;
  // Counted from 1, with 0 for a vertex that no face has touched.
  std::vector<uint32_t> corner_numbers_ = std::vector<uint32_t>(kVertexSpan * kVertexSpan * kVertexSpan);
  std::vector<Corner> corners_;
  std::vector<SmoothFace> smooth_faces_;
};

}  // namespace

void mesh_solids(const BlockSource& land, const Lattice& lattice, const MeshStyle& style, ChunkMesh& mesh) {
  SolidMesher(land, lattice, style, mesh).run();
}

}  // namespace wold
