#pragma once

#include <cstddef>
#include <functional>
#include <numeric>
#include <optional>
#include <vector>

#include "lozenge/support/run.hpp"
#include "support/parallel.hpp"

namespace lozenge::detail {

/// Calls `body` for each index below `count`: from several threads, if there is enough work to repay starting them.
inline void for_each_index(std::size_t count, bool repays_threads, const std::function<void(std::size_t)>& body) {
  std::optional<RunScope> alone;
  if (!repays_threads) alone.emplace(RunOptions{.threads = 1});
  parallel_for(count, [&](std::size_t index, unsigned /*worker*/) { body(index); });
}

/// Calls `solve` for each of some independent problems, whose `sizes` decrease. A problem that is larger than one
/// thread's share of the remaining work runs alone, and may use all threads itself. The others are solved in parallel,
/// unless their sizes add up to less than `small`.
inline void for_each_share(const std::vector<std::size_t>& sizes, std::size_t small,
                           const std::function<void(std::size_t)>& solve) {
  std::size_t left = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
  std::size_t first = 0;
  for (; first < sizes.size() && (left < small || sizes[first] * thread_count() > left); ++first) {
    solve(first);
    left -= sizes[first];
  }
  parallel_for(sizes.size() - first, [&](std::size_t index, unsigned /*worker*/) { solve(first + index); });
}

}  // namespace lozenge::detail
