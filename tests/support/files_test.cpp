#include "support/files.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <filesystem>

#include "lozenge/support/error.hpp"
#include "support/descriptor.hpp"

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

TEST(Files, ALinkIsKeptAndAnOpenDescriptorIsAddedTo) {
  const std::string path = testing::TempDir() + "lozenge-log-" + std::to_string(getpid());
  const std::string link = path + "-link";
  std::filesystem::create_symlink(path, link);
  write_atomically(link, [](std::ostream& out) { out << "first"; });
  EXPECT_TRUE(std::filesystem::is_symlink(link));

  const Descriptor log(open(path.c_str(), O_WRONLY | O_APPEND));
  const std::string by_number = "/dev/fd/" + std::to_string(log.number());
  EXPECT_TRUE(names_descriptor(by_number));
  write_atomically(by_number, [](std::ostream& out) { out << " second"; });
  EXPECT_EQ(read_bytes(path), "first second");
  std::filesystem::remove(link);
  std::filesystem::remove(path);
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
