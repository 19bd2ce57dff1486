#pragma once

#include <glm/vec3.hpp>
#include <string>
#include <vector>

namespace wold::sculpt {

// Space is glTF's: metres, Y up, the creature facing +Z with its left towards +X.
inline glm::vec3 mirrored(glm::vec3 point) {
  return {-point.x, point.y, point.z};
}

// In the bind pose no bone is rotated, so a joint's place says all there is to say.
struct Bone {
  std::string name;
  int parent;  // -1 for the root; always an earlier bone
  glm::vec3 at;
  int twin;  // the mirror image, or itself on the centre line
};

struct Leg {
  int thigh, shin, foot;
  int girdle = -1;  // a four-legged animal's shoulder or haunch, which gives its leg a third segment
  float toe = 0;    // how far the sole reaches ahead of the ankle
};

class Skeleton {
 public:
  int add(const std::string& name, int parent, glm::vec3 at);
  // Adds a bone on the left and its twin, whose name has R for the last L. Returns the left one.
  int add_pair(const std::string& name, int parent, glm::vec3 at);
  // Adds thigh.SUFFIX, shin.SUFFIX and foot.SUFFIX, the names by which the game finds legs, on both sides.
  Leg add_legs(const std::string& suffix, int parent, glm::vec3 hip, glm::vec3 knee, glm::vec3 ankle);

  // The left bone or leg for side 1, its twin for side -1.
  int on_side(int side, int left) const { return side > 0 || left < 0 ? left : bones_[left].twin; }
  Leg on_side(int side, const Leg& left) const;

  const Bone& operator[](int bone) const { return bones_[bone]; }
  int size() const { return static_cast<int>(bones_.size()); }
  glm::vec3 offset_from_parent(int bone) const;

 private:
  std::vector<Bone> bones_;
};

}  // namespace wold::sculpt
