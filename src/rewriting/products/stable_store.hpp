#pragma once

#include <algorithm>
#include <iterator>
#include <span>
#include <vector>

namespace lozenge::rewriting {

/// Many short sums in a few blocks that never move.
template <class Entry>
class StableStore {
 public:
  std::span<const Entry> keep(std::vector<Entry>& entries) {
    constexpr std::size_t smallest_block = 64;
    constexpr std::size_t largest_block = 1U << 14U;
    if (blocks_.empty() || blocks_.back().size() + entries.size() > blocks_.back().capacity()) {
      const std::size_t size =
          blocks_.empty() ? smallest_block : std::min(2 * blocks_.back().capacity(), largest_block);
      blocks_.emplace_back().reserve(std::max(size, entries.size()));
    }
    std::vector<Entry>& block = blocks_.back();
    std::move(entries.begin(), entries.end(), std::back_inserter(block));
    return std::span<const Entry>(block).last(entries.size());
  }

 private:
  std::vector<std::vector<Entry>> blocks_;
};

}  // namespace lozenge::rewriting
