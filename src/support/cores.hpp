#pragma once

#include <optional>
#include <string>

namespace lozenge::detail {

/// The cores that this process may use: those of its affinity mask, but no more than its quota.
unsigned available_cores();

/// The least quota of processor time on this process's cgroups and their ancestors, in cores rounded up. Both versions
/// of cgroups are read. `root` is put before every path.
std::optional<unsigned> cgroup_quota(const std::string& root = "");

}  // namespace lozenge::detail
