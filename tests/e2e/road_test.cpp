#include <gmock/gmock.h>

#include "tests/support/live_server.hpp"

namespace wold::test {
namespace {

using testing::HasSubstr;

TEST(Road, IsBankedAndCutThroughItsPoints) {
  const LiveServer server(LiveServer::plain());
  const auto block = [&](const std::string& at) { return server.ask("getblock " + at).at("block"); };
  EXPECT_GT(server.ask("road 0 4 0 40 9 20 90 0 0").at("changed"), 500);
  for (const char* surface : {"0 3 0", "40 8 20", "90 -1 0"}) EXPECT_EQ(block(surface), "gravel") << surface;
  EXPECT_EQ(block("40 5 20"), "soil");
  EXPECT_EQ(block("90 2 0"), "air");
  EXPECT_EQ(block("40 3 60"), "grass");
  server.ask("rollback console 1h");
  EXPECT_EQ(block("40 5 20"), "air");
  EXPECT_EQ(block("90 3 0"), "grass");
}

TEST(Road, RefusesPointsThatMakeNoRoad) {
  const LiveServer server(LiveServer::plain());
  EXPECT_THAT(server.woldctl({"road 0 4 0 10 9 0"}).errors, HasSubstr("steeper than 1 in 4"));
  EXPECT_THAT(server.woldctl({"road 0 4 0 0 4 0"}).errors, HasSubstr("the one before"));
  EXPECT_THAT(server.woldctl({"road 0 4 0 9 4 0 7"}).errors, HasSubstr("incomplete"));
  EXPECT_THAT(server.woldctl({"road 0 4 0 9000 4 0"}).errors, HasSubstr("in parts"));
}

}  // namespace
}  // namespace wold::test
