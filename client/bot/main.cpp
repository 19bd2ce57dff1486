#include <nlohmann/json.hpp>

#include "client/bot/swarm.hpp"
#include "shared/base/files.hpp"
#include "shared/base/flags.hpp"
#include "shared/base/statistics.hpp"

namespace wold {
namespace {

void print_report(const SwarmReport& report, bool json) {
  const double median = percentile(report.edit_ack_ms, 0.5);
  const double p99 = percentile(report.edit_ack_ms, 0.99);
  const double input_median = percentile(report.input_ack_ms, 0.5);
  const double input_p99 = percentile(report.input_ack_ms, 0.99);
  const double terrain = report.player_seconds > 0 ? report.terrain_bytes / report.player_seconds : 0;
  const double other = report.player_seconds > 0 ? report.other_bytes / report.player_seconds : 0;
  const nlohmann::json figures{{"joined", report.joined},
                               {"dropped", report.dropped},
                               {"login_s", report.login_seconds},
                               {"edits_acked", report.edit_ack_ms.size()},
                               {"edits_refused", report.edits_refused},
                               {"blows", report.blows},
                               {"blows_refused", report.blows_refused},
                               {"rewards", report.rewards},
                               {"deaths", report.deaths},
                               {"edit_ack_ms", {{"p50", median}, {"p99", p99}}},
                               {"input_ack_ms", {{"p50", input_median}, {"p99", input_p99}}},
                               {"bytes_per_player_s", {{"terrain", terrain}, {"other", other}}}};
  print_line(json ? figures.dump()
                  : fmt::format("bots     {} joined in {:.1f} s, {} dropped\n"
                                "edits    {} acknowledged ({:.1f} ms median, {:.1f} p99), {} refused\n"
                                "combat   {} blows, {} refused, {} shares in kills, {} deaths\n"
                                "traffic  {:.0f} bytes of terrain and {:.0f} other, a player a second\n"
                                "inputs   answered in {:.1f} ms median, {:.1f} p99",
                                report.joined, report.login_seconds, report.dropped, report.edit_ack_ms.size(), median,
                                p99, report.edits_refused, report.blows, report.blows_refused, report.rewards,
                                report.deaths, terrain, other, input_median, input_p99));
}

int run(int argc, char** argv) {
  CLI::App app("Plays a Wold server with bots, which are real clients without a window.", "wold-bot");
  SwarmOptions options{.name_prefix = "bot", .password = environment("WOLD_PASSWORD")};
  std::string address;
  std::string scenario = "roam";
  bool json = false;
  app.add_option("--connect", address, "The server")->required()->type_name("HOST:PORT");
  app.add_option("--count", options.count, "How many bots")->check(CLI::Range(1, 20'000))->capture_default_str();
  app.add_option("--seconds", options.seconds, "How long to play after the last login")
      ->check(number_between(0, 1'000'000))
      ->capture_default_str();
  app.add_option("--scenario", scenario, "What the bots do")
      ->check(CLI::IsMember({"roam", "build", "fight"}))
      ->capture_default_str();
  app.add_option("--within", options.within_blocks, "Bots turn back this far from the spawn point")
      ->check(number_between(1, 1'000'000))
      ->type_name("BLOCKS");
  app.add_option("--ack-log", options.ack_log, "Gets X Y Z BLOCK for each acknowledged edit")->type_name("FILE");
  app.add_option("--prefix", options.name_prefix, "Bots are named this and a number")->capture_default_str();
  app.add_flag("--json", json, "Print the figures as one JSON object");
  app.footer("The bots' password is WOLD_PASSWORD, or else 'wold-bot'.");
  if (!parse_flags(app, argc, argv)) return 0;
  options.address = Address::parse(address);
  if (scenario != "roam") options.scenario = scenario == "build" ? Scenario::kBuild : Scenario::kFight;
  if (options.password.empty()) options.password = "wold-bot";

  const SwarmReport report = run_swarm(options);
  print_report(report, json);
  if (report.first_failure.empty()) return 0;
  throw Error("{} of {} bots did not stay. {}", options.count - report.joined + report.dropped, options.count,
              report.first_failure);
}

}  // namespace
}  // namespace wold

int main(int argc, char** argv) {
  return wold::run_program("wold-bot", [&] { return wold::run(argc, argv); });
}
