#include "support/cores.hpp"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

namespace lozenge::detail {
namespace {

class Cgroups : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove_all(root); }

  void put(const std::string& path, const std::string& text) const {
    std::filesystem::create_directories(std::filesystem::path(root + path).parent_path());
    std::ofstream(root + path) << text << '\n';
  }

  const std::string root = testing::TempDir() + "lozenge-cgroups-" + std::to_string(getpid());
};

TEST_F(Cgroups, Version2TakesTheLeastAmongTheAncestors) {
  EXPECT_EQ(cgroup_quota(root), std::nullopt);
  put("/proc/self/cgroup", "0::/jobs/job:7/step");
  put("/proc/self/mountinfo",
      "20 1 8:1 / / rw - ext4 /dev/sda1 rw\n30 20 0:26 / /c\\040g rw shared:4 - cgroup2 none rw");
  put("/c g/jobs/job:7/step/cpu.max", "max 100000");
  put("/c g/jobs/other/cpu.max", "100000 100000");
  EXPECT_EQ(cgroup_quota(root), std::nullopt);
  put("/c g/jobs/job:7/cpu.max", "800000 100000");
  EXPECT_EQ(cgroup_quota(root), 8U);
  put("/c g/jobs/cpu.max", "125000 50000");
  EXPECT_EQ(cgroup_quota(root), 3U);
  put("/c g/cpu.max", "1000 100000");
  EXPECT_EQ(cgroup_quota(root), 1U);
}

TEST_F(Cgroups, Version1MayBeMountedFromWithin) {
  put("/proc/self/cgroup", "5:cpuset:/elsewhere\n4:cpu,cpuacct:/box/a/inner\n0::/");
  put("/proc/self/mountinfo",
      "31 20 0:27 / /set rw - cgroup cgroup rw,cpuset\n32 20 0:28 /box/a /cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
      "33 20 0:28 /box/b /other rw - cgroup cgroup rw,cpu,cpuacct");
  for (const std::string folder : {"/cpu", "/cpu/inner", "/other", "/set"}) {
    put(folder + "/cpu.cfs_period_us", "100000");
    put(folder + "/cpu.cfs_quota_us", folder.starts_with("/cpu") ? "-1" : "100000");
  }
  EXPECT_EQ(cgroup_quota(root), std::nullopt);
  put("/cpu/cpu.cfs_quota_us", "400000");
  EXPECT_EQ(cgroup_quota(root), 4U);
  put("/cpu/inner/cpu.cfs_quota_us", "200000");
  EXPECT_EQ(cgroup_quota(root), 2U);
}

}  // namespace
}  // namespace lozenge::detail
