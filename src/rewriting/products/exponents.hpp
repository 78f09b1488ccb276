#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/rewriting/word.hpp"

namespace lozenge::rewriting {

/// The packed exponent vector of a word whose letters ascend. The exponents are bit fields of two machine words, so
/// that one instruction adds or masks many of them.
struct Exponents {
  std::uint64_t high = 0;
  std::uint64_t low = 0;

  bool empty() const { return (high | low) == 0; }

  friend Exponents operator+(Exponents a, Exponents b) { return {a.high + b.high, a.low + b.low}; }
  friend Exponents operator-(Exponents a, Exponents b) { return {a.high - b.high, a.low - b.low}; }
  friend Exponents operator&(Exponents a, Exponents b) { return {a.high & b.high, a.low & b.low}; }
  friend Exponents operator|(Exponents a, Exponents b) { return {a.high | b.high, a.low | b.low}; }
  friend bool operator==(Exponents a, Exponents b) = default;
  /// Of two words of one degree, the larger has the smaller exponents.
  friend bool operator<(Exponents a, Exponents b) { return a.high != b.high ? a.high < b.high : a.low < b.low; }
};

/// The layout of `Exponents` for one alphabet. The exponent of the smallest letter is in the highest bits.
class ExponentFields {
 public:
  static constexpr std::size_t most_letters = 64;

  explicit ExponentFields(std::size_t letter_count);

  std::size_t letter_count() const { return units_.size(); }
  std::uint64_t largest_exponent() const { return (std::uint64_t{1} << width_) - 1; }

  /// The word that consists of this one letter.
  Exponents unit(Letter letter) const { return units_[letter]; }
  /// The vector in which every bit of the field of this letter is set.
  Exponents mask(Letter letter) const {
    return {units_[letter].high * largest_exponent(), units_[letter].low * largest_exponent()};
  }
  std::size_t exponent(Exponents word, Letter letter) const {
    const Exponents part = word & mask(letter);
    return (part.high | part.low) >> std::countr_zero(units_[letter].high | units_[letter].low);
  }

  /// The first and the last letter of a word, which must not be empty.
  Letter first(Exponents word) const {
    return letters_[word.high != 0 ? std::countl_zero(word.high) : 64 + std::countl_zero(word.low)];
  }
  Letter last(Exponents word) const {
    return letters_[word.low != 0 ? 127 - std::countr_zero(word.low) : 63 - std::countr_zero(word.high)];
  }

  /// Gives nothing unless the letters of the word ascend.
  std::optional<Exponents> encode(WordView word) const;
  Word word(Exponents exponents) const;
  std::size_t length(Exponents word) const;

 private:
  unsigned width_;
  std::vector<Exponents> units_;
  std::array<Letter, 128> letters_{};  // for each bit, from the highest
};

/// A hash table with linear probing, keyed by the `word` of an `Entry`. Its slots hold only indices, and the entries
/// are stored in one array, in the order of their insertion.
template <class Entry>
class ExponentMap {
 public:
  const Entry* find(Exponents word) const {
    const std::uint32_t place = places_[slot_of(word)];
    return place == 0 ? nullptr : &entries_[place - 1];
  }

  /// The entries, in the order of their insertion.
  const std::vector<Entry>& entries() const { return entries_; }

  Entry& at(Exponents word) {
    const std::size_t slot = slot_of(word);
    return places_[slot] != 0 ? entries_[places_[slot] - 1] : insert(word, slot);
  }

  // A look-up reads a slot and then an entry. These fetch them from memory ahead of time, in that order. They are
  // inlined by force, since g++ drops a call that it sees to have no effect.
  [[gnu::always_inline]] void prefetch_slot(Exponents word) const { __builtin_prefetch(&places_[home(word)]); }
  [[gnu::always_inline]] void prefetch_entry(Exponents word) const {
    __builtin_prefetch(entries_.data() + (std::max(places_[home(word)], 1U) - 1));
  }

  /// Moves the entries to `spare`, and leaves the table empty. The table takes over the old capacity of `spare`.
  void move_to(std::vector<Entry>& spare) {
    if (entries_.size() * most_slots_wiped_per_entry > places_.size()) {
      std::ranges::fill(places_, 0);
    } else {
      // The last entry is removed first, so that no probe sequence is cut short by a hole.
      for (auto entry = entries_.rbegin(); entry != entries_.rend(); ++entry) places_[slot_of(entry->word)] = 0;
    }
    entries_.swap(spare);
    entries_.clear();
  }

 private:
  /// More slots make the probe sequences shorter, and take more of the cache.
  static constexpr std::size_t least_slots_per_entry = 3;
  /// A table that is emptier than this is cleared more quickly by looking up each entry than by wiping every slot.
  static constexpr std::size_t most_slots_wiped_per_entry = 16;

  std::size_t home(Exponents word) const {
    const std::uint64_t mixed = word.high * 0x9e3779b97f4a7c15ULL + word.low;
    return (mixed ^ mixed >> 32U) * 0xd6e8feb86659fd93ULL >> shift_;
  }

  std::size_t slot_of(Exponents word) const {
    std::size_t slot = home(word);
    while (places_[slot] != 0 && entries_[places_[slot] - 1].word != word) slot = (slot + 1) & (places_.size() - 1);
    return slot;
  }

  [[gnu::noinline]] Entry& insert(Exponents word, std::size_t slot) {
    entries_.emplace_back().word = word;
    places_[slot] = static_cast<std::uint32_t>(entries_.size());
    if (entries_.size() * least_slots_per_entry > places_.size()) grow();
    return entries_.back();
  }

  void grow() {
    const std::size_t size = 2 * places_.size();
    places_ = std::vector<std::uint32_t>();
    places_.resize(size);
    --shift_;
    for (std::uint32_t place = 0; place < entries_.size(); ++place) {
      std::size_t slot = home(entries_[place].word);
      while (places_[slot] != 0) slot = (slot + 1) & (size - 1);
      places_[slot] = place + 1;
    }
  }

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> places_ = std::vector<std::uint32_t>(16);  // in `entries_`, from 1; 0 is free
  unsigned shift_ = 60;
};

}  // namespace lozenge::rewriting
