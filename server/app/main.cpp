#include <csignal>

#include "server/app/server.hpp"
#include "server/config/bestiary.hpp"
#include "server/store/archive.hpp"
#include "server/store/store.hpp"
#include "server/upkeep/backups.hpp"
#include "server/upkeep/world_check.hpp"
#include "shared/base/calendar.hpp"
#include "shared/base/files.hpp"
#include "shared/base/flags.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

void check_stored(const std::filesystem::path& world) {
  Meter meter;
  const WorldCheck found = check_world(world / kWorldFileName, meter);
  for (const std::string& line : found.findings(SIZE_MAX)) print_line(line);
  if (!found.sound()) throw Error("{}", found.summary());
  print_line(found.summary());
}

void restore(const std::filesystem::path& world, const std::filesystem::path& backup) {
  const auto kept = restore_backup(world, backup);
  Wakeup saved;
  Store store(world, saved);
  store.batch().audit.push_back({unix_ms_now(), "console", printable("--restore " + backup.string()),
                                 kept ? printable("Later acts are in " + kept->string()) : "Restored."});
  store.submit();
  print_line(fmt::format("Restored {} into {}.{}", backup.string(), world.string(),
                         kept ? fmt::format(" The world that it replaces is kept in {}.", kept->string()) : ""));
  print_line("Bans, roles and passwords are as they were at the backup too. Give any later ones again.");
}

// A new world gets a settings file for its host to start from.
void offer_settings(const ServerOptions& options) {
  std::error_code unreachable;
  const SettingsSource& source = options.settings;
  if (!source.file_is_optional || exists(source.file, unreachable) ||
      exists(options.world / kWorldFileName, unreachable))
    return;
  make_folder(options.world);
  write_private_file(source.file, settings_template());
}

int run(int argc, char** argv) {
  CLI::App app("Hosts a Wold world. Standard input is its console; type 'help' there.", "wold-server");
  std::string world = "world";
  std::string listen = Address{"127.0.0.1"}.text();
  std::string seed;
  std::string config;
  std::vector<std::string> assignments;
  bool check_config = false;
  app.add_option("--world", world, "The world's folder, made if missing")->type_name("DIR")->capture_default_str();
  app.add_option("--listen", listen, "0.0.0.0 lets friends in; port 0 picks a free one")
      ->type_name("HOST:PORT")
      ->capture_default_str();
  app.add_option("--seed", seed, "For a new world; random by default")->type_name("N");
  app.add_option("--config", config, "Settings, in place of server.toml in the world's folder")->type_name("FILE");
  app.add_option("--set", assignments, "One setting, over the file's; repeatable")->type_name("KEY=VALUE");
  CLI::Option* prints = app.add_flag("--check-config", check_config, "Print the settings in effect and exit");
  CLI::Option* checks =
      app.add_flag("--check-world")->description("List the world's damaged chunks and exit")->excludes(prints);
  const CLI::Option* restores = app.add_option("--restore", "Make a backup the world, keep the old one, and exit")
                                    ->type_name("FILE")
                                    ->excludes(prints, checks);
  if (!parse_flags(app, argc, argv)) return 0;

  ServerOptions options{world, Address::parse(listen), parse_number<int64_t>(seed)};
  if (!options.seed) options.seed = parse_number<uint64_t>(seed);
  if (!options.seed && app.count("--seed") > 0) throw Error("--seed takes a whole number of 64 bits, not '{}'.", seed);
  options.settings = {config.empty() ? options.world / kSettingsFileName : std::filesystem::path(config),
                      config.empty(), assignments};

  if (checks->count() > 0) {
    check_stored(options.world);
  } else if (restores->count() > 0) {
    restore(options.world, restores->as<std::string>());
  } else {
    const Settings settings = options.settings.read();
    Bestiary::for_world(options.world);
    if (!check_config) offer_settings(options);
    check_config ? print_line(describe_settings(settings)) : run_server(options);
  }
  return 0;
}

}  // namespace
}  // namespace wold

int main(int argc, char** argv) {
  // A limit on the size of files is then a failed write like any other, and not the end of the server.
  std::signal(SIGXFSZ, SIG_IGN);
  return wold::run_program("wold-server", [&] { return wold::run(argc, argv); });
}
