#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/rewriting/word.hpp"

namespace lozenge::rewriting {

/// A word whose letters ascend, by the exponent of each. They stand in fields of two machine words, so that one
/// instruction adds or masks many.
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

/// Where the exponent of each letter stands: that of the smallest letter in the highest bits.
class ExponentFields {
 public:
  static constexpr std::size_t most_letters = 64;

  explicit ExponentFields(std::size_t letter_count);

  std::size_t letter_count() const { return units_.size(); }
  std::uint64_t largest_exponent() const { return (std::uint64_t{1} << width_) - 1; }

  /// The letter, as a word.
  Exponents unit(Letter letter) const { return units_[letter]; }
  /// All the bits of its field.
  Exponents mask(Letter letter) const {
    return {units_[letter].high * largest_exponent(), units_[letter].low * largest_exponent()};
  }
  std::size_t exponent(Exponents word, Letter letter) const {
    const Exponents part = word & mask(letter);
    return (part.high | part.low) >> std::countr_zero(units_[letter].high | units_[letter].low);
  }

  /// For a word that is not empty.
  Letter first(Exponents word) const {
    return letters_[word.high != 0 ? std::countl_zero(word.high) : 64 + std::countl_zero(word.low)];
  }
  Letter last(Exponents word) const {
    return letters_[word.low != 0 ? 127 - std::countr_zero(word.low) : 63 - std::countr_zero(word.high)];
  }

  /// Nothing unless the letters ascend.
  std::optional<Exponents> encode(WordView word) const;
  Word word(Exponents exponents) const;
  std::size_t length(Exponents word) const;

 private:
  unsigned width_;
  std::vector<Exponents> units_;
  std::array<Letter, 128> letters_{};  // for each bit, from the highest
};

/// A hash table whose entries stand together, in the order in which they came. An `Entry` has a `word`.
template <class Entry>
class ExponentMap {
 public:
  const Entry* find(Exponents word) const {
    const std::uint32_t place = places_[slot_of(word)];
    return place == 0 ? nullptr : &entries_[place - 1];
  }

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

  /// Exchanges the entries for those of `spare`, which are dropped: the room they had is used again.
  void move_to(std::vector<Entry>& spare) {
    if (entries_.size() * 16 > places_.size()) {
      std::ranges::fill(places_, 0);
    } else {
      // From the last, so that no search is cut short by a hole.
      for (auto entry = entries_.rbegin(); entry != entries_.rend(); ++entry) places_[slot_of(entry->word)] = 0;
    }
    entries_.swap(spare);
    entries_.clear();
  }

 private:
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
    if (entries_.size() * 3 > places_.size()) grow();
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
  std::vector<std::uint32_t> places_ = std::vector<std::uint32_t>(16);  // in `entries_`, from 1
  unsigned shift_ = 60;
};

}  // namespace lozenge::rewriting
