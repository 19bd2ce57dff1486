#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace wold {

// Files of numbered records, in a folder for each world, within one limit for all worlds. Nothing here is trusted or
// has to last: a record is used only when the server has the same checksum. So no failure is an error, and several
// clients may share the folder. For one thread.
class DiskCache {
 public:
  using Records = std::map<int16_t, std::string>;

  struct Place {
    std::filesystem::path folder;
    uintmax_t limit_bytes = uintmax_t{256} << 20;
  };

  DiskCache(Place place, const std::string& world) : place_(std::move(place)), folder_(place_.folder / world) {}

  Records read(const std::string& name);
  // Each takes the place of an earlier record with its number.
  void add(const std::string& name, const Records& records);
  // Deletes the files that were used longest ago, if all together are over the limit.
  void trim();

 private:
  Place place_;
  std::filesystem::path folder_;
  uintmax_t added_since_trim_ = 0;
  bool warned_ = false;
};

}  // namespace wold
