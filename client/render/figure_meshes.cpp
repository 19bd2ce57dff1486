#include "client/render/figure_meshes.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>

#include "client/anim/model.hpp"

namespace wold {
namespace {

struct Instance {
  glm::vec3 tint;
  float flash;
  glm::vec4 light;
  uint32_t first_joint;
  uint32_t gear;
  glm::vec3 trim;
};

template <typename Value>
std::string_view bytes_of(const Value* values, size_t count = 1) {
  return {reinterpret_cast<const char*>(values), count * sizeof(Value)};
}

uint64_t digest_of(const Figure& figure) {
  uint64_t digest = figure.gear;
  for (const std::string_view bytes :
       {bytes_of(figure.skin->data(), figure.skin->size()), bytes_of(&figure.feet), bytes_of(&figure.axes)}) {
    digest = digest * 31 + std::hash<std::string_view>()(bytes);
  }
  return digest + std::hash<const Model*>()(figure.model.get());
}

// For each vertex, the first that moves just as it does. A shadow needs no normals, so it skins a flat-shaded model's
// corners once and not once for every face.
std::vector<uint32_t> weld(const std::vector<SkinVertex>& vertices) {
  std::unordered_map<std::string, uint32_t> firsts;
  std::vector<uint32_t> welded;
  for (const SkinVertex& vertex : vertices) {
    std::string key(bytes_of(&vertex.position));
    key.append(bytes_of(&vertex.weights)).append(bytes_of(&vertex.joints)).append(bytes_of(&vertex.gear));
    welded.push_back(firsts.try_emplace(key, welded.size()).first->second);
  }
  return welded;
}

gl::Texture upload(const ModelTexture& from) {
  GLuint id = 0;
  glCreateTextures(GL_TEXTURE_2D, 1, &id);
  const glm::ivec2 size = from.size;
  glTextureStorage2D(id, std::bit_width<unsigned>(std::max(size.x, size.y)), GL_SRGB8_ALPHA8, size.x, size.y);
  glTextureSubImage2D(id, 0, 0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, from.texels.data());
  glGenerateTextureMipmap(id);
  glTextureParameteri(id, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  return gl::Texture(id);
}

}  // namespace

FigureMeshes::Mesh::Mesh(const std::shared_ptr<const Model>& from) : model(from) {
  const std::vector<uint32_t> welded = weld(from->vertices);
  std::vector<uint32_t> all;
  for (const ModelPart& part : from->parts) {
    parts.push_back({all.size() * sizeof(uint32_t), (all.size() + part.indices.size()) * sizeof(uint32_t)});
    all.insert(all.end(), part.indices.begin(), part.indices.end());
    for (const uint32_t index : part.indices) all.push_back(welded[index]);
  }
  glNamedBufferStorage(vertices.id(), from->vertices.size() * sizeof(SkinVertex), from->vertices.data(), 0);
  glNamedBufferStorage(indices.id(), all.size() * sizeof(uint32_t), all.data(), 0);
  for (const ModelTexture& texture : from->textures) textures.push_back(upload(texture));
}

FigureMeshes::FigureMeshes() {
  using gl::Attribute;
  gl::set_attributes(layout_, 0, 0,
                     {{3, GL_FLOAT, offsetof(SkinVertex, position)},
                      {3, GL_FLOAT, offsetof(SkinVertex, normal)},
                      {2, GL_FLOAT, offsetof(SkinVertex, uv)},
                      {3, GL_FLOAT, offsetof(SkinVertex, colour)},
                      {4, GL_FLOAT, offsetof(SkinVertex, weights)},
                      {4, GL_UNSIGNED_SHORT, offsetof(SkinVertex, joints), Attribute::kInteger},
                      {2, GL_UNSIGNED_BYTE, offsetof(SkinVertex, glow), Attribute::kNormalised},
                      {1, GL_UNSIGNED_SHORT, offsetof(SkinVertex, gear), Attribute::kInteger}});
  gl::set_attributes(layout_, 1, 8,
                     {{4, GL_FLOAT, offsetof(Instance, tint)},
                      {4, GL_FLOAT, offsetof(Instance, light)},
                      {2, GL_UNSIGNED_INT, offsetof(Instance, first_joint), Attribute::kInteger},
                      {3, GL_FLOAT, offsetof(Instance, trim)}});
  glVertexArrayVertexBuffer(layout_.id(), 1, instances_.id(), 0, sizeof(Instance));
  glVertexArrayBindingDivisor(layout_.id(), 1, 1);
  joint_rows_ = gl::make_buffer_texture();
}

void FigureMeshes::pose(const Frame& frame) {
  std::erase_if(meshes_, [](const auto& entry) { return entry.second.model.expired(); });
  placed_.clear();
  std::vector<glm::mat3x4> rows;
  // A driver need hold no more than 21,845 joints.
  const size_t most_joints = gl::limit(GL_MAX_TEXTURE_BUFFER_SIZE) / 3;
  for (const Figure& figure : frame.scene.figures) {
    const glm::vec3 middle = frame.view.relative(figure.middle());
    if (glm::length(middle) - figure.reach > frame.scene.view_blocks) continue;
    placed_.push_back({&figure, middle, 0, digest_of(figure)});
  }
  std::ranges::sort(placed_, {}, [](const Placed& one) { return glm::length(one.middle); });
  for (size_t i = 0; i < placed_.size(); ++i) {
    const Figure& figure = *placed_[i].figure;
    if (rows.size() + figure.skin->size() > most_joints) {
      placed_.resize(i);
      break;
    }
    meshes_.try_emplace(figure.model.get(), figure.model);
    placed_[i].first_joint = rows.size();
    glm::mat4x3 to_world(figure.axes);
    to_world[3] = frame.view.relative(figure.feet);
    for (const glm::mat4& joint : *figure.skin) rows.push_back(glm::transpose(to_world * joint));
  }
  if (rows.empty()) return;
  std::ranges::stable_sort(placed_, {}, [](const Placed& one) { return one.figure->model.get(); });
  gl::stream<glm::mat3x4>(joints_, rows);
  glTextureBuffer(joint_rows_.id(), GL_RGBA32F, joints_.id());
  gl::bind_textures(kUnitJoints, {&joint_rows_});
}

FigureMeshes::Selection FigureMeshes::select(const glm::mat4& to_clip) const {
  Selection selected;
  for (const Placed& one : placed_) {
    if (may_be_visible(to_clip, one.middle - one.figure->reach, one.middle + one.figure->reach))
      selected.push_back(&one);
  }
  return selected;
}

void FigureMeshes::draw_surfaces(const Selection& figures) const {
  draw(figures, false);
}

void FigureMeshes::draw_shadows(const Selection& figures, const glm::mat4& to_clip) const {
  shadow_.use();
  glUniformMatrix4fv(0, 1, GL_FALSE, &to_clip[0].x);
  draw(figures, true);
}

void FigureMeshes::draw(const Selection& figures, bool shadows) const {
  if (figures.empty()) return;
  std::vector<Instance> instances;
  for (const Placed* one : figures) {
    const Figure& figure = *one->figure;
    instances.push_back({figure.tint, figure.flash, figure.light, one->first_joint, figure.gear, figure.trim});
  }
  gl::stream<Instance>(instances_, instances);
  glBindVertexArray(layout_.id());

  for (size_t first = 0, end = 0; first < figures.size(); first = end) {
    const Model& model = *figures[first]->figure->model;
    while (end < figures.size() && figures[end]->figure->model.get() == &model) ++end;
    const Mesh& mesh = meshes_.at(&model);
    glVertexArrayVertexBuffer(layout_.id(), 0, mesh.vertices.id(), 0, sizeof(SkinVertex));
    glVertexArrayElementBuffer(layout_.id(), mesh.indices.id());
    for (size_t i = 0; i < model.parts.size(); ++i) {
      const ModelPart& part = model.parts[i];
      if (!shadows) (part.texture < 0 ? plain_ : textured_).use();
      if (!shadows && part.texture >= 0) gl::bind_textures(kUnitInput, {&mesh.textures[part.texture]});
      std::optional<gl::Enabled> back_faces;
      if (!part.two_sided) back_faces.emplace(GL_CULL_FACE);
      // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer
      const auto* offset = reinterpret_cast<const void*>(shadows ? mesh.parts[i].shadow_offset : mesh.parts[i].offset);
      glDrawElementsInstancedBaseInstance(GL_TRIANGLES, part.indices.size(), GL_UNSIGNED_INT, offset, end - first,
                                          first);
      gl::count_draw_call();
    }
  }
}

}  // namespace wold
