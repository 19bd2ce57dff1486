#include "server/config/bestiary.hpp"

#include <functional>
#include <ranges>

#include "shared/base/clip.hpp"
#include "shared/base/error.hpp"
#include "shared/base/files.hpp"
#include "shared/base/text.hpp"
#include "shared/content/inventory.hpp"
#include "shared/content/levels.hpp"
#include "shared/toml/toml_file.hpp"

namespace wold {
namespace {

constexpr const char* kFileName = "monsters.toml";
constexpr size_t kMostKinds = 256;
constexpr size_t kMostDrops = 16;

using Readers = std::map<std::string, std::function<void(const TomlEntry&)>>;

[[noreturn]] void refuse(const TomlEntry& entry, std::string_view wanted) {
  throw Error("{}: {} must be {}, not '{}'.", entry.place, entry.key, wanted, printable(clipped(entry.text())));
}

template <typename Number>
auto number(Number& field, double least, double most, double scale = 1) {
  return [&field, least, most, scale](const TomlEntry& entry) {
    const auto value = parse_number<Number>(entry.text());
    if (!value || !(*value >= least && *value <= most)) {
      refuse(entry, fmt::format("a {}number from {} to {}", std::is_integral_v<Number> ? "whole " : "", least, most));
    }
    field = static_cast<Number>(*value * scale);
  };
}

// The words are in the order of the enumeration.
template <typename Choice>
auto choice(Choice& field, std::vector<std::string> words) {
  return [&field, words = std::move(words)](const TomlEntry& entry) {
    const auto found = std::ranges::find(words, lower_case(entry.text()));
    if (found == words.end()) refuse(entry, join(words, " or "));
    field = static_cast<Choice>(found - words.begin());
  };
}

// Clients make file names of these.
bool is_plain_name(std::string_view name) {
  return !name.empty() && name.size() <= 24 &&
         name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string_view::npos;
}

template <typename Find>
auto look_up(const TomlEntry& entry, Find find) {
  try {
    return find(entry.text());
  } catch (const Error& failure) {
    throw Error("{}: {}", entry.place, failure.what());
  }
}

void read_keys(const toml::table& table, const std::filesystem::path& file, const Readers& readers) {
  for (const TomlEntry& entry : entries_of(table, file)) {
    const auto reader = readers.find(entry.key);
    if (reader == readers.end()) {
      std::vector<std::string> keys;
      for (const auto& known : readers) keys.push_back(known.first);
      throw Error("{}: unknown key '{}'.{} The keys are: {}.", entry.place, entry.key, suggest(entry.key, keys),
                  join(keys, ", "));
    }
    reader->second(entry);
  }
}

std::vector<Block> read_blocks(const TomlEntry& entry) {
  if (!entry.value.is_array()) refuse(entry, R"(a list such as ["grass", "sand"])");
  std::vector<Block> blocks;
  for (const toml::node& name : *entry.value.as_array()) {
    blocks.push_back(look_up({entry.key, entry.place, name}, block_named));
    if (!is_solid(blocks.back())) refuse({entry.key, entry.place, name}, "blocks that can be stood on");
  }
  return blocks;
}

std::vector<Biome> read_biomes(const TomlEntry& entry) {
  if (!entry.value.is_array()) refuse(entry, R"(a list such as ["forest", "swamp"])");
  std::vector<Biome> biomes;
  for (const toml::node& name : *entry.value.as_array()) {
    choice(biomes.emplace_back(), {kBiomeNames.begin(), kBiomeNames.end()})({entry.key, entry.place, name});
  }
  return biomes;
}

std::vector<MonsterKind::Drop> read_drops(const TomlEntry& entry, const std::filesystem::path& file) {
  const std::string form = fmt::format(R"(a list of up to {} such as [{{ item = "club", chance = 0.5 }}])", kMostDrops);
  if (!entry.value.is_array() || entry.value.as_array()->size() > kMostDrops) refuse(entry, form);
  std::vector<MonsterKind::Drop> drops;
  for (const toml::node& listed : *entry.value.as_array()) {
    if (!listed.is_table()) refuse(entry, form);
    MonsterKind::Drop& drop = drops.emplace_back();
    read_keys(*listed.as_table(), file,
              {{"item", [&](const TomlEntry& item) { drop.item = look_up(item, item_named); }},
               {"chance", number(drop.chance, 0, 1)},
               {"count", number(drop.count, 1, kStackLimit)}});
    if (drop.item == Item()) throw Error("{}: a drop has no item. Add item = \"NAME\".", entry.place);
  }
  return drops;
}

void read_kind(MonsterKind& kind, const toml::table& table, const std::filesystem::path& file) {
  const auto model = [&](const TomlEntry& entry) {
    kind.model = lower_case(entry.text());
    if (!is_plain_name(kind.model)) refuse(entry, "a file's name without its ending: up to 24 letters, digits, _ or -");
  };
  read_keys(table, file,
            {{"model", model},
             {"height", number(kind.physique.height, 0.3, Physique::kTallest)},
             {"width", number(kind.physique.radius, 0.3, Physique::kWidest, 0.5)},
             {"walk_speed", number(kind.physique.walk_speed, 0.3, 12)},
             {"run_speed", number(kind.physique.run_speed, 0.3, 12)},
             {"health", number(kind.health, 1, 100'000)},
             {"damage", number(kind.damage, 0, 10'000)},
             {"temper", choice(kind.temper, {"hostile", "defensive", "timid"})},
             {"sight", number(kind.sight, 0, 32)},
             {"flees_below", number(kind.flees_below, 0, 1)},
             {"rest_seconds", number(kind.rest_seconds, 0, 3600)},
             {"experience", number(kind.experience, 0, 100'000)},
             {"spawn_weight", number(kind.spawn_weight, 0, 1000)},
             {"spawn_on", [&](const TomlEntry& entry) { kind.spawn_on = read_blocks(entry); }},
             {"spawn_biomes", [&](const TomlEntry& entry) { kind.spawn_biomes = read_biomes(entry); }},
             {"spawn_where", choice(kind.spawn_where, {"surface", "underground", "anywhere"})},
             {"spawn_when", choice(kind.spawn_when, {"day", "night", "always"})},
             {"spawn_from_level", number(kind.spawn_from_level, 1, kHighestLevel)},
             {"drops", [&](const TomlEntry& entry) { kind.drops = read_drops(entry, file); }}});
}

}  // namespace

Bestiary Bestiary::for_world(const std::filesystem::path& folder) {
  Bestiary bestiary;
  bestiary.read(resource_folder() / kFileName);
  std::error_code unreachable;
  if (exists(folder / kFileName, unreachable)) bestiary.read(folder / kFileName);
  return bestiary;
}

void Bestiary::read(const std::filesystem::path& file) {
  const toml::table parsed = read_toml_file(file);
  for (const TomlEntry& entry : entries_of(parsed, file)) {
    if (!entry.value.is_table()) {
      throw Error("{}: '{}' belongs to no kind. Start each kind with its name, as in [wolf].", entry.place, entry.key);
    }
    if (!is_plain_name(entry.key) || entry.key == "all") {
      throw Error("{}: a kind's name is up to 24 letters, digits, _ or -, and not 'all'. Rename '{}'.", entry.place,
                  clipped(entry.key));
    }
    MonsterKind& kind = kinds_.try_emplace(entry.key, MonsterKind{entry.key, entry.key}).first->second;
    if (kinds_.size() > kMostKinds) throw Error("{}: there are over {} kinds. Remove some.", entry.place, kMostKinds);
    read_kind(kind, *entry.value.as_table(), file);
  }
}

const MonsterKind* Bestiary::find(std::string_view name) const {
  const auto found = kinds_.find(lower_case(name));
  return found != kinds_.end() ? &found->second : nullptr;
}

const MonsterKind& Bestiary::named(std::string_view name) const {
  if (const MonsterKind* kind = find(name)) return *kind;
  std::vector<std::string> names;
  names.reserve(kinds_.size());
  for (const auto& known : kinds_) names.push_back(known.first);
  throw Error("Unknown kind '{}'.{} The kinds are: {}.", clipped(name), suggest(name, names), join(names, ", "));
}

}  // namespace wold
