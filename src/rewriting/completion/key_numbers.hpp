#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "rewriting/completion/vocabulary.hpp"

namespace lozenge::rewriting {

/// Numbers 64-bit keys as they come, from 0. The table is open-addressed, and a slot holds just a number.
class KeyNumbers {
 public:
  /// How many keys ahead it pays to fetch.
  static constexpr std::size_t prefetch_distance = 8;

  std::size_t size() const { return keys_.size(); }
  std::uint64_t key(Column number) const { return keys_[number]; }
  std::vector<std::uint64_t> release() && { return std::move(keys_); }

  /// Makes room for `count` more keys.
  void make_room(std::size_t count);

  // A look-up reads a slot and then a key. These fetch them from memory ahead of time, in that order. They are
  // inlined by force, since g++ drops a call that it sees to have no effect.
  [[gnu::always_inline]] void prefetch_slot(std::uint64_t key) const { __builtin_prefetch(&slots_[home(key)]); }
  [[gnu::always_inline]] void prefetch_key(std::uint64_t key) const {
    __builtin_prefetch(keys_.data() + (std::max(slots_[home(key)], 1U) - 1));
  }

  /// Only once room has been made.
  std::optional<Column> find(std::uint64_t key) const {
    for (std::size_t index = home(key); slots_[index] != 0; index = (index + 1) & last_slot_) {
      if (keys_[slots_[index] - 1] == key) return slots_[index] - 1;
    }
    return std::nullopt;
  }

  Column find_or_add(std::uint64_t key) {
    return find_or_add(key, [](Column /*number*/) { return true; });
  }

  /// The number with this key for which `same` holds; or else the next number, which has this key from now on.
  template <class Same>
  Column find_or_add(std::uint64_t key, const Same& same) {
    std::size_t index = home(key);
    for (; slots_[index] != 0; index = (index + 1) & last_slot_) {
      const Column number = slots_[index] - 1;
      if (keys_[number] == key && same(number)) return number;
    }
    keys_.push_back(key);
    slots_[index] = static_cast<Column>(keys_.size());
    return slots_[index] - 1;
  }

 private:
  std::size_t home(std::uint64_t key) const { return ((key ^ key >> 23U) * 0x9e3779b97f4a7c15ULL) >> shift_; }

  std::vector<std::uint64_t> keys_;
  std::vector<Column> slots_;  // a number plus 1, or 0
  std::size_t last_slot_ = 0;
  unsigned shift_ = 0;
};

}  // namespace lozenge::rewriting
