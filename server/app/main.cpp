#include "server/app/server.hpp"
#include "server/config/bestiary.hpp"
#include "shared/base/flags.hpp"
#include "shared/base/text.hpp"

namespace wold {
namespace {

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
  app.add_flag("--check-config", check_config, "Print the settings in effect and exit");
  if (!parse_flags(app, argc, argv)) return 0;

  ServerOptions options{world, Address::parse(listen), parse_number<int64_t>(seed)};
  if (!options.seed) options.seed = parse_number<uint64_t>(seed);
  if (!options.seed && app.count("--seed") > 0) throw Error("--seed takes a whole number of 64 bits, not '{}'.", seed);
  const std::filesystem::path file = config.empty() ? options.world / "server.toml" : std::filesystem::path(config);
  std::error_code unreachable;
  if (!config.empty() || exists(file, unreachable)) apply_settings_file(options.settings, file);
  for (const std::string& assignment : assignments) apply_assignment(options.settings, assignment);

  if (check_config) Bestiary::for_world(options.world);
  check_config ? print_line(describe_settings(options.settings)) : run_server(options);
  return 0;
}

}  // namespace
}  // namespace wold

int main(int argc, char** argv) {
  return wold::run_program("wold-server", [&] { return wold::run(argc, argv); });
}
