#pragma once

#include <algorithm>
#include <iterator>
#include <span>
#include <vector>

namespace lozenge::rewriting {

/// Stores many short arrays in a few blocks that never move, so that views of them last as long as the arena.
template <class Entry>
class Arena {
 public:
  /// Moves the entries into the arena.
  std::span<const Entry> keep(std::vector<Entry>& entries) {
    // Blocks double in size, so that a small table stays small. The cap bounds the room unused in the last block.
    constexpr std::size_t smallest_block = 64;
    constexpr std::size_t largest_block = 1U << 14U;
    if (blocks_.empty() || blocks_.back().size() + entries.size() > blocks_.back().capacity()) {
      const std::size_t size =
          blocks_.empty() ? smallest_block : std::min(2 * blocks_.back().capacity(), largest_block);
      blocks_.emplace_back().reserve(std::max(size, entries.size()));
    }
    size_ += entries.size();
    std::vector<Entry>& block = blocks_.back();
    std::move(entries.begin(), entries.end(), std::back_inserter(block));
    return std::span<const Entry>(block).last(entries.size());
  }

  /// The number of entries.
  std::size_t size() const { return size_; }

 private:
  std::vector<std::vector<Entry>> blocks_;
  std::size_t size_ = 0;
};

}  // namespace lozenge::rewriting
