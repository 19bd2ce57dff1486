#pragma once

#include <functional>
#include <glm/glm.hpp>
#include <memory>
#include <mutex>
#include <optional>
#include <unordered_map>

namespace wold {

// Remembers a pure function of a cell, for any thread. It keeps the last `capacity` cells used, and at most twice that.
template <typename Value>
class CellCache {
 public:
  CellCache(size_t capacity, std::function<Value(glm::ivec2)> make) : capacity_(capacity), make_(std::move(make)) {}

  std::shared_ptr<const Value> operator()(glm::ivec2 cell) const {
    const std::shared_ptr<Entry> entry =
        find(uint64_t{static_cast<uint32_t>(cell.x)} << 32 | static_cast<uint32_t>(cell.y));
    // Outside the lock, so that only the threads that want this cell wait for it.
    std::call_once(entry->made, [&] { entry->value.emplace(make_(cell)); });
    return {entry, &*entry->value};
  }

 private:
  struct Entry {
    std::once_flag made;
    std::optional<Value> value;
  };

  std::shared_ptr<Entry> find(uint64_t key) const {
    const std::scoped_lock lock(mutex_);
    if (const auto found = recent_.find(key); found != recent_.end()) return found->second;
    const auto old = older_.extract(key);
    if (recent_.size() >= capacity_) {
      older_.swap(recent_);
      recent_.clear();
    }
    return recent_[key] = old ? old.mapped() : std::make_shared<Entry>();
  }

  size_t capacity_;
  std::function<Value(glm::ivec2)> make_;
  mutable std::mutex mutex_;
  mutable std::unordered_map<uint64_t, std::shared_ptr<Entry>> recent_;
  mutable std::unordered_map<uint64_t, std::shared_ptr<Entry>> older_;
};

}  // namespace wold
