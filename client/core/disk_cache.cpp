#include "client/core/disk_cache.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <vector>

#include "shared/base/bytes.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/log.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;

constexpr size_t kHeadBytes = sizeof(uint16_t) + sizeof(uint32_t);
constexpr size_t kLargestFile = 16 << 20;
constexpr uintmax_t kDiskBlockBytes = 4096;
constexpr const char* kEnding = ".land";

std::string pack(const DiskCache::Records& records) {
  std::string bytes;
  for (const auto& [number, record] : records) {
    append_little<uint16_t>(bytes, number);
    append_little<uint32_t>(bytes, record.size());
    bytes += record;
  }
  return bytes;
}

// Leaves in `bytes` what is not a whole record.
DiskCache::Records unpack(std::string_view& bytes) {
  DiskCache::Records records;
  while (bytes.size() > kHeadBytes) {
    const size_t size = read_little<uint32_t>(bytes, sizeof(uint16_t));
    if (size == 0 || size > bytes.size() - kHeadBytes) break;
    records[static_cast<int16_t>(read_little<uint16_t>(bytes, 0))] = bytes.substr(kHeadBytes, size);
    bytes.remove_prefix(kHeadBytes + size);
  }
  return records;
}

uintmax_t on_disk(uintmax_t bytes) {
  return (bytes + kDiskBlockBytes - 1) / kDiskBlockBytes * kDiskBlockBytes;
}

}  // namespace

DiskCache::Records DiskCache::read(const std::string& name) {
  const fs::path file = folder_ / (name + kEnding);
  std::error_code ignored;
  if (!fs::exists(file, ignored)) return {};
  Records records;
  try {
    const std::string bytes = read_file(file, kLargestFile);
    std::string_view rest = bytes;
    records = unpack(rest);
    if (rest.empty() && bytes.size() <= 2 * pack(records).size()) {
      fs::last_write_time(file, fs::file_time_type::clock::now(), ignored);
      return records;
    }
  } catch (const Error&) {
    records.clear();
  }
  // It is damaged, or mostly out of date.
  fs::remove(file, ignored);
  if (!records.empty()) add(name, records);
  return records;
}

void DiskCache::add(const std::string& name, const Records& records) {
  std::error_code ignored;
  fs::create_directories(folder_, ignored);
  const fs::path path = folder_ / (name + kEnding);
  const FileDescriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NOFOLLOW, 0600));
  const std::string bytes = pack(records);
  if ((!file || !write_all(file.get(), bytes)) && !std::exchange(warned_, true)) {
    log::warning("Cannot write to {}: {}. Land will be fetched again next time.", folder_.string(),
                 last_system_error());
  }
  added_since_trim_ += on_disk(bytes.size());
  if (added_since_trim_ > place_.limit_bytes / 8) trim();
}

void DiskCache::trim() {
  struct File {
    fs::file_time_type used;
    uintmax_t bytes;
    fs::path path;
  };
  added_since_trim_ = 0;
  std::vector<File> files;
  uintmax_t total = 0;
  std::error_code failed;
  for (fs::recursive_directory_iterator entry(place_.folder, failed), end; !failed && entry != end;
       entry.increment(failed)) {
    std::error_code gone;
    const uintmax_t bytes = entry->file_size(gone);
    if (gone || entry->path().extension() != kEnding) continue;
    total += files.emplace_back(File{entry->last_write_time(gone), on_disk(bytes), entry->path()}).bytes;
  }
  std::ranges::sort(files, {}, &File::used);
  // With room for what comes before the next trim.
  for (auto file = files.begin(); total > place_.limit_bytes / 8 * 7; total -= file++->bytes) {
    fs::remove(file->path, failed);
    fs::remove(file->path.parent_path(), failed);  // if that was its last
  }
}

}  // namespace wold
