#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/groups/group_expression.hpp"

namespace lozenge {

class SyllableWord;
class LetterWord;

/// The free group on some names. An element has three forms, which the group converts among: a `GroupExpression`, a
/// `SyllableWord` and a `LetterWord`.
class FreeGroup {
 public:
  /// The order of the names numbers the generators in words.
  explicit FreeGroup(std::vector<std::string> names = {});
  /// The free group on names that are separated by commas or spaces.
  static FreeGroup on(std::string_view names);

  std::size_t rank() const { return names().size(); }
  const std::vector<std::string>& names() const;
  std::optional<std::size_t> find(std::string_view name) const;
  /// Throws `DomainError` if no generator has this name.
  std::size_t index_of(std::string_view name) const;
  SyllableWord identity() const;
  SyllableWord generator(std::size_t index) const;

  /// Reads an expression in the generators, such as "a*b^-1*[a,b]^2".
  GroupExpression parse(std::string_view text) const;
  bool contains(const GroupExpression& expression) const;

  /// Each of these throws `DomainError` on a symbol that is no generator, and `LimitError` if the word is too long.
  SyllableWord syllables(const GroupExpression& expression) const;
  SyllableWord syllables(const SyllableWord& word) const;
  SyllableWord syllables(const LetterWord& word) const;
  LetterWord letters(const GroupExpression& expression) const;
  LetterWord letters(const SyllableWord& word) const;
  LetterWord letters(const LetterWord& word) const;

  /// Free groups are equal if they have the same generators, in whatever order; their words then mix freely.
  friend bool operator==(const FreeGroup& a, const FreeGroup& b);

 private:
  bool numbers_alike(const FreeGroup& other) const { return data_ == other.data_ || names() == other.names(); }

  struct Data;
  std::shared_ptr<const Data> data_;
};

/// A power of one generator.
struct Syllable {
  std::size_t generator;
  Integer exponent;

  friend bool operator==(const Syllable& a, const Syllable& b) = default;
};

/// A freely reduced word as powers of generators. An exponent of any size costs only its digits.
class SyllableWord {
 public:
  /// Reduces the syllables freely.
  explicit SyllableWord(FreeGroup group, const std::vector<Syllable>& syllables = {});

  const FreeGroup& group() const { return group_; }
  const std::vector<Syllable>& syllables() const { return syllables_; }
  bool is_identity() const { return syllables_.empty(); }
  /// The number of letters.
  Integer length() const;
  GroupExpression expression() const;

  SyllableWord inverse() const;
  /// The word is `conjugator() * cyclically_reduced() * conjugator()^-1`, with no cancellation.
  SyllableWord cyclically_reduced() const;
  SyllableWord conjugator() const;

  SyllableWord& operator*=(const SyllableWord& other);
  friend SyllableWord operator*(SyllableWord a, const SyllableWord& b) { return std::move(a *= b); }
  friend bool operator==(const SyllableWord& a, const SyllableWord& b);

 private:
  void append(const Syllable& syllable);

  FreeGroup group_;
  std::vector<Syllable> syllables_;
};

/// A freely reduced word letter by letter: k stands for the k-th generator, counted from 1, and -k for its inverse.
class LetterWord {
 public:
  /// Reduces the letters freely.
  explicit LetterWord(FreeGroup group, const std::vector<int>& letters = {});

  const FreeGroup& group() const { return group_; }
  const std::vector<int>& letters() const { return letters_; }
  bool is_identity() const { return letters_.empty(); }
  std::size_t length() const { return letters_.size(); }
  GroupExpression expression() const { return group_.syllables(*this).expression(); }

  LetterWord inverse() const;
  /// The word is `conjugator() * cyclically_reduced() * conjugator()^-1`, with no cancellation.
  LetterWord cyclically_reduced() const;
  LetterWord conjugator() const;

  LetterWord& operator*=(const LetterWord& other);
  friend LetterWord operator*(LetterWord a, const LetterWord& b) { return std::move(a *= b); }
  friend bool operator==(const LetterWord& a, const LetterWord& b);

 private:
  void append(const std::vector<int>& letters);

  FreeGroup group_;
  std::vector<int> letters_;
};

SyllableWord pow(const SyllableWord& base, const Integer& exponent);
LetterWord pow(const LetterWord& base, const Integer& exponent);

Formula formula(const FreeGroup& group, Style style);
Formula formula(const SyllableWord& word, Style style);
Formula formula(const LetterWord& word, Style style);

}  // namespace lozenge
