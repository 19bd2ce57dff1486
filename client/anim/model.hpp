#pragma once

#include <cstdint>
#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>
#include <string>
#include <vector>

namespace wold {

struct Transform {
  glm::vec3 translation{0};
  glm::quat rotation{1, 0, 0, 0};
  glm::vec3 scale{1};
};

struct Node {
  std::string name;
  int parent = -1;  // always an earlier node
  Transform rest;   // where no clip moves it
  Transform bind;   // where the skin was fitted to it
};

// What a vertex can follow. A rigid mesh follows its own node, so that all meshes are skinned alike.
struct Joint {
  int node = 0;
  glm::mat4 inverse_bind{1};
};

// It carries its material's plain values, so that only textures part a model into several draws.
struct SkinVertex {
  glm::vec3 position{0};
  glm::vec3 normal{0, 1, 0};
  glm::vec2 uv{0};
  glm::vec3 colour{1};            // linear
  glm::vec4 weights{1, 0, 0, 0};  // the heaviest first; they sum to 1
  glm::u16vec4 joints{0};
  uint8_t glow = 0;
  uint8_t tinted = 0;  // 255 where the figure's tint applies, and 128 where its trim does
  uint16_t gear = 0;   // 0 for the body, or 1 and up for Model::gear
};
static_assert(sizeof(SkinVertex) == 72);

template <typename Value>
struct Track {
  std::vector<float> seconds;
  std::vector<Value> values;
  bool stepped = false;
};

struct Channel {
  int node = 0;
  Track<glm::vec3> translation;
  Track<glm::quat> rotation;
  Track<glm::vec3> scale;
};

struct Clip {
  std::string name;
  float seconds = 0;
  std::vector<Channel> channels;
};

// sRGB with the top row first. It is cut out where alpha is below a half.
struct ModelTexture {
  glm::ivec2 size{0};
  std::vector<glm::u8vec4> texels;
};

// The triangles of one draw.
struct ModelPart {
  int texture = -1;
  bool two_sided = false;
  std::vector<uint32_t> indices;
};

// A character or a prop, in its file's own units and axes.
struct Model {
  std::vector<Node> nodes;
  std::vector<Joint> joints;
  std::vector<SkinVertex> vertices;
  std::vector<ModelPart> parts;
  std::vector<ModelTexture> textures;
  std::vector<Clip> clips;
  std::vector<std::string> gear;
  std::vector<std::string> warnings;  // what was left out, such as a texture that is missing
};

// Which vertices are drawn: one bit for each value of SkinVertex::gear.
using GearMask = uint32_t;
inline constexpr GearMask kBodyOnly = 1;
inline constexpr GearMask kAllGear = UINT32_MAX;

// docs/models.md lists these.
inline constexpr size_t kMostModelBytes = 64 << 20;
inline constexpr size_t kMostTriangles = 250'000;
inline constexpr size_t kMostNodes = 4096;
inline constexpr size_t kMostJoints = 1024;
inline constexpr size_t kMostClips = 256;
inline constexpr size_t kMostGear = 31;
inline constexpr size_t kMostTextures = 16;
inline constexpr int kMostTexels = 4096;

}  // namespace wold
