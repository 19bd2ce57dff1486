#include "client/gl/arena.hpp"

#include <algorithm>

#include "shared/base/error.hpp"

namespace wold::gl {

Arena::Range Arena::add(const void* elements, size_t count) {
  if (count == 0) return {};
  auto gap = std::ranges::find_if(gaps_, [&](const auto& candidate) { return candidate.second >= count; });
  if (gap == gaps_.end()) {
    grow(std::max(count, capacity_ / 2));
    gap = std::prev(gaps_.end());
  }
  const auto [first, room] = *gap;
  gaps_.erase(gap);
  if (room > count) gaps_[first + count] = room - count;
  glNamedBufferSubData(buffer_.id(), first * element_bytes_, count * element_bytes_, elements);
  return {first, count};
}

void Arena::remove(Range range) {
  if (range.count == 0) return;
  if (const auto after = gaps_.extract(range.first + range.count)) range.count += after.mapped();
  const auto next = gaps_.lower_bound(range.first);
  if (next != gaps_.begin() && std::prev(next)->first + std::prev(next)->second == range.first) {
    std::prev(next)->second += range.count;
  } else {
    gaps_[range.first] = range.count;
  }
}

void Arena::grow(size_t extra) {
  Buffer larger = make_buffer();
  glNamedBufferStorage(larger.id(), (capacity_ + extra) * element_bytes_, nullptr, GL_DYNAMIC_STORAGE_BIT);
  if (glGetError() == GL_OUT_OF_MEMORY) throw Error("The graphics card is out of memory. Shorten the view.");
  if (capacity_ > 0) glCopyNamedBufferSubData(buffer_.id(), larger.id(), 0, 0, capacity_ * element_bytes_);
  buffer_ = std::move(larger);
  remove({capacity_, extra});
  capacity_ += extra;
}

}  // namespace wold::gl
