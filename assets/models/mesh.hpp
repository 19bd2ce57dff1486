#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <glm/vec2.hpp>
#include <optional>

#include "assets/models/skeleton.hpp"

namespace wold::sculpt {

enum class Finish { kPlain, kTunic, kGlow, kTrim };

struct Paint {
  uint32_t srgb;  // 0xRRGGBB
  Finish finish = Finish::kPlain;
  float mottle = 0.05F;  // how much the brightness varies from face to face
};

// The bone that a vertex follows, or two with the second one's share.
struct Skin {
  Skin(int only) : Skin(only, only, 0) {}
  Skin(int first, int second, float second_share = 0.5F) : bone(first), other(second), share(second_share) {}

  int bone, other;
  float share;
};

struct Corner {
  glm::vec3 at;
  Skin skin;
};

// A triangle or a quad, anticlockwise from outside, with one colour and one normal.
struct Face {
  std::vector<Corner> corners;
  Paint paint;

  glm::vec3 centre() const;
  glm::vec3 normal() const;
};

// One cross-section of a loft. Its top is up where the loft runs forward, in front where it runs down, and behind
// where it runs up.
struct Ring {
  glm::vec3 at;
  glm::vec2 radii;  // to the side and to the top; zero makes a point
  Skin skin;
  std::vector<Paint> coat{};  // equal bands from top to bottom, as far as the next ring that has a coat
  float fringe = 0;           // pulls every other corner this far along the loft: tufts of fur, a ragged hem
};

struct Section {
  int sides = 8;
  bool flat_top = false;      // a face on top, in place of a ridge
  glm::vec3 axis{0};          // if given, all rings are square to this and not to the path
  glm::vec3 across{1, 0, 0};  // where the first ring's side points
};

// An oval laid on the surface that is already there: an eye, a nostril, a marking.
struct Spot {
  glm::vec3 near;
  glm::vec3 facing;
  glm::vec2 radii;
  Paint paint;
  float tilt_degrees = 0;
  int sides = 6;
  float bulge = 0.003F;
  std::optional<Skin> skin{};  // that of the surface, unless given
  float bow = 0;               // metres that both ends curve up: a smile
};

class Mesh {
 public:
  // A closed tube through the rings.
  void loft(const Section& section, const std::vector<Ring>& rings);
  void ball(glm::vec3 centre, glm::vec3 radii, Skin skin, Paint paint, int sides = 6);
  void spike(glm::vec3 base, glm::vec3 tip, glm::vec2 radii, Skin skin, Paint paint);
  void spot(const Spot& spot);
  // A leaf through the three points, with a lining that faces forward.
  void ear(const std::array<glm::vec3, 3>& path, glm::vec2 radii, int head, int bone, Paint rim, Paint lining);

  // Adds what `sculpt` adds, then lets `change` alter each of those faces.
  void retouch(const std::function<void()>& sculpt, const std::function<void(Face&)>& change);
  // Adds what `sculpt_left` adds, and its mirror image on the twin bones.
  void both_sides(const Skeleton& skeleton, const std::function<void()>& sculpt_left);

  std::vector<Face> faces;

 private:
  void add_face(const std::vector<Corner>& corners, Paint paint);
  Corner surface(glm::vec3 near, glm::vec3 facing) const;
};

}  // namespace wold::sculpt
