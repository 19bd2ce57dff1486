#include "client/render/figure_shapes.hpp"

#include <glm/ext/matrix_transform.hpp>
#include <numbers>

namespace wold {
namespace {

using glm::vec3;

constexpr int kSides = 12;
constexpr int kRingsPerCap = 4;
constexpr vec3 kSkin(0.76F, 0.47F, 0.32F);
constexpr vec3 kHair(0.11F, 0.05F, 0.025F);
constexpr vec3 kCloth(0.07F, 0.08F, 0.12F);
constexpr vec3 kLeather(0.17F, 0.085F, 0.04F);
constexpr vec3 kScarf(0.8F, 0.74F, 0.58F);

struct Capsule {
  glm::vec4 from;  // centre and radius
  glm::vec4 to;
  vec3 colour;
  glm::vec4 light;
};

// Turned about the figure's sideways axis. A figure faces -Z, and a positive angle swings a hanging limb forward.
glm::mat4 hinge(const glm::mat4& parent, vec3 joint, float angle) {
  return glm::rotate(glm::translate(parent, joint), angle, vec3(1, 0, 0));
}

void add_figure(const Figure& figure, vec3 feet, std::vector<Capsule>& capsules) {
  const auto add = [&](const glm::mat4& part, vec3 from, float from_radius, vec3 to, float to_radius, vec3 colour) {
    capsules.push_back({{vec3(part * glm::vec4(from, 1)), from_radius},
                        {vec3(part * glm::vec4(to, 1)), to_radius},
                        colour,
                        figure.light});
  };
  const glm::mat4 root =
      glm::rotate(glm::translate(glm::mat4(1), feet), -glm::radians(figure.yaw_degrees), vec3(0, 1, 0));
  const float dip = 0.07F * figure.swing * std::pow(std::sin(figure.stride), 2.0F);
  const glm::mat4 hips = hinge(root, {0, 0.76F - dip, 0}, -0.1F * figure.swing);
  add(hips, {0, 0.1F, 0}, 0.205F, {0, 0.42F, 0}, 0.185F, figure.colour);
  add(hips, {0, 0.135F, 0}, 0.21F, {0, 0.15F, 0}, 0.21F, kLeather);
  add(hips, {-0.03F, 0.55F, 0}, 0.125F, {0.03F, 0.55F, 0}, 0.125F, kScarf);
  add(hips, {0, 0.27F, 0.2F}, 0.13F, {0, 0.42F, 0.19F}, 0.12F, kLeather);

  const glm::mat4 head = hinge(hips, {0, 0.66F, 0}, 0.6F * glm::radians(figure.pitch_degrees));
  add(head, {0, 0.14F, -0.01F}, 0.175F, {0, 0.19F, 0}, 0.18F, kSkin);
  add(head, {0, 0.17F, 0.06F}, 0.165F, {0, 0.235F, 0.01F}, 0.185F, kHair);
  add(head, {0, 0.135F, -0.17F}, 0.02F, {0, 0.115F, -0.178F}, 0.026F, kSkin);
  for (const float side : {-1.0F, 1.0F}) {
    add(head, {0.068F * side, 0.15F, -0.158F}, 0.021F, {0.068F * side, 0.172F, -0.158F}, 0.021F, vec3(0.01F));
    const float reach = 0.7F * figure.swing * side * std::sin(figure.stride);
    const float lift = figure.swing * std::max(0.0F, side * std::cos(figure.stride));
    const glm::mat4 thigh = hinge(hips, {0.1F * side, 0, 0}, reach + 0.3F * lift);
    const glm::mat4 shin = hinge(thigh, {0, -0.36F, 0}, -1.1F * lift);
    add(thigh, vec3(0), 0.1F, {0, -0.36F, 0}, 0.08F, kCloth);
    add(shin, {0, -0.1F, 0}, 0.085F, {0, -0.31F, 0}, 0.072F, kLeather);
    add(shin, {0, -0.33F, 0.01F}, 0.072F, {0, -0.335F, -0.1F}, 0.068F, kLeather);
    const glm::mat4 arm = hinge(hips, {0.2F * side, 0.46F, 0}, -reach);
    const glm::mat4 forearm = hinge(arm, {0.07F * side, -0.25F, 0}, 0.25F + 0.6F * figure.swing);
    add(arm, vec3(0), 0.08F, {0.07F * side, -0.25F, 0}, 0.068F, figure.colour);
    add(forearm, vec3(0), 0.055F, {0.01F * side, -0.23F, 0}, 0.06F, kSkin);
  }
}

}  // namespace

FigureShapes::FigureShapes() {
  // A sphere with its equator twice; w says which end of a capsule each half goes to.
  constexpr float kPi = std::numbers::pi_v<float>;
  std::vector<glm::vec4> points;
  std::vector<uint16_t> indices;
  for (int ring = 0; ring < 2 * kRingsPerCap; ++ring) {
    const int end = ring / kRingsPerCap;
    const float latitude = kPi / 2 * (static_cast<float>(ring - end) / (kRingsPerCap - 1) - 1);
    for (int side = 0; side < kSides; ++side) {
      const float around = 2 * kPi * side / kSides;
      points.emplace_back(std::cos(latitude) * std::sin(around), std::sin(latitude),
                          std::cos(latitude) * std::cos(around), end);
      if (ring == 0) continue;
      const int here = ring * kSides + side;
      const int next = ring * kSides + (side + 1) % kSides;
      for (const int index : {here - kSides, next - kSides, next, here - kSides, next, here}) indices.push_back(index);
    }
  }
  index_count_ = indices.size();
  glNamedBufferStorage(sphere_.id(), points.size() * sizeof(glm::vec4), points.data(), 0);
  glNamedBufferStorage(sphere_indices_.id(), indices.size() * sizeof(uint16_t), indices.data(), 0);
  gl::set_attributes(layout_, 0, 0, {{4, GL_FLOAT, 0}});
  gl::set_attributes(layout_, 1, 1,
                     {{4, GL_FLOAT, offsetof(Capsule, from)},
                      {4, GL_FLOAT, offsetof(Capsule, to)},
                      {3, GL_FLOAT, offsetof(Capsule, colour)},
                      {4, GL_FLOAT, offsetof(Capsule, light)}});
  glVertexArrayVertexBuffer(layout_.id(), 0, sphere_.id(), 0, sizeof(glm::vec4));
  glVertexArrayVertexBuffer(layout_.id(), 1, capsules_.id(), 0, sizeof(Capsule));
  glVertexArrayBindingDivisor(layout_.id(), 1, 1);
  glVertexArrayElementBuffer(layout_.id(), sphere_indices_.id());
}

void FigureShapes::pose(const Frame& frame) {
  std::vector<Capsule> capsules;
  for (const Figure& figure : frame.scene.figures) add_figure(figure, frame.view.relative(figure.feet), capsules);
  capsule_count_ = capsules.size();
  if (!capsules.empty()) gl::stream<Capsule>(capsules_, capsules);
}

void FigureShapes::draw() const {
  if (capsule_count_ == 0) return;
  glBindVertexArray(layout_.id());
  glDrawElementsInstanced(GL_TRIANGLES, index_count_, GL_UNSIGNED_SHORT, nullptr, capsule_count_);
  gl::count_draw_call();
}

}  // namespace wold
