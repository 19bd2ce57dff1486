#include "shared/net/wire.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "shared/net/address.hpp"
#include "shared/net/framing.hpp"
#include "tests/support/files.hpp"

namespace wold {
namespace {

template <typename Message>
Message from_client(const Message& sent) {
  return std::get<Message>(decode_from_client(encode_from_client(sent)).value());
}

template <typename Message>
Message from_server(const Message& sent) {
  return std::get<Message>(decode_from_server(encode_from_server(sent)).value());
}

TEST(Wire, HelloIsTheSameBytesForEver) {
  EXPECT_EQ(encode_from_client(msg::Hello{1}), "\x0A\x02\x08\x01");
}

TEST(Wire, CarriesValuesExactlyAtTheWorldsEdge) {
  const msg::OwnBody own{7, {{999'999.123456789, -4095.5, -1e6}, {0.1, -50, 3}, true}};
  EXPECT_EQ(from_server(own), own);
  const msg::Place place = from_client(msg::Place{3, {-1'000'000, 4096, 5}, 35, Block::kFog});
  EXPECT_EQ(place.position, BlockPos(-1'000'000, 4096, 5));
  EXPECT_EQ(place.block, Block::kFog);
  const Look look = Look::from_degrees(-10, -90);
  EXPECT_EQ(from_client(msg::Input{1, {3, look}}).controls.look, look);
  const auto change =
      from_server(msg::BlockChanges{{-31250, 0, 1}, {{32767, static_cast<Block>(65535)}}}).changes.at(0);
  EXPECT_EQ(change.index, 32767);
  EXPECT_EQ(change.block, static_cast<Block>(65535));
  EXPECT_EQ(from_server(msg::Holdings{1, starter_kit()}).inventory, starter_kit());
}

TEST(Wire, RefusesMalformedBytesAndWildNumbers) {
  EXPECT_FALSE(decode_from_client(""));
  EXPECT_FALSE(decode_from_client("\x0A\x7F"));
  EXPECT_FALSE(decode_from_server(encode_from_server(msg::OwnBody{1, {{NAN, 0, 0}}})));
  EXPECT_FALSE(decode_from_server(encode_from_server(msg::ChunkData{{INT_MAX, 0, 0}, ""})));
}

TEST(Wire, NamesAndTitlesArriveAsShortPlainText) {
  msg::Profile profile{{3, 200}, {"\x1b[2J"}};
  profile.waypoints.push_back({std::string(5000, 'x'), {1, 2, 3}, "a\nb"});
  const msg::Profile read = from_server(profile);
  EXPECT_EQ(read.friends.at(0), "\uFFFD[2J");
  EXPECT_EQ(read.waypoints.at(0), (msg::Waypoint{std::string(128, 'x'), {1, 2, 3}, "a\uFFFDb"}));
  EXPECT_EQ(read.colours.trim_dye().name, "white");
  EXPECT_EQ(from_server(msg::Chat{"ann", "from a server that knows no kinds"}).kind, msg::Chat::Kind::kPublic);
  EXPECT_FALSE(decode_from_server(encode_from_server(msg::Claims{{{{INT_MAX, 0, 0}, "ann"}}})));
  EXPECT_FALSE(decode_from_server(encode_from_server(msg::Completions{"/a", "longer than what was typed"})));
}

TEST(Wire, PassesOverAMessageFromALaterVersion) {
  EXPECT_TRUE(std::holds_alternative<msg::Unknown>(decode_from_client(std::string("\xFA\x07\x00", 3)).value()));
}

TEST(Framing, SplitsAByteAtATimeAndRefusesFromTheLengthAlone) {
  std::string stream;
  for (const char* payload : {"first", "", "third"}) append_frame(stream, payload);
  FrameSplitter splitter(5);
  std::vector<std::string> frames;
  for (const char byte : stream) splitter.feed({&byte, 1}, frames);
  EXPECT_THAT(frames, testing::ElementsAre("first", "", "third"));
  EXPECT_EQ(test::error_of([&] { splitter.feed(std::string("\0\0\0\6", 4), frames); }),
            "a frame of 6 bytes is over the limit of 5");
}

TEST(Address, ReadsEveryUsualForm) {
  EXPECT_EQ(Address::parse(" Example.org "), (Address{"example.org", 7420}));
  EXPECT_EQ(Address::parse("127.0.0.1:0"), (Address{"127.0.0.1", 0}));
  EXPECT_EQ(Address::parse("[::1]:9").text(), "[::1]:9");
  EXPECT_EQ(Address::parse("::1"), (Address{"::1", 7420}));
  for (const char* bad : {"", ":7420", "host:", "host:65536", "host:x", "two words:1", "http://host:1"}) {
    EXPECT_THAT(test::error_of([&] { Address::parse(bad); }), testing::HasSubstr("HOST:PORT")) << bad;
  }
}

}  // namespace
}  // namespace wold
