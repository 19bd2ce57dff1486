// Keeps what is written about commands, settings and recipes in step with their tables.
#include <gmock/gmock.h>

#include <regex>

#include "server/admin/command.hpp"
#include "shared/base/text.hpp"
#include "shared/content/recipes.hpp"

namespace wold {
namespace {

std::string source_file(const char* name) {
  return read_text_file(std::filesystem::path(WOLD_SOURCE_DIR) / name);
}

// The rows of the table under a heading.
std::vector<std::string> rows_under(const std::string& heading) {
  const std::string page = source_file("docs/reference.md");
  const size_t start = page.find("## " + heading + "\n");
  const std::string section = page.substr(start, page.find("\n## ", start) - start);
  std::vector<std::string> rows;
  for (const std::string_view line : split_lines(section)) {
    if (line.starts_with("| `")) rows.emplace_back(line);
  }
  return rows;
}

TEST(Reference, ListsEveryCommand) {
  std::vector<testing::Matcher<std::string>> wanted;
  for (const Command& command : command_table()) {
    const std::string usage(trim(fmt::format("{} {}", command.name, command.usage)));
    wanted.emplace_back(
        testing::StartsWith(fmt::format("| `{}` | {} | {}", std::regex_replace(usage, std::regex("\\|"), "\\|"),
                                        name_of(command.role), command.summary)));
  }
  EXPECT_THAT(rows_under("Commands"), testing::ElementsAreArray(wanted));
}

TEST(Reference, ListsEverySetting) {
  std::vector<testing::Matcher<std::string>> wanted;
  for (const auto& [key, value, range, meaning] : list_settings({})) {
    wanted.emplace_back(testing::StartsWith(fmt::format("| `{}` | `{}` | {} | {}", key, value, range, meaning)));
  }
  EXPECT_THAT(rows_under("Settings"), testing::ElementsAreArray(wanted));
}

TEST(Reference, ListsEveryRecipe) {
  std::vector<std::string> wanted;
  for (const auto& [group, makes, ingredients] : recipes()) {
    std::vector<std::string> parts;
    parts.reserve(ingredients.size());
    for (const Ingredient& part : ingredients) parts.push_back(fmt::format("{} {}", part.count, lower_case(part.name)));
    wanted.push_back(fmt::format("| `{}` | {} | {} |", makes.item.name(), makes.count, join(parts, " + ")));
  }
  EXPECT_EQ(rows_under("Recipes"), wanted);
}

TEST(Reference, ThePackagedSettingsFileIsTheOneThatANewWorldGets) {
  EXPECT_EQ(source_file("assets/server.toml"), settings_template());
}

}  // namespace
}  // namespace wold
