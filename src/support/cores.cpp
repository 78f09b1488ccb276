#include "support/cores.hpp"

#include <sched.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <limits>
#include <sstream>
#include <thread>
#include <vector>

namespace lozenge::detail {
namespace {

bool lists_cpu(const std::string& controllers) { return ("," + controllers + ",").find(",cpu,") != std::string::npos; }

/// The kernel writes a space in the path of a mount as \040.
std::string unescaped_mount_path(std::string path) {
  for (std::size_t at = path.find('\\'); at != std::string::npos && at + 3 < path.size();
       at = path.find('\\', at + 1)) {
    unsigned code = 0;
    std::from_chars(path.data() + at + 1, path.data() + at + 4, code, 8);
    path.replace(at, 4, 1, static_cast<char>(code));
  }
  return path;
}

/// This process's cgroup in the one hierarchy of version 2, or else in that of version 1 with the controller `cpu`.
std::filesystem::path own_cgroup(const std::string& root, bool version_2) {
  std::ifstream in(root + "/proc/self/cgroup");
  for (std::string number, controllers, path;
       std::getline(in, number, ':') && std::getline(in, controllers, ':') && std::getline(in, path);) {
    if (version_2 ? controllers.empty() : lists_cpu(controllers)) return path;
  }
  return {};
}

/// The folders of the cgroups that can limit this process's time, as far up as they are mounted.
std::vector<std::filesystem::path> cgroup_folders(const std::string& root) {
  std::vector<std::filesystem::path> folders;
  std::ifstream mounts(root + "/proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    std::istringstream fields(line);
    std::string skipped;
    std::string top;
    std::string mount_point;
    fields >> skipped >> skipped >> skipped >> top >> mount_point;
    while (fields && skipped != "-") fields >> skipped;
    std::string type;
    std::string options;
    fields >> type >> skipped >> options;
    if (type != "cgroup2" && (type != "cgroup" || !lists_cpu(options))) continue;

    const auto below = own_cgroup(root, type == "cgroup2").lexically_relative(unescaped_mount_path(top));
    if (below.empty() || *below.begin() == "..") continue;
    folders.emplace_back(root + unescaped_mount_path(mount_point));
    for (const auto& step : below) folders.push_back(folders.back() / step);
  }
  return folders;
}

// The absence of a quota is written as -1 in version 1, and in version 2 as "max", which is read here as 0.
std::optional<unsigned> quota_in_folder(const std::filesystem::path& folder) {
  std::int64_t quota = 0;
  std::int64_t period = 0;
  std::ifstream(folder / "cpu.max") >> quota >> period;
  std::ifstream(folder / "cpu.cfs_quota_us") >> quota;
  std::ifstream(folder / "cpu.cfs_period_us") >> period;
  if (quota <= 0 || period <= 0) return std::nullopt;
  return static_cast<unsigned>(std::min<std::int64_t>((quota - 1) / period + 1, std::numeric_limits<unsigned>::max()));
}

}  // namespace

std::optional<unsigned> cgroup_quota(const std::string& root) {
  std::optional<unsigned> least;
  for (const std::filesystem::path& folder : cgroup_folders(root)) {
    if (const auto quota = quota_in_folder(folder)) least = std::min(*quota, least.value_or(*quota));
  }
  return least;
}

// A cluster's scheduler grants cores through the affinity mask, and a container through a quota.
// hardware_concurrency ignores both.
unsigned available_cores() {
  cpu_set_t mask;
  const unsigned cores = sched_getaffinity(0, sizeof mask, &mask) == 0
                             ? static_cast<unsigned>(CPU_COUNT(&mask))
                             : std::max(1U, std::thread::hardware_concurrency());
  return std::min(cores, cgroup_quota().value_or(cores));
}

}  // namespace lozenge::detail
