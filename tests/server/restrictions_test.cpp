#include "server/game/restrictions.hpp"

#include <gtest/gtest.h>

#include "shared/base/calendar.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

TEST(AddressRange, HasOneSpellingAndHoldsMappedAddressesToo) {
  EXPECT_EQ(AddressRange::parse("192.0.2.77/24")->text(), "192.0.2.0/24");
  EXPECT_EQ(AddressRange::parse("::FFFF:192.0.2.7")->text(), "192.0.2.7");
  EXPECT_EQ(AddressRange::parse("[2001:DB8:0::1]/64")->text(), "2001:db8::/64");
  EXPECT_TRUE(AddressRange::parse("192.0.2.0/25")->contains("::ffff:192.0.2.127"));
  EXPECT_FALSE(AddressRange::parse("192.0.2.0/25")->contains("192.0.2.128"));
  EXPECT_FALSE(AddressRange::parse("0.0.0.0/0")->contains("2001:db8::1"));
  for (const char* text : {"192.0.2", "192.0.2.1/33", "192.0.2.1/", "192.0.2.1:7420", "::1/129", "a.b"}) {
    EXPECT_FALSE(AddressRange::parse(text)) << text;
  }
}

TEST(Restrictions, RunOut) {
  const test::TempFolder folder;
  Wakeup wakeup;
  Store store(folder.path(), wakeup);
  Restrictions restrictions(store);
  restrictions.impose({Restriction::Kind::kBan, "Ann", "mod", "spam", unix_ms_now() + 86'400'000 + 1'800'000});
  restrictions.impose({Restriction::Kind::kBan, "bob", "mod", "", unix_ms_now() - 1});
  EXPECT_EQ(restrictions.bar_to_account({"ann"}), "You are banned for 1d: spam");
  EXPECT_EQ(restrictions.bar_to_account({"bob"}), std::nullopt);
  EXPECT_FALSE(restrictions.lift(Restriction::Kind::kBan, "bob"));
}

TEST(Durations, ReadBackWhatIsWrittenAndRefuseTheRest) {
  EXPECT_EQ(parse_duration("1H30m"), 5400);
  EXPECT_EQ(parse_duration("2w"), 14 * 86'400);
  for (const int64_t seconds : {0, 59, 3601, 90'061, 7'776'000})
    EXPECT_EQ(parse_duration(duration_text(seconds)), seconds);
  for (const char* text : {"", "10", "m", "-5m", "1.5h", "10y", "5 m", "9999999w", "99999999999999999999s"}) {
    EXPECT_EQ(parse_duration(text), std::nullopt) << text;
  }
}

}  // namespace
}  // namespace wold
