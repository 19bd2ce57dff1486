#pragma once

#include <cstdint>
#include <filesystem>
#include <set>
#include <string>

namespace wold {

std::filesystem::path log_of(const std::filesystem::path& file);

// What the bytes of an SQLite file and of its write-ahead log say about their pages. SQLite itself takes an empty file
// for a new one, and reads what is cut off a file as zeros if that is less than a page or there is a log.
class FileLayout {
 public:
  // Throws an Error if there is no whole header. This closes a descriptor of the file, and so drops all the locks that
  // the process has on it: it has to come before any connection.
  explicit FileLayout(const std::filesystem::path& file);

  bool has_log() const { return !logged_pages_.empty(); }
  int64_t application_id() const;
  // 0 if the header's number is out of date.
  int64_t pages_in_header() const;
  // Throws an Error unless each of that many pages is whole in the file or in the log.
  void check_holds(int64_t pages) const;

 private:
  std::string header_;
  int64_t bytes_;
  int64_t page_bytes_ = 0;
  std::set<int64_t> logged_pages_;
};

}  // namespace wold
