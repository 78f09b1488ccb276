#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "rewriting/completion/word_list.hpp"

namespace lozenge::rewriting {

/// A hash table that numbers 64-bit keys from 0, in the order in which they are added. A key is the code of a word, or
/// its hash. Collisions are resolved by linear probing, and a slot holds only the number, to keep the table small.
class KeyTable {
 public:
  /// How many keys ahead of its use a slot is fetched from memory: enough to hide the wait, while it stays in the
  /// cache.
  static constexpr std::size_t prefetch_distance = 8;

  std::size_t size() const { return keys_.size(); }
  std::uint64_t key(Column number) const { return keys_[number]; }
  std::vector<std::uint64_t> release() && { return std::move(keys_); }

  /// Makes room for `count` more keys. Nothing else grows the table, so this must come before any look-up.
  void make_room(std::size_t count);

  // A look-up reads a slot and then a key. These fetch them from memory ahead of time, in that order. They are
  // inlined by force, since g++ drops a call that it sees to have no effect.
  [[gnu::always_inline]] void prefetch_slot(std::uint64_t key) const { __builtin_prefetch(&slots_[home(key)]); }
  [[gnu::always_inline]] void prefetch_key(std::uint64_t key) const {
    __builtin_prefetch(keys_.data() + (std::max(slots_[home(key)], 1U) - 1));
  }

  /// The number of `key`, if it has one.
  std::optional<Column> find(std::uint64_t key) const {
    for (std::size_t index = home(key); slots_[index] != 0; index = (index + 1) & last_slot_) {
      if (keys_[slots_[index] - 1] == key) return slots_[index] - 1;
    }
    return std::nullopt;
  }

  Column find_or_add(std::uint64_t key) {
    return find_or_add(key, [](Column /*number*/) { return true; });
  }

  /// For keys that are hashes, and so may collide. Finds a number with this key for which `same(number)` holds. If
  /// there is none, it adds the key under the next number.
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
  /// The slot at which probing starts, by Fibonacci hashing: the multiplier is 2^64 over the golden ratio.
  std::size_t home(std::uint64_t key) const { return ((key ^ key >> 23U) * 0x9e3779b97f4a7c15ULL) >> shift_; }

  std::vector<std::uint64_t> keys_;
  std::vector<Column> slots_;  // the number of a key plus 1, or 0 for an empty slot
  std::size_t last_slot_ = 0;
  unsigned shift_ = 0;
};

}  // namespace lozenge::rewriting
