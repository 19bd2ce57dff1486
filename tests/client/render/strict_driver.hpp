#pragma once

#include <set>
#include <string>

namespace wold::test {

// While it lives, each draw and dispatch is held to what OpenGL 4.5 promises, where llvmpipe would allow more: the
// least limits, buffers and textures behind all that a program uses, and no reading of what is being drawn to.
class StrictDriver {
 public:
  StrictDriver();
  StrictDriver(const StrictDriver&) = delete;
  ~StrictDriver();

  std::set<std::string> faults;
  std::set<int> programs;  // that were checked
};

}  // namespace wold::test
