#include "server/net/entity_stream.hpp"

#include "client/core/remote_entities.hpp"
#include "shared/net/wire.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

using EntityStreamTest = test::Simulation;

TEST_F(EntityStreamTest, SendsOnlyTheNearbyAndTheFarLessOftenYetAllMoveSmoothly) {
  const Player& ann = join("ann", {0, 4, 0});
  std::vector<Monster*> walkers;
  for (const int x : {10, 40, 70, 90}) walkers.push_back(&add("boar", {x, 4, -5}));
  EntityStream stream;
  RemoteEntities shown;
  std::map<EntityId, int> moves;
  for (int round = 0; round <= 200; ++round) {
    for (Monster* walker : walkers) {
      walker->body.feet.z += 0.05;
      walker->stand_still();
    }
    if (const auto sent = stream.advance(EntityGrid(*game_), ann, 128)) {
      const auto news = std::get<msg::Entities>(decode_from_server(encode_from_server(*sent)).value());
      for (const auto& move : news.moves) ++moves[move.id];
      shown.apply(news);
    }
    const RemoteEntities before = shown;
    shown.advance(kStepSeconds);
    for (const auto& [id, entity] : shown.all()) {
      const double stride = entity.pose().feet.z - before.find(id)->pose().feet.z;
      if (round > 100) {
        EXPECT_NEAR(stride, 0.05, 0.01) << id;
      }
    }
  }
  EXPECT_NEAR(moves[walkers[0]->id], 200, 1);
  EXPECT_NEAR(moves[walkers[1]->id], 100, 2);
  EXPECT_NEAR(moves[walkers[2]->id], 50, 2);
  EXPECT_EQ(shown.find(walkers[3]->id), nullptr);
  const RemoteEntity& near = *shown.find(walkers[0]->id);
  EXPECT_NEAR(walkers[0]->bulk_at_step(near.shown_step()).feet.z, near.pose().feet.z, 0.04);
}

}  // namespace
}  // namespace wold
