#pragma once

#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "lozenge/algebras/monomial.hpp"
#include "lozenge/algebras/sum_of.hpp"
#include "lozenge/rewriting/combination.hpp"

namespace lozenge {

/// An element of the free algebra. It knows no relations: an `Algebra` reduces it.
class Polynomial {
 public:
  using Terms = rewriting::Combination<Coefficient>;

  /// Terms are stored flat, and each is made a `Monomial` as it is asked for.
  class Iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Monomial;
    using difference_type = std::ptrdiff_t;
    using pointer = void;
    using reference = Monomial;

    Iterator() = default;
    Iterator(const Polynomial* polynomial, std::size_t index) : polynomial_(polynomial), index_(index) {}

    Monomial operator*() const { return polynomial_->term(index_); }
    Iterator& operator++() {
      ++index_;
      return *this;
    }
    Iterator operator++(int) { return {polynomial_, index_++}; }
    friend bool operator==(const Iterator& a, const Iterator& b) = default;

   private:
    const Polynomial* polynomial_ = nullptr;
    std::size_t index_ = 0;
  };

  Polynomial() = default;
  template <Scalar T>
  Polynomial(T constant) : Polynomial(Monomial(std::move(constant))) {}
  Polynomial(const Monomial& monomial);
  /// The sum of any terms, in any order.
  Polynomial(Alphabet alphabet, Terms terms);

  const Alphabet& alphabet() const { return alphabet_; }
  /// The largest word, in the alphabet's order, comes first.
  const Terms& terms() const { return terms_; }
  /// The same polynomial in the letters and order of another alphabet. Throws `DomainError` if that lacks one of its
  /// generators.
  Polynomial in(const Alphabet& alphabet) const;

  bool is_zero() const { return terms_.empty(); }
  /// Whether no generator occurs.
  bool is_scalar() const { return is_zero() || terms_.front().word.empty(); }
  /// The number of letters in the longest word; -1 for zero.
  Degree degree() const;
  /// The coefficient of the word of `monomial`.
  Coefficient coefficient(const Monomial& monomial) const;

  std::size_t size() const { return terms_.size(); }
  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, size()}; }
  Monomial term(std::size_t index) const;

  /// Gives values to parameters, as `Coefficient::substitute` does. The name of a generator throws `DomainError`.
  Polynomial substitute(const Substitution& values) const;
  /// The image in characteristic `prime`; 0 changes nothing.
  Polynomial modulo(std::uint64_t prime) const;

  /// It depends on the names of the generators, not on the alphabet, and agrees with a monomial's.
  std::size_t hash() const;

  Polynomial& operator+=(const Polynomial& other);
  Polynomial& operator-=(const Polynomial& other);
  Polynomial& operator*=(const Polynomial& other);

 private:
  Alphabet alphabet_;
  Terms terms_;
};

static_assert(SumOf<Monomial, Monomial> && SumOf<Polynomial, Monomial>);

Polynomial operator-(const Polynomial& polynomial);
Polynomial operator+(const Polynomial& a, const Polynomial& b);
Polynomial operator-(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial operator/(const Polynomial& polynomial, const Coefficient& divisor);
/// Equality in the free algebra. `Algebra::equal` knows the relations.
bool operator==(const Polynomial& a, const Polynomial& b);
/// Expanded in the free algebra. `Algebra::power` reduces as it goes, which is far cheaper. Only a single term takes a
/// negative exponent.
Polynomial pow(const Polynomial& base, std::int64_t exponent);
/// `a*b - b*a`
Polynomial commutator(const Polynomial& a, const Polynomial& b);
/// The sum of many, in one pass.
Polynomial sum(const std::vector<Polynomial>& summands);

Formula formula(const Polynomial& polynomial, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Polynomial> {
  std::size_t operator()(const lozenge::Polynomial& value) const { return value.hash(); }
};
