#include "client/core/disk_cache.hpp"

#include <gtest/gtest.h>

#include "tests/support/files.hpp"

namespace wold {
namespace {

namespace fs = std::filesystem;
using Records = DiskCache::Records;

uintmax_t bytes_in(const fs::path& folder) {
  uintmax_t total = 0;
  for (const auto& entry : fs::recursive_directory_iterator(folder))
    total += entry.is_regular_file() ? entry.file_size() : 0;
  return total;
}

TEST(DiskCache, TheLastRecordOfANumberCountsAndWorldsAreApart) {
  const test::TempFolder folder;
  DiskCache cache({folder.path()}, "one");
  cache.add("stack", {{-3, "old"}, {7, "kept"}});
  for (int i = 0; i < 50; ++i) cache.add("stack", {{-3, "new"}});
  EXPECT_EQ(cache.read("stack"), (Records{{-3, "new"}, {7, "kept"}}));
  EXPECT_LT(bytes_in(folder.path()), 30U);
  EXPECT_TRUE(DiskCache({folder.path()}, "another").read("stack").empty());
}

TEST(DiskCache, AllWorldsStayWithinTheLimitAndTheLeastUsedGoesFirst) {
  const test::TempFolder folder;
  const DiskCache::Place place{folder.path(), 256 << 10};
  const Records records{{0, std::string(4000, 'x')}};
  DiskCache old(place, "old");
  for (const char* name : {"unused", "used"}) {
    old.add(name, records);
    fs::last_write_time(folder.path() / "old" / (name + std::string(".land")),
                        fs::file_time_type::clock::now() - std::chrono::hours(1));
  }
  DiskCache cache(place, "new");
  for (int i = 0; i < 200; ++i) {
    cache.add(std::to_string(i), records);
    ASSERT_EQ(old.read("used"), records);
    ASSERT_LE(bytes_in(folder.path()), place.limit_bytes);
  }
  EXPECT_TRUE(old.read("unused").empty());
  EXPECT_GT(bytes_in(folder.path()), place.limit_bytes / 2);
}

TEST(DiskCache, AFolderThatCannotBeMadeIsNoError) {
  DiskCache cache({"/dev/null/cache"}, "world");
  cache.add("stack", {{0, "lost"}});
  cache.trim();
  EXPECT_TRUE(cache.read("stack").empty());
}

}  // namespace
}  // namespace wold
