#include "server/net/client_copies.hpp"

#include <algorithm>

#include "shared/voxel/checksum.hpp"

namespace wold {
namespace {

constexpr size_t kRangesRemembered = 8;

bool is_a_step(const ViewRange& from, const ViewRange& to) {
  const glm::ivec3 way = glm::abs(to.centre - from.centre);
  return to.blocks <= from.blocks && std::max({way.x, way.y, way.z}) <= 1;
}

}  // namespace

void ClientCopies::move_to(const ViewRange& range) {
  ++views_sent_;
  if (last_ranges_.empty() || !is_a_step(last_ranges_.front(), range)) last_jump_ = views_sent_;
  last_ranges_.push_front(range);
  if (last_ranges_.size() > kRangesRemembered) last_ranges_.pop_back();
  std::erase_if(chunks_, [&](const auto& entry) { return !range.keeps(entry.first); });
  std::erase_if(skies_, [&](const auto& entry) { return !range.keeps_stack(entry.first); });
}

void ClientCopies::add(const msg::Copies& named) {
  views_answered_ = std::max(views_answered_, named.views_answered);
  const uint32_t unseen = views_sent_ - named.views_seen;
  if (unseen >= last_ranges_.size()) return;
  for (const msg::Copies::Copy& copy : named.copies) {
    // The client will let go of whatever a View that is still on its way leaves out.
    const auto keeps = [&](const ViewRange& range) {
      return copy.sky ? range.keeps_stack(copy.position) : range.keeps(copy.position);
    };
    if (std::all_of(last_ranges_.begin(), last_ranges_.begin() + unseen + 1, keeps)) {
      (copy.sky ? skies_ : chunks_)[copy.position] = copy.checksum;
    }
  }
}

bool ClientCopies::take(Checksums& checksums, ChunkPos position, std::string_view encoded) {
  const auto copy = checksums.extract(position);
  return copy && copy.mapped() == checksum_of(encoded);
}

}  // namespace wold
