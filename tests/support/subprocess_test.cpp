#include "support/subprocess.hpp"

#include <gtest/gtest.h>

#include <chrono>
#include <csignal>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

TEST(Subprocess, ArgumentsArriveAsTheyAre) {
  const std::string awkward = "a b; $(echo c) 'd' \"e\" *";
  EXPECT_EQ(run_process({"printf", "%s", awkward}).output, awkward);
}

TEST(Subprocess, InputLargerThanAPipeComesBack) {
  const std::string input(3'000'000, 'x');
  EXPECT_EQ(run_process({"cat"}, input).output, input);
}

TEST(Subprocess, InputMayGoUnread) { EXPECT_EQ(run_process({"true"}, std::string(3'000'000, 'x')).status, 0); }

TEST(Subprocess, KeepsTheStreamsApartAndGivesTheStatus) {
  const ProcessResult result = run_process({"sh"}, "echo out; echo err >&2; exit 7");
  EXPECT_EQ(result.output, "out\n");
  EXPECT_EQ(result.errors, "err\n");
  EXPECT_EQ(result.status, 7);
  EXPECT_EQ(run_process({"sh"}, "kill -TERM $$").status, 128 + SIGTERM);
}

TEST(Subprocess, GivesTheStatusWhileSigchldIsIgnored) {
  const auto before = std::signal(SIGCHLD, SIG_IGN);
  EXPECT_EQ(run_process({"sh"}, "sh -c 'exit 7'; exit $?").status, 7);
  EXPECT_EQ(std::signal(SIGCHLD, before), SIG_IGN);
}

TEST(Subprocess, AMissingProgramIsAnError) {
  EXPECT_FALSE(find_program("no-such-program-anywhere"));
  EXPECT_FALSE(find_program("/"));
  EXPECT_THROW(run_process({"no-such-program-anywhere"}), SystemError);
}

TEST(Subprocess, ATimeLimitEndsTheChild) {
  for (const char* script : {"sleep 60", "exec <&- >&- 2>&-; sleep 60"}) {
    const auto start = std::chrono::steady_clock::now();
    const RunScope scope({.seconds = 0.05});
    EXPECT_THROW(run_process({"sh", "-c", script}), Stopped);
    EXPECT_LT(std::chrono::steady_clock::now() - start, std::chrono::seconds(30));
  }
}

}  // namespace
}  // namespace lozenge::detail
