#pragma once

#include <map>

#include "client/gl/objects.hpp"

namespace wold::gl {

// Many arrays of one element type in one growing buffer, so that one call can draw them all.
class Arena {
 public:
  // In elements.
  struct Range {
    size_t first = 0;
    size_t count = 0;
  };

  explicit Arena(size_t element_bytes) : element_bytes_(element_bytes) { grow(1 << 16); }

  // Throws an Error if the driver has no room.
  Range add(const void* elements, size_t count);
  void remove(Range range);
  // Another one after the arena has grown.
  const Buffer& buffer() const { return buffer_; }

 private:
  void grow(size_t extra);

  size_t element_bytes_;
  size_t capacity_ = 0;
  Buffer buffer_;
  std::map<size_t, size_t> gaps_;  // count by first element; no two touch
};

}  // namespace wold::gl
