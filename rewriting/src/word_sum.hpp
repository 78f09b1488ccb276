#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <span>
#include <vector>

// Where a `ProductTable` builds its sums, and where it keeps them. An `Entry` has a numbered `word` and a
// `coefficient`.
namespace lozenge::rewriting {

/// A sum in the making, with a place for each word.
template <class Entry>
class WordSum {
 public:
  auto& at(std::uint32_t word) {
    if (word >= places_.size()) places_.resize(std::max<std::size_t>(word + 1, places_.size() * 3 / 2));
    if (places_[word] == 0) {
      entries_.push_back({word, {}});
      places_[word] = static_cast<std::uint32_t>(entries_.size());
    }
    return entries_[places_[word] - 1].coefficient;
  }

  /// The entries that are not zero. The sum starts again from nothing.
  template <class Ring>
  std::vector<Entry> take(const Ring& ring) {
    std::vector<Entry> result;
    result.reserve(entries_.size());
    for (Entry& entry : entries_) {
      places_[entry.word] = 0;
      if (!ring.is_zero(entry.coefficient)) result.push_back(std::move(entry));
    }
    entries_.clear();
    return result;
  }

 private:
  std::vector<std::uint32_t> places_;  // from 1
  std::vector<Entry> entries_;
};

/// Many short sums in a few blocks that never move.
template <class Entry>
class StableStore {
 public:
  std::span<const Entry> keep(std::vector<Entry>& entries) {
    constexpr std::size_t smallest_block = 64;
    constexpr std::size_t largest_block = 1U << 16U;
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
