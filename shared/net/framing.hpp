#pragma once

#include <string>
#include <string_view>
#include <vector>

// A frame is a 32-bit big-endian length and that many bytes.
namespace wold {

void append_frame(std::string& stream, std::string_view payload);

class FrameSplitter {
 public:
  explicit FrameSplitter(size_t max_frame_bytes) : max_frame_bytes_(max_frame_bytes) {}

  size_t max_frame_bytes() const { return max_frame_bytes_; }
  // Appends each completed frame. Throws an Error as soon as a length is over the limit.
  void feed(std::string_view bytes, std::vector<std::string>& frames);

 private:
  size_t max_frame_bytes_;
  std::string held_;
};

}  // namespace wold
