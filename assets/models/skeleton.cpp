#include "assets/models/skeleton.hpp"

namespace wold::sculpt {

int Skeleton::add(const std::string& name, int parent, glm::vec3 at) {
  bones_.push_back({name, parent, at, size()});
  return size() - 1;
}

int Skeleton::add_pair(const std::string& name, int parent, glm::vec3 at) {
  std::string twin_name = name;
  twin_name.at(name.rfind('L')) = 'R';
  const int left = add(name, parent, at);
  const int right = add(twin_name, bones_[parent].twin, mirrored(at));
  std::swap(bones_[left].twin, bones_[right].twin);
  return left;
}

Leg Skeleton::add_legs(const std::string& suffix, int parent, glm::vec3 hip, glm::vec3 knee, glm::vec3 ankle) {
  const int thigh = add_pair("thigh." + suffix, parent, hip);
  const int shin = add_pair("shin." + suffix, thigh, knee);
  return {thigh, shin, add_pair("foot." + suffix, shin, ankle)};
}

Leg Skeleton::on_side(int side, const Leg& left) const {
  return {on_side(side, left.thigh), on_side(side, left.shin), on_side(side, left.foot), on_side(side, left.girdle),
          left.toe};
}

glm::vec3 Skeleton::offset_from_parent(int bone) const {
  const Bone& child = bones_[bone];
  return child.parent < 0 ? child.at : child.at - bones_[child.parent].at;
}

}  // namespace wold::sculpt
