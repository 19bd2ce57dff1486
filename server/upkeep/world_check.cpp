#include "server/upkeep/world_check.hpp"

#include "server/store/archive.hpp"
#include "shared/base/text.hpp"
#include "shared/voxel/chunk_codec.hpp"

namespace wold {

std::string WorldCheck::summary() const {
  if (sound()) return fmt::format("All {} chunks are sound.", chunks);
  return fmt::format("{} of {} chunks are damaged{}, or play on around them.", damaged.size(), chunks,
                     faults.empty() ? ". Give 'repair' a backup" : ", and so is the file. Restore a backup");
}

std::vector<std::string> WorldCheck::findings(size_t most) const {
  std::vector<std::string> lines;
  lines.reserve(faults.size());
  for (const std::string& fault : faults) lines.push_back(fmt::format("The file: {}.", printable(fault)));
  for (const auto& [chunk, cause] : damaged) {
    if (lines.size() >= most) break;
    const BlockPos at = chunk.origin();
    lines.push_back(
        fmt::format("Chunk {} {} {}, from block {} {} {}: {}.", chunk.x, chunk.y, chunk.z, at.x, at.y, at.z, cause));
  }
  return lines;
}

WorldCheck check_world(const std::filesystem::path& file, Meter& meter) {
  Archive archive(file);
  WorldCheck check{.faults = archive.structural_faults([&] { return !meter.cancelled; })};
  try {
    const size_t total = archive.count_chunks();
    archive.for_each_chunk([&](ChunkPos position, const std::string& encoded) {
      try {
        decode_chunk(encoded);
      } catch (const Error& failure) {
        check.damaged.push_back({position, failure.what()});
      }
      meter.share_done = static_cast<double>(++check.chunks) / (total + 1);
      return !meter.cancelled;
    });
  } catch (const Error& failure) {
    check.faults.push_back(fmt::format("not all chunks can be reached ({})", failure.what()));
  }
  meter.report(1);
  return check;
}

}  // namespace wold
