#include "client/core/known_servers.hpp"

#include <gmock/gmock.h>

#include "shared/base/files.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

using test::error_of;
using testing::HasSubstr;

class KnownServersTest : public testing::Test {
 protected:
  std::string refusal(const std::string& fingerprint, const std::string& promised = "") const {
    return error_of([&] { KnownServers(file_).check({"wold.example"}, fingerprint, promised); });
  }

  const std::string first_ = std::string(64, 'a');
  const std::string second_ = std::string(64, 'b');
  test::TempFolder folder_;
  std::filesystem::path file_ = folder_ / "known_servers";
};

TEST_F(KnownServersTest, PinsOnFirstUseAndRefusesAChange) {
  EXPECT_EQ(refusal(first_), "");
  EXPECT_EQ(refusal(first_), "");
  EXPECT_THAT(refusal(second_), testing::AllOf(HasSubstr("has changed"), HasSubstr("line 1 of " + file_.string())));
  EXPECT_EQ(error_of([&] { KnownServers(file_).check({"wold.example", 1}, second_); }), "");
  EXPECT_EQ(refusal(first_), "");
}

TEST_F(KnownServersTest, APromisedFingerprintReplacesThePin) {
  EXPECT_EQ(refusal(first_), "");
  EXPECT_THAT(refusal(first_, second_), HasSubstr("not the one given"));
  EXPECT_EQ(refusal(second_, second_), "");
  EXPECT_THAT(refusal(first_), HasSubstr("has changed"));
}

TEST_F(KnownServersTest, KeepsItsPinsHoweverTheFileWasSaved) {
  for (const std::string& saved : test::saved_forms("# mine\n\nWOLD.example:7420\t" + std::string(64, 'A') + " \n")) {
    write_private_file(file_, saved);
    EXPECT_EQ(refusal(first_), "");
    EXPECT_THAT(refusal(second_), HasSubstr("line 3"));
  }
}

TEST_F(KnownServersTest, ABrokenLineIsReportedAndKept) {
  write_private_file(file_, "wold.example:7420 abc\n");
  EXPECT_THAT(refusal(first_), HasSubstr("known_servers:1: 'abc' is not a fingerprint"));
  EXPECT_EQ(read_text_file(file_), "wold.example:7420 abc\n");
}

}  // namespace
}  // namespace wold
