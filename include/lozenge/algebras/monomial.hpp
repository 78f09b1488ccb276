#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <limits>
#include <string_view>
#include <utility>
#include <vector>

#include "lozenge/algebras/alphabet.hpp"
#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

/// A number of any of our kinds.
template <class T>
concept Scalar = std::convertible_to<T, Coefficient> && !std::same_as<T, char>;

/// A coefficient times a word in the free algebra. Generators with the same name are the same generator.
class Monomial {
 public:
  Monomial() = default;
  template <Scalar T>
  Monomial(T coefficient) : coefficient_(std::move(coefficient)) {}
  Monomial(Alphabet alphabet, Word word, Coefficient coefficient = 1);

  const Alphabet& alphabet() const { return alphabet_; }
  const Word& word() const { return word_; }
  const Coefficient& coefficient() const { return coefficient_; }
  /// The same word with coefficient 1.
  Monomial monic() const { return {alphabet_, word_}; }
  /// The same monomial in the letters of another alphabet. Throws `DomainError` if that lacks one of its generators.
  Monomial in(const Alphabet& alphabet) const;

  bool is_zero() const { return coefficient_.is_zero(); }
  /// The number of letters; -1 for zero.
  Degree degree() const { return is_zero() ? -1 : static_cast<Degree>(word_.size()); }

  /// One letter, with coefficient 1. A negative index counts from the end.
  Monomial operator[](std::ptrdiff_t index) const;
  /// The letters from `first` up to but excluding `last`, with coefficient 1, by Python's rules for slices.
  Monomial slice(std::ptrdiff_t first, std::ptrdiff_t last = std::numeric_limits<std::ptrdiff_t>::max()) const;

  /// As a sum of terms, a monomial is itself alone, and zero is empty.
  std::size_t size() const { return is_zero() ? 0 : 1; }
  const Monomial* begin() const { return this; }
  const Monomial* end() const { return this + size(); }
  const Monomial& term(std::size_t index) const;

  std::size_t hash() const;

 private:
  Alphabet alphabet_;
  Word word_;
  Coefficient coefficient_;
};

Monomial operator-(const Monomial& monomial);
Monomial operator*(const Monomial& a, const Monomial& b);
Monomial operator/(const Monomial& monomial, const Coefficient& divisor);
bool operator==(const Monomial& a, const Monomial& b);
/// A negative power is written in inverse letters: `pow(K, -2)` is the square of the letter `K^-1`. Only an `Algebra`
/// cancels `K` against `K^-1`.
Monomial pow(const Monomial& base, std::int64_t exponent);

/// The generator with this name.
Monomial generator(std::string_view name);
/// Every generator of an alphabet, in order.
std::vector<Monomial> generators(const Alphabet& alphabet);
/// Generators from their names, separated by spaces or commas, smallest first.
std::vector<Monomial> generators(std::string_view names);

namespace detail {
std::vector<Monomial> exactly(std::size_t count, std::vector<Monomial> generators);
}

/// The same, to be unpacked: `const auto [x, y] = generators<2>("x y");`.
template <std::size_t N>
std::array<Monomial, N> generators(std::string_view names) {
  const std::vector<Monomial> all = detail::exactly(N, generators(names));
  std::array<Monomial, N> result;
  for (std::size_t i = 0; i < N; ++i) result[i] = all[i];
  return result;
}

Formula formula(const Monomial& monomial, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Monomial> {
  std::size_t operator()(const lozenge::Monomial& value) const { return value.hash(); }
};
