#include "server/store/file_layout.hpp"

#include <bit>
#include <fstream>

#include "shared/base/error.hpp"

// The sizes and offsets are those of SQLite's documented file format.
namespace wold {
namespace {

constexpr std::string_view kMagic{"SQLite format 3\0", 16};
constexpr size_t kHeaderBytes = 100;
constexpr size_t kLogHeaderBytes = 32;
constexpr size_t kFrameHeaderBytes = 24;
constexpr size_t kSaltBytes = 8;
// SQLite locks the bytes here, and never writes their page.
constexpr int64_t kLockOffset = 1 << 30;

// Fewer at the end of the file.
std::string bytes_at(std::ifstream& file, int64_t offset, size_t count) {
  std::string bytes(count, '\0');
  file.seekg(offset).read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(file.gcount());
  return bytes;
}

int64_t big_endian(std::string_view bytes, size_t at, size_t count = 4) {
  int64_t value = 0;
  for (const char byte : bytes.substr(at, count)) value = value << 8 | static_cast<uint8_t>(byte);
  return value;
}

std::set<int64_t> pages_in_log(const std::filesystem::path& path, int64_t page_bytes) {
  std::ifstream log(path, std::ios::binary);
  const std::string header = bytes_at(log, 0, kLogHeaderBytes);
  std::set<int64_t> pages;
  if (header.size() < kLogHeaderBytes) return pages;
  for (int64_t at = kLogHeaderBytes;; at += page_bytes + int64_t{kFrameHeaderBytes}) {
    const std::string frame = bytes_at(log, at, kFrameHeaderBytes);
    // A frame with another salt is left over from before the log was last begun again.
    if (frame.size() < kFrameHeaderBytes || frame.substr(8, kSaltBytes) != header.substr(16, kSaltBytes)) return pages;
    pages.insert(big_endian(frame, 0));
  }
}

}  // namespace

std::filesystem::path log_of(const std::filesystem::path& file) {
  // SQLite keeps it beside the file that a link leads to.
  return weakly_canonical(file).string() + "-wal";
}

FileLayout::FileLayout(const std::filesystem::path& file) : bytes_(static_cast<int64_t>(file_size(file))) {
  if (bytes_ == 0) throw Error("it is empty, so it was cut short");
  std::ifstream stream(file, std::ios::binary);
  header_ = bytes_at(stream, 0, kHeaderBytes);
  if (header_.empty()) throw Error("its first bytes cannot be read");
  if (!kMagic.starts_with(header_.substr(0, kMagic.size()))) throw Error("it is not a database");
  if (header_.size() < kHeaderBytes) throw Error("it is cut short within its header");
  page_bytes_ = big_endian(header_, 16, 2);
  if (page_bytes_ == 1) page_bytes_ = 1 << 16;
  if (page_bytes_ < 512 || !std::has_single_bit(static_cast<uint64_t>(page_bytes_)))
    throw Error("its header is damaged");
  logged_pages_ = pages_in_log(log_of(file), page_bytes_);
}

int64_t FileLayout::application_id() const {
  return big_endian(header_, 68);
}

int64_t FileLayout::pages_in_header() const {
  return big_endian(header_, 24) == big_endian(header_, 92) ? big_endian(header_, 28) : 0;
}

void FileLayout::check_holds(int64_t pages) const {
  for (int64_t page = bytes_ / page_bytes_ + 1; page <= pages; ++page) {
    if (!logged_pages_.contains(page) && page != kLockOffset / page_bytes_ + 1) {
      throw Error("it is cut short, at {} of {} bytes", bytes_, pages * page_bytes_);
    }
  }
}

}  // namespace wold
