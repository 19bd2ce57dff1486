// No item is made or lost outside the rules, whatever players do and wherever the server stops.
#include "server/game/items.hpp"
#include "shared/content/recipes.hpp"
#include "tests/server/simulation.hpp"

namespace wold {
namespace {

// By item.
using Ledger = std::map<std::string, int64_t>;

constexpr BlockBox kArena{{-3, 2, -3}, {3, 6, 3}};
constexpr std::array kNames{"ann", "bob"};

void enter(Ledger& ledger, Item item, int64_t count) {
  const std::string name(item.name());
  ledger[name] += count;
  if (ledger[name] == 0) ledger.erase(name);
}

class ConservationTest : public test::Simulation, public testing::WithParamInterface<int> {
 protected:
  ConservationTest() {
    game_->settings.spawn_protection = settings_.spawn_protection = 0;
    load_around({0, 4, 0}, 8);
    for (const char* name : kNames) {
      Inventory& held = join(name, {0, 4, 0}).inventory() = starter_kit();
      for (const char* item : {"wood", "sand", "leaves", "stone", "iron_ore", "moss"}) held.add(item_named(item), 60);
      // Room is scarce, so that its refusals come up.
      std::fill(held.slots.begin() + 13, held.slots.end(), Stack{Block::kSnow, kStackLimit});
    }
    game_->save_everything();
    save();
    expected_ = saved_ = census();
  }

  int any(int least, int most) { return std::uniform_int_distribution(least, most)(chance_); }
  // Now and then one that does not exist.
  uint32_t any_slot() { return any(0, 3) == 0 ? any(0, kArmourSlot + 1) : any(0, 12); }
  BlockPos any_block() { return {any(-3, 3), any(2, 6), any(-3, 3)}; }

  // All that is carried, worn, owed, or could be dug for its item.
  Ledger census() {
    Ledger ledger;
    for (const char* name : kNames) {
      const AccountHold account = load_account(name);
      for (size_t slot = 0; slot <= kArmourSlot; ++slot) {
        const Stack stack = account->record.inventory.at(slot);
        EXPECT_LE(stack.count, slot == kArmourSlot ? 1 : kStackLimit);
        enter(ledger, stack.item, stack.count);
      }
      for (const auto [item, count] : account->record.owed) enter(ledger, item, count);
    }
    for_each_block_that(game_->world, kArena, is_tangible,
                        [&](BlockPos at, Block block) { enter(ledger, block, game_->world.is_conjured(at) ? 0 : 1); });
    return ledger;
  }

  bool counts(const std::string& act, const Refusal& refusal) {
    done_[act] += refusal ? 0 : 1;
    return !refusal;
  }

  void dig(Player& player) {
    const BlockPos at = any_block();
    const Block block = BlockReader(game_->world).get(at);
    const bool destroys = player.creative && !game_->world.is_conjured(at);
    begin_digging(player, {at});
    player.dig.inputs += any(0, 100);
    if (counts("dig", apply(*game_, player, msg::Dig{0, at, any_slot()})) && destroys) enter(expected_, block, -1);
  }

  void craft(Player& player) {
    const Recipe& recipe = recipes().at(any(0, recipes().size() - 1));
    const int times = any(0, 3);
    const Inventory before = player.inventory();
    if (!counts("craft", apply(*game_, player, msg::Craft{0, recipe.makes.item, times})) || player.creative) return;
    enter(expected_, recipe.makes.item, recipe.makes.count * times);
    for (const Ingredient& ingredient : recipe.ingredients) {
      // Which of a kind are used is free, but how many is not.
      EXPECT_EQ(ingredient.held_in(before) - ingredient.held_in(player.inventory()), ingredient.count * times);
      for (const Item item : ingredient.any_of)
        enter(expected_, item, player.inventory().count(item) - before.count(item));
    }
  }

  void kill_monster(Player& player) {
    Monster& prey = game_->monsters.add(prey_, feet_in({20, 4, 0}), 1, false);
    prey.damage_taken[player.id] = prey.hurt(1, "");
    settle_death(*game_, prey);
    game_->monsters.remove(prey.id);
    if (!player.creative) enter(expected_, prey_.drops[0].item, prey_.drops[0].count);
  }

  void act(Player& player) {
    const uint32_t slot = any_slot();
    const Stack held = player.inventory().at(std::min<size_t>(slot, kArmourSlot));
    const auto count = static_cast<uint16_t>(any(0, 1) == 0 ? held.count : any(0, held.count + 1));
    const int roll = any(0, 99);
    if (roll < 25) {
      dig(player);
    } else if (roll < 50) {
      counts("place", apply(*game_, player, msg::Place{0, any_block(), slot, held.item.block()}));
    } else if (roll < 65) {
      craft(player);
    } else if (roll < 83) {
      counts("move", apply(*game_, player, msg::MoveStack{0, slot, any_slot(), count}));
    } else if (roll < 85) {
      const bool gone = counts("discard", apply(*game_, player, msg::Discard{0, slot, {held.item, count}}));
      if (gone && !player.creative) enter(expected_, held.item, -count);
    } else if (roll < 89) {
      counts("conjure", apply(*game_, player, msg::Conjure{0, slot, Block::kCrystal}));
    } else if (roll < 92) {
      kill_monster(player);
    } else if (roll < 94) {
      player.account->record.creative = any(0, 2) == 0;
    } else if (roll < 97) {
      done_["die"] += player.hurt(1000, "was tested") > 0 ? 1 : 0;
    } else {
      game_->players.leave(player);
    }
  }

  void play() {
    const char* name = kNames.at(any(0, kNames.size() - 1));
    Player* player = game_->players.find(name);
    if (player == nullptr) {
      join(name, {0, 4, 0});
    } else if (player->dead()) {
      game_->players.revive(*player, feet_in({0, 4, 0}));
    } else {
      act(*player);
    }
    game_->players.live(++game_->now);

    const int roll = any(0, 299);
    if (roll < 12) {
      save();
      game_->accounts.unload_idle();
      saved_ = expected_;
    } else if (roll == 12) {
      // What was not in a batch is lost as a whole.
      open();
      load_around({0, 4, 0}, 8);
      expected_ = saved_;
      ++done_["crash"];
    }
  }

  std::minstd_rand chance_{static_cast<uint32_t>(GetParam())};
  const MonsterKind prey_{.name = "prey", .health = 1, .drops = {{item_named("hide_armour"), 1, 2}}};
  Ledger expected_;
  Ledger saved_;
  std::map<std::string, int> done_;
};

TEST_P(ConservationTest, NoItemIsMadeOrLostOutsideTheRules) {
  for (int turn = 0; turn < 2500; ++turn) {
    play();
    ASSERT_EQ(census(), expected_) << "in turn " << turn;
  }
  for (const char* act : {"dig", "place", "craft", "move", "discard", "conjure", "die", "crash"}) {
    EXPECT_GT(done_[act], 0) << act;
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, ConservationTest, testing::Values(1, 2, 3, 4));

}  // namespace
}  // namespace wold
