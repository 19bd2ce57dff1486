#include <fcntl.h>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

#include "shared/base/files.hpp"
#include "shared/base/text.hpp"
#include "tests/support/live_server.hpp"
#include "tests/support/terminal.hpp"
#include "tests/support/test_player.hpp"

namespace wold {
namespace {

using namespace test;
using testing::HasSubstr;
namespace fs = std::filesystem;

// A server that a shell starts, with `rest` after its flags, under the most open umask.
class ShellServer {
 public:
  explicit ShellServer(const std::string& rest, const std::string& executable = program("wold-server"))
      : process(
            {{"sh", "-c", R"(umask 0; exec "$0" --world "$1" --set generator=flat )" + rest, executable, world()}}) {
    eventually([this] { return woldctl("status").status == 0 || !process.running(); });
  }

  fs::path world() const { return folder_ / "world"; }
  Address address() const { return Address::parse(split_words(process.output()).back()); }
  Finished woldctl(const std::string& script) const {
    return run({.arguments = {program("woldctl"), "--world", world()}, .input = script});
  }

 private:
  TempFolder folder_;

 public:
  Process process;
};

TEST(Service, ASignalTellsThePlayersWhyAndSaves) {
  LiveServer server;
  for (const int signal : {SIGTERM, SIGINT}) {
    TestPlayer ann(server.address(), "ann");
    server.ask(fmt::format("setblock {} 9 0 brick", signal));
    ::kill(server.process().id(), signal);
    const msg::Goodbye goodbye = ann.ending();
    EXPECT_EQ(goodbye.reason, msg::Goodbye::Reason::kStopping);
    EXPECT_THAT(lower_case(goodbye.text), HasSubstr("stop"));
    EXPECT_EQ(server.process().wait(), 0);
    EXPECT_THAT(server.process().errors(), HasSubstr("The world is saved."));
    server.start();
    EXPECT_EQ(server.block({signal, 9, 0}), "brick");
  }
}

TEST(Service, ItRunsOnAndRestsWithoutStandardInput) {
  // Closed, empty, ended, and open but unreadable.
  for (const char* input : {"<&-", "</dev/null", "<<END\nstatus\nEND", "0>/dev/null", "<&- >&- 2>&-"}) {
    ShellServer server(std::string("--listen 127.0.0.1:0 ") + input);
    EXPECT_TRUE(comes_to_rest(server.process.id())) << input;
    EXPECT_EQ(server.woldctl("getblock 0 3 0").output, "grass\n") << input;
    EXPECT_EQ(server.process.end_with(SIGTERM), 0) << input;
  }
}

TEST(Service, ALogThatNobodyReadsHoldsUpNeitherCommandsNorTheStop) {
  const TempFolder folder;
  const std::string pipe = folder / "log";
  ASSERT_EQ(::mkfifo(pipe.c_str(), 0600), 0);
  const FileDescriptor reader(::open(pipe.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  ShellServer server("--listen 127.0.0.1:0 2>" + pipe);
  std::string script;
  for (int i = 0; i < 10'000; ++i) script += fmt::format("say {:x<240}\n", i);
  EXPECT_EQ(server.woldctl(script).status, 0);

  std::string log;
  EXPECT_TRUE(eventually([&] {
    std::string piece(65536, 0);
    log.append(piece, 0, std::max<ssize_t>(0, ::read(reader.get(), piece.data(), piece.size())));
    return log.find("lines were dropped") != std::string::npos;
  }));
  EXPECT_EQ(server.woldctl(script).status, 0);
  EXPECT_EQ(server.process.end_with(SIGTERM), 0);
}

TEST(Service, TheSocketAndTheKeyAreForTheOwnerAlone) {
  const ShellServer server("--listen 127.0.0.1:0");
  for (const char* name : {"control.sock", "tls.pem", "world.sqlite", "world.sqlite-wal"}) {
    EXPECT_EQ(status(server.world() / name).permissions(), fs::perms(0600)) << name;
  }
}

// [::] itself would open the test to the network; deploy/trial tries it where there is none.
TEST(Service, ListensOnIpv6AndTakesIpv4OnTheSameKindOfSocket) {
  if (!fs::exists("/proc/net/if_inet6") || read_text_file("/proc/net/if_inet6").find(" lo\n") == std::string::npos) {
    GTEST_SKIP() << "This machine has no IPv6 loopback.";
  }
  for (const auto& [listen, seen] : {std::pair{"[::1]", "::1"}, {"[::ffff:127.0.0.1]", "127.0.0.1"}}) {
    const ShellServer server(fmt::format("--set password_cost=minimal --listen '{}:0'", listen));
    EXPECT_EQ(server.address().host, seen);
    EXPECT_TRUE(TestPlayer(server.address(), "ann")->playing());
    EXPECT_THAT(server.process.errors(), testing::Not(HasSubstr("::ffff:")));
  }
}

TEST(Service, AnInstallationWorksUnderAnyPrefix) {
  const TempFolder folder;
  const fs::path prefix = folder / "my games";
  const fs::path build = fs::path(program("wold")).parent_path().parent_path();
  const Finished installed = run({{"cmake", "--install", build, "--prefix", prefix}});
  ASSERT_EQ(installed.status, 0) << installed.errors;
  EXPECT_THAT(read_text_file(prefix / "lib/systemd/system/wold-server.service"),
              HasSubstr(fmt::format("\nExecStart=\"{}/bin/wold-server\" --world", prefix.string())));
  EXPECT_THAT(run({{"zcat", prefix / "share/man/man1/woldctl.1.gz"}}).output, HasSubstr("\\fB\\-\\-json\\fR\n"));
  for (const auto& entry :
       fs::recursive_directory_iterator(build / "share/wold", fs::directory_options::follow_directory_symlink)) {
    EXPECT_TRUE(exists(prefix / entry.path().lexically_relative(build))) << entry.path();
  }

  // Moved, and started through a link.
  fs::rename(prefix, folder / "moved");
  fs::create_symlink(folder / "moved/bin/wold-server", folder / "link");
  const std::string settings = folder / "moved/share/wold/server.toml";
  EXPECT_EQ(
      ShellServer("--listen 127.0.0.1:0 --config " + settings, folder / "link").woldctl("spawn wolf 0 4 0").status, 0);
}

}  // namespace
}  // namespace wold
