#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace lozenge::rewriting {

/// A sum in the making, with a place for each word. An `Entry` has a numbered `word` and a `coefficient`.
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

}  // namespace lozenge::rewriting
