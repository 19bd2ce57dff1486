#include "shared/base/text.hpp"

#include <gmock/gmock.h>

#include "shared/base/clip.hpp"
#include "shared/base/line_buffer.hpp"
#include "shared/base/rate_limit.hpp"
#include "shared/base/statistics.hpp"
#include "shared/base/text_decoder.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

TEST(Text, PrintableKeepsLettersAndDisarmsControls) {
  EXPECT_EQ(printable("Zoë 你好 %s {} ';--"), "Zoë 你好 %s {} ';--");
  EXPECT_EQ(printable("a\x1b[2Jb\nc\td"), "a\uFFFD[2Jb\uFFFDc d");
  EXPECT_EQ(printable("\xC2\x9B|\xFF|" + to_utf8(0x202E)), "\uFFFD|\uFFFD|\uFFFD");
}

TEST(Text, ClippingNeverSplitsACharacter) {
  EXPECT_EQ(clipped("a你好", 7), "a你好");
  EXPECT_EQ(clipped("a你好", 6), "a你");
  EXPECT_EQ(clipped("a你好", 4), "a你");
  EXPECT_EQ(clipped("a你好", 3), "a");
  EXPECT_EQ(clipped("你", 2), "");
}

TEST(Text, NumbersAreWholeOrNothing) {
  EXPECT_EQ(parse_number<int>("-12"), -12);
  EXPECT_EQ(parse_number<int>("+7"), 7);
  for (const char* bad : {"", "1x", "1.5", "+-1", "99999999999"})
    EXPECT_EQ(parse_number<int>(bad), std::nullopt) << bad;
}

TEST(Text, SuggestsOnlyWhatIsNear) {
  EXPECT_EQ(suggest("STAUTS", {"stop", "status"}), " Did you mean 'status'?");
  EXPECT_EQ(suggest("elephant", {"stop", "status"}), "");
}

TEST(TextDecoder, ReadsEverySavedFormInPiecesOfAnySize) {
  for (const std::string& saved : test::saved_forms("one\ntwo\n\nthree")) {
    for (const size_t piece : {1, 3, 100}) {
      TextDecoder decoder;
      std::string text;
      for (size_t at = 0; at < saved.size(); at += piece) text += decoder.feed(saved.substr(at, piece));
      EXPECT_EQ(text + decoder.finish(), "one\ntwo\n\nthree");
    }
  }
}

TEST(TextDecoder, JoinsSurrogatePairs) {
  EXPECT_EQ(TextDecoder().feed(std::string("\xFF\xFE\xE9\x00\x3D\xD8\x00\xDE", 8)), "é😀");
}

TEST(LineBuffer, CutsALongLineJustPastTheLimit) {
  LineBuffer buffer(4);
  EXPECT_THAT(buffer.feed("ab\nabcdefgh\nc"), testing::ElementsAre("ab", "abcde"));
  EXPECT_THAT(buffer.feed("d\n"), testing::ElementsAre("cd"));
}

TEST(RateLimit, AllowsABurstAndThenTheRate) {
  RateLimit limit;
  const Instant start = SteadyClock::now();
  const auto allowed_at = [&](std::chrono::seconds later) {
    int count = 0;
    while (limit.allow({2, 5}, start + later)) ++count;
    return count;
  };
  EXPECT_EQ(allowed_at(std::chrono::seconds(0)), 5);
  EXPECT_EQ(allowed_at(std::chrono::seconds(1)), 2);
  EXPECT_EQ(allowed_at(std::chrono::seconds(100)), 5);
}

TEST(Statistics, PercentileIsTheNearestRank) {
  EXPECT_EQ(percentile({5, 1, 4, 2, 3}, 0.5), 3);
  EXPECT_EQ(percentile({5, 1, 4, 2, 3}, 0.99), 5);
  EXPECT_EQ(percentile({}, 0.5), 0);
}

}  // namespace
}  // namespace wold
