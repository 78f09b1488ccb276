#include "support/files.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>

#include "lozenge/support/error.hpp"

namespace lozenge::detail {
namespace {

TEST(Files, AFailedWriteLeavesThePreviousContents) {
  const std::string path = testing::TempDir() + "lozenge-files-" + std::to_string(getpid());
  write_atomically(path, [](std::ostream& out) { out << "first"; });
  const auto half = [](std::ostream& out) {
    out << "sec" << std::flush;
    throw Stopped(StopReason::request);
  };
  EXPECT_THROW(write_atomically(path, half), Stopped);
  EXPECT_EQ(read_bytes(path), "first");
  EXPECT_EQ(std::remove(path.c_str()), 0);
}

TEST(Files, AFullDiskIsAnError) {
  EXPECT_THROW(write_atomically("/dev/full", [](std::ostream& out) { out << "text"; }), SystemError);
}

TEST(Files, RefusesWhatIsNoFile) {
  EXPECT_THROW(read_bytes("."), InputError);
  EXPECT_THROW(read_bytes("no such file"), InputError);
}

}  // namespace
}  // namespace lozenge::detail
