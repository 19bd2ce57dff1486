#include "client/mesh/solid_mesher.hpp"

#include <utility>

#include "client/mesh/ground_blend.hpp"
#include "client/mesh/occlusion.hpp"

namespace wold {
namespace {

// Faces are gathered one block beyond the chunk, so that its border vertices see all of theirs.
constexpr int kFirstGathered = kMeshMargin - 1;
constexpr int kLastGathered = kMeshMargin + kChunkSize;
constexpr int kVertexSpan = kLastGathered - kFirstGathered + 2;
constexpr uint64_t kGatheredBits = ((uint64_t{1} << (kChunkSize + 2)) - 1) << kFirstGathered;
// Enough for most chunks.
constexpr size_t kUsualFaces = 4096;

bool in_chunk(int place) {
  return place >= kMeshMargin && place < kMeshMargin + kChunkSize;
}

class SolidMesher {
 public:
  SolidMesher(const BlockSource& land, const Lattice& lattice, const MeshStyle& style, ChunkMesh& mesh)
      : land_(land), lattice_(lattice), style_(style), mesh_(mesh) {
    corners_.reserve(kUsualFaces);
    smooth_faces_.reserve(kUsualFaces);
  }

  void run() {
    for (int x = kFirstGathered; x <= kLastGathered; ++x) {
      for (int z = kFirstGathered; z <= kLastGathered; ++z) gather(x, z, std::make_index_sequence<kFaces.size()>());
    }
    mesh_.make_room(MeshLayer::kOpaque, corners_.size(), smooth_faces_.size());
    for (const SmoothFace& face : smooth_faces_) {
      std::array<uint32_t, 4> quad{};
#pragma GCC unroll 4
      for (size_t i = 0; i < quad.size(); ++i) {
        Corner& corner = corners_[face.corners[i]];
        quad[i] = corner.emitted != kNotEmitted ? corner.emitted : emit(corner, face);
      }
      mesh_.add_quad(MeshLayer::kOpaque, quad);
    }
  }

 private:
  static constexpr uint32_t kNotEmitted = UINT32_MAX;

  // Sums are whole numbers, so they do not depend on the order in which a chunk meets the faces.
  struct Corner {
    glm::ivec3 vertex;
    glm::ivec3 offset;
    glm::ivec3 normal_sum{0};
    GroundBlend ground;
    uint32_t emitted = kNotEmitted;
  };

  struct SmoothFace {
    std::array<uint16_t, 4> corners;
    glm::ivec3 normal;
  };

  template <size_t... Sides>
  void gather(int x, int z, std::index_sequence<Sides...> /*all*/) {
    (gather_side<Sides>(x, z), ...);
  }

  // A template, so that the face's corners are constants.
  template <size_t Side>
  void gather_side(int x, int z) {
    static constexpr glm::ivec3 kNormal = kFaces[Side].normal;
    const Lattice::Column& column = lattice_.column(x, z);
    const Lattice::Column& beside = lattice_.column(x + kNormal.x, z + kNormal.z);
    const auto in_front = [](uint64_t bits) { return bits << (kNormal.y < 0 ? 1 : 0) >> (kNormal.y > 0 ? 1 : 0); };
    // An opaque block shows through glass, but glass does not show against glass.
    uint64_t exposed = (column.opaque & ~in_front(beside.opaque)) | (column.solid & ~in_front(beside.solid));
    const uint64_t drawn = in_chunk(x) && in_chunk(z) ? kChunkBits : 0;
    for (exposed &= kGatheredBits; exposed != 0; exposed &= exposed - 1) {
      const glm::ivec3 at(x, std::countr_zero(exposed), z);
      const bool is_drawn = (drawn >> at.y & 1) != 0;
      if ((column.built >> at.y & 1) == 0) {
        add_smooth<Side>(at, is_drawn);
      } else if (is_drawn) {
        add_square(at, kFaces[Side]);
      }
    }
  }

  Block block_at(const glm::ivec3& at) const {
    const glm::ivec3 from_chunk = at - kMeshMargin;
    const glm::ivec3 near = (from_chunk >> 5) + 1;
    const Chunk* chunk = chunks_[(near.x * 3 + near.z) * 3 + near.y];
    return chunk != nullptr ? known_or_damaged(chunk->get(index_in_chunk(from_chunk))) : Block::kStone;
  }

