#include "client/anim/import_meshes.hpp"

#include <algorithm>
#include <array>
#include <glm/gtc/type_ptr.hpp>
#include <unordered_map>

#include "client/anim/import.hpp"
#include "client/anim/import_materials.hpp"
#include "client/anim/pose.hpp"

namespace wold {
namespace {

// Keeps the four heaviest, in order.
void add_weight(SkinVertex& vertex, uint16_t joint, float weight) {
  for (int i = 0; i < 4; ++i) {
    if (weight <= vertex.weights[i]) continue;
    std::swap(weight, vertex.weights[i]);
    std::swap(joint, vertex.joints[i]);
  }
}

class MeshImporter {
 public:
  MeshImporter(const SceneNodes& nodes, Model& model)
      : nodes_(nodes), model_(model), rest_places_(place_nodes(model, rest_pose(model))) {}

  void add(const aiMesh& mesh, int node, const ImportedMaterial& material) {
    triangles_ += mesh.mNumFaces;
    check_limit(triangles_, kMostTriangles, "triangles");
    std::vector<SkinVertex> vertices(mesh.mNumVertices, {.weights = glm::vec4(0), .gear = gear_of(node)});
    for (size_t i = 0; i < vertices.size(); ++i) {
      SkinVertex& vertex = vertices[i];
      vertex.position = to_glm(mesh.mVertices[i]);
      vertex.normal = mesh.HasNormals() ? to_glm(mesh.mNormals[i]) : glm::vec3(0);
      if (mesh.HasTextureCoords(material.uv_set)) vertex.uv = to_glm(mesh.mTextureCoords[material.uv_set][i]);
      if (mesh.HasVertexColors(0)) vertex.colour = glm::make_vec3(&mesh.mColors[0][i].r);
      material.paint(vertex);
    }
    weigh(mesh, node, vertices);
    note_bind_pose(mesh);

    ModelPart& part = part_for(material);
    for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
      if (face.mNumIndices != 3) continue;
      add_triangle({vertices.at(face.mIndices[0]), vertices.at(face.mIndices[1]), vertices.at(face.mIndices[2])}, part);
    }
  }

 private:
  int node_of(const aiBone& bone) const {
    const auto found = nodes_.by_name.find(bone.mName.C_Str());
    return found != nodes_.by_name.end() ? found->second : -1;
  }

  uint16_t joint_for(int node, const glm::mat4& inverse_bind) {
    const auto same = [&](const Joint& joint) { return joint.node == node && joint.inverse_bind == inverse_bind; };
    const size_t index = std::ranges::find_if(model_.joints, same) - model_.joints.begin();
    if (index < model_.joints.size()) return index;
    check_limit(index + 1, kMostJoints, "bones and rigid meshes");
    model_.joints.push_back({node, inverse_bind});
    mirrored_.push_back(glm::determinant(rest_places_[node] * inverse_bind) < 0);
    return index;
  }

  void weigh(const aiMesh& mesh, int node, std::vector<SkinVertex>& vertices) {
    for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
      const std::span weights(bone->mWeights, bone->mWeights != nullptr ? bone->mNumWeights : 0);
      if (std::ranges::none_of(weights, [](const aiVertexWeight& weight) { return weight.mWeight > 0; })) continue;
      const int bone_node = node_of(*bone);
      if (bone_node < 0) {
        const std::string warning = "a mesh follows bones that are not in the file. Export the whole skeleton.";
        if (std::ranges::count(model_.warnings, warning) == 0) model_.warnings.push_back(warning);
        continue;
      }
      const uint16_t joint = joint_for(bone_node, glm::transpose(glm::make_mat4(&bone->mOffsetMatrix.a1)));
      for (const aiVertexWeight& weight : weights) add_weight(vertices.at(weight.mVertexId), joint, weight.mWeight);
    }
    int rigid = -1;
    for (SkinVertex& vertex : vertices) {
      if (vertex.weights[0] == 0) {
        if (rigid < 0) rigid = joint_for(node, glm::mat4(1));
        add_weight(vertex, rigid, 1);
      }
      vertex.weights /= glm::dot(vertex.weights, glm::vec4(1));
    }
  }

  void note_bind_pose(const aiMesh& mesh) {
    std::map<int, aiMatrix4x4> offsets;
    for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
      if (const int node = node_of(*bone); node >= 0) offsets[node] = bone->mOffsetMatrix;
    }
    for (const auto& [node, offset] : offsets) {
      const auto parent = offsets.find(model_.nodes[node].parent);
      if (parent == offsets.end() || offset.Determinant() == 0) continue;
      model_.nodes[node].bind = transform_of(parent->second * aiMatrix4x4(offset).Inverse());
    }
  }

  // A node named gear.NAME or gear.NAME.anything, and all under it, is that piece of gear.
  uint16_t gear_of(int node) {
    constexpr std::string_view kPrefix = "gear.";
    while (node >= 0 && !model_.nodes[node].name.starts_with(kPrefix)) node = model_.nodes[node].parent;
    if (node < 0) return 0;
    const std::string rest = model_.nodes[node].name.substr(kPrefix.size());
    const std::string name = rest.substr(0, rest.find('.'));
    const size_t index = std::ranges::find(model_.gear, name) - model_.gear.begin();
    check_limit(index + 1, kMostGear, "pieces of gear");
    if (index == model_.gear.size()) model_.gear.push_back(name);
    return index + 1;
  }

  ModelPart& part_for(const ImportedMaterial& material) {
    for (ModelPart& part : model_.parts) {
      if (part.texture == material.texture && part.two_sided == material.two_sided) return part;
    }
    return model_.parts.emplace_back(ModelPart{material.texture, material.two_sided});
  }

  // Assimp's own step for joining equal vertices overlooks their weights.
  void add_triangle(std::array<SkinVertex, 3> corners, ModelPart& part) {
    const glm::vec3 across =
        glm::cross(corners[1].position - corners[0].position, corners[2].position - corners[0].position);
    if (mirrored_[corners[0].joints[0]]) std::swap(corners[1], corners[2]);
    for (SkinVertex& corner : corners) {
      if (!(glm::length(corner.normal) > 0)) corner.normal = glm::length(across) > 0 ? across : glm::vec3(0, 1, 0);
      corner.normal = glm::normalize(corner.normal);
      const auto [entry, added] =
          indices_.try_emplace({reinterpret_cast<const char*>(&corner), sizeof corner}, model_.vertices.size());
      if (added) model_.vertices.push_back(corner);
      part.indices.push_back(entry->second);
    }
  }

  const SceneNodes& nodes_;
  Model& model_;
  std::vector<glm::mat4> rest_places_;
  std::vector<bool> mirrored_;                         // by joint
  std::unordered_map<std::string, uint32_t> indices_;  // by a vertex's bytes
  size_t triangles_ = 0;
};

}  // namespace

void import_meshes(const aiScene& scene, const SceneNodes& nodes, const std::filesystem::path& folder, Model& model) {
  const std::vector<ImportedMaterial> materials = import_materials(scene, folder, model);
  MeshImporter importer(nodes, model);
  for (size_t node = 0; node < nodes.all.size(); ++node) {
    for (const unsigned index : std::span(nodes.all[node]->mMeshes, nodes.all[node]->mNumMeshes)) {
      if (index >= scene.mNumMeshes) throw damaged("a node names a mesh that is not there");
      const aiMesh& mesh = *scene.mMeshes[index];
      importer.add(mesh, static_cast<int>(node), materials.at(mesh.mMaterialIndex));
    }
  }
  std::erase_if(model.parts, [](const ModelPart& part) { return part.indices.empty(); });
}

}  // namespace wold
