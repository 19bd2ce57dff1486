#pragma once

#include <deque>
#include <unordered_map>

#include "shared/net/land_messages.hpp"

namespace wold {

// The checksums of the land that one client has kept from earlier visits, within its view.
class ClientCopies {
 public:
  explicit ClientCopies(bool keeps_land) : keeps_land_(keeps_land) {}

  // Call it for each View that is sent.
  void move_to(const ViewRange& range);
  void add(const msg::Copies& named);
  // A client names its copies one chunk beyond the view, so only after a jump does land have to wait for them.
  bool awaited() const { return keeps_land_ && views_answered_ < last_jump_; }

  // Whether the client has just these bytes. Each copy counts once.
  bool has_chunk(ChunkPos position, std::string_view encoded) { return take(chunks_, position, encoded); }
  bool has_sky(ChunkPos stack, std::string_view encoded) { return take(skies_, stack, encoded); }

 private:
  using Checksums = std::unordered_map<ChunkPos, uint64_t>;

  static bool take(Checksums& checksums, ChunkPos position, std::string_view encoded);

  bool keeps_land_;
  std::deque<ViewRange> last_ranges_;  // newest first
  uint32_t views_sent_ = 0;
  uint32_t views_answered_ = 0;
  uint32_t last_jump_ = 0;
  Checksums chunks_;
  Checksums skies_;
};

}  // namespace wold