  template <size_t Side>
  void add_smooth(const glm::ivec3& at, bool is_drawn) {
    static constexpr std::array<glm::ivec3, 4> kCorners = kFaces[Side].corners;
    const std::array<uint16_t, 4> numbers{corner_at(at + kCorners[0]), corner_at(at + kCorners[1]),
                                          corner_at(at + kCorners[2]), corner_at(at + kCorners[3])};
    const auto diagonal = [&](int from, int to) {
      return (kCorners[to] - kCorners[from]) * kUnitsPerBlock + corners_[numbers[to]].offset -
             corners_[numbers[from]].offset;
    };
    // The cross product of the diagonals: its length weighs the face by its area.
    const glm::ivec3 a = diagonal(0, 2);
    const glm::ivec3 b = diagonal(1, 3);
    const glm::ivec3 normal(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);

    const Block block = block_at(at);
#pragma GCC unroll 4
    for (const uint16_t number : numbers) {
      corners_[number].normal_sum += normal;
      corners_[number].ground.add(block);
    }
    if (!is_drawn) return;
    SmoothFace& face = smooth_faces_.emplace_back();
    face.corners = numbers;
    face.normal = normal != glm::ivec3(0) ? normal : kFaces[Side].normal;
  }

  void add_square(glm::ivec3 at, const Face& face) {
    const Block block = block_at(at);
    std::array<MeshVertex, 4> corners{};
    for (size_t i = 0; i < corners.size(); ++i) {
      corners[i].set_position((at + face.corners[i] - kMeshMargin) * kUnitsPerBlock);
      corners[i].set_normal(face.normal);
      corners[i].block = static_cast<uint8_t>(block);
      corners[i].openness = occlusion_.square_openness(at + face.corners[i], face.normal);
    }
    mesh_.add_quad(kind_of(block).opaque ? MeshLayer::kOpaque : MeshLayer::kGlass, corners);
  }

  uint16_t corner_at(const glm::ivec3& vertex) {
    const int column = (vertex.x - kFirstGathered) * kVertexSpan + vertex.z - kFirstGathered;
    uint16_t& number = corner_numbers_[column * kVertexSpan + vertex.y - kFirstGathered];
    if (number == 0) number = add_corner(vertex.x, vertex.y, vertex.z, roughness_[column]);
    return number - 1;
  }

  uint16_t add_corner(int x, int y, int z, std::optional<Roughness>& roughness) {
    if (!roughness) roughness.emplace(lattice_, x, z, style_.smoothing);
    Corner& corner = corners_.emplace_back();
    corner.vertex = {x, y, z};
    const glm::vec3 offset = vertex_offset(lattice_, corner.vertex, style_.smoothing.strength, *roughness);
    // Shifted up first, so that dropping the fraction rounds to the nearest.
    corner.offset = glm::ivec3((offset + 2.0F) * float{kUnitsPerBlock} + 0.5F) - 2 * kUnitsPerBlock;
    return corners_.size();
  }

  uint32_t emit(Corner& corner, const SmoothFace& face) {
    const bool merged = style_.merge_normals && corner.normal_sum != glm::ivec3(0);
    const uint32_t index = mesh_.add_vertex({}, corner.vertex - kMeshMargin);
    MeshVertex& vertex = mesh_.vertices.back();
    vertex.set_position((corner.vertex - kMeshMargin) * kUnitsPerBlock + corner.offset);
    vertex.set_normal(merged ? corner.normal_sum : face.normal);
    vertex.openness =
        occlusion_.smooth_openness(corner.vertex, glm::vec3(corner.offset) / float{kUnitsPerBlock}, vertex.direction());
    vertex.blend = corner.ground.packed();
    if (merged) corner.emitted = index;
    return index;
  }

  std::vector<const Chunk*> chunks_around() const {
    std::vector<const Chunk*> chunks;
    box_of(chunk_of(lattice_.origin() + kMeshMargin)).grown(1).for_each_chunk([&](ChunkPos position) {
      chunks.push_back(land_.find_chunk(position));
    });
    return chunks;
  }

  const BlockSource& land_;
  const Lattice& lattice_;
  const MeshStyle& style_;
  ChunkMesh& mesh_;
  std::vector<const Chunk*> chunks_ = chunks_around();
  Occlusion occlusion_{lattice_};
  std::vector<std::optional<Roughness>> roughness_{kVertexSpan * kVertexSpan};
  // Counted from 1, with 0 for a vertex that no face has touched.
  std::vector<uint16_t> corner_numbers_ = std::vector<uint16_t>(kVertexSpan * kVertexSpan * kVertexSpan);
  std::vector<Corner> corners_;
  std::vector<SmoothFace> smooth_faces_;
};

}  // namespace

void mesh_solids(const BlockSource& land, const Lattice& lattice, const MeshStyle& style, ChunkMesh& mesh) {
  SolidMesher(land, lattice, style, mesh).run();
}

}  // namespace wold
