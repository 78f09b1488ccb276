#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "lozenge/algebras/alphabet.hpp"
#include "lozenge/scalars/coefficient.hpp"

// What monomials, polynomials and tensors share.
namespace lozenge::detail {

/// The word with the same names in another alphabet. Throws `DomainError` if that lacks one.
Word translate(WordView word, const Alphabet& from, const Alphabet& to);

/// A hash that depends on the names of the letters, not on their positions.
std::size_t term_hash(const Alphabet& alphabet, WordView word, const Coefficient& coefficient);

/// Throws `LimitError` past `limits::word_length`.
void check_word_length(std::size_t length);

/// A position among `size` things, where a negative one counts from the end. Throws `DomainError` if there is none.
std::size_t checked_index(std::ptrdiff_t index, std::size_t size);

/// The start and the length of Python's slice `[first:last]`.
std::pair<std::size_t, std::size_t> slice_bounds(std::ptrdiff_t first, std::ptrdiff_t last, std::size_t size);

/// `x -> y`, for what a map does to x.
Formula maps_to(const Formula& argument, const Formula& image, Style style);

/// Prints terms over one alphabet, with runs of a letter as powers.
class TermPrinter {
 public:
  TermPrinter(const Alphabet& alphabet, Style style) : alphabet_(alphabet), style_(style) {}

  Formula operator()(WordView word, const Coefficient& coefficient);

 private:
  const Formula& power(Letter letter, std::size_t exponent);

  const Alphabet& alphabet_;
  Style style_;
  std::vector<std::vector<Formula>> small_powers_;  // by letter, from the first power
  Formula large_power_;
  std::vector<Formula> factors_;
};

}  // namespace lozenge::detail
