#pragma once

#include <functional>

#include "server/store/records.hpp"
#include "server/store/sqlite.hpp"

namespace wold {

inline constexpr const char* kWorldFileName = "world.sqlite";

// A read-only connection to a world's file, live or not, for long reads that must hold up nobody else. For one
// thread at a time. Every failure throws an Error.
class Archive {
 public:
  explicit Archive(const std::filesystem::path& file);

  std::optional<WorldRecord> world();
  std::optional<std::string> chunk(ChunkPos position);
  // The highest stored chunk of a stack that has been edited.
  std::optional<int> highest_edited(ChunkPos stack);

  std::vector<ChunkPos> chunks_changed_by(std::string_view actor, int64_t since_unix_ms);
  std::vector<ChunkPos> chunks_of_rollback(int64_t rollback);
  // Newest first, until `visit` returns false.
  void for_each_act(ChunkPos chunk, const std::function<bool(HistoryRecord)>& visit);
  // Newest first.
  std::vector<AuditRecord> latest_audit(int count);

  // The whole file as it is at one moment, as a single file. `goes_on` gets the share that is done, and may stop it.
  bool copy_to(const std::filesystem::path& file, const std::function<bool(double)>& goes_on);

  size_t count_chunks();
  // Until `visit` returns false.
  void for_each_chunk(const std::function<bool(ChunkPos, const std::string&)>& visit);
  // What is wrong outside the chunks' own bytes, in words. It reads the whole file, unless `goes_on` stops it.
  std::vector<std::string> structural_faults(const std::function<bool()>& goes_on);

 private:
  sql::Database database_;
};

}  // namespace wold
