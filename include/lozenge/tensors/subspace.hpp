#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// A subspace of the free algebra with a named basis, such as the relations, or a Koszul space W_n. As a factor of a
/// tensor, a basis element is held whole, as one symbol: `x | r3 | y`.
class Subspace {
 public:
  /// The symbols are `prefix` followed by 1, 2, ..., with primes added if a generator has such a name.
  Subspace(const std::string& prefix, std::vector<Polynomial> basis);
  /// The symbols are given. A symbol may have the name of a generator only if it stands for that generator.
  Subspace(std::vector<std::string> symbols, std::vector<Polynomial> basis);
  Subspace(std::initializer_list<std::string> symbols, std::vector<Polynomial> basis)
      : Subspace(std::vector(symbols), std::move(basis)) {}

  std::size_t size() const { return basis().size(); }
  const std::vector<Polynomial>& basis() const;
  /// The symbol for a basis element, counted from 0.
  Monomial operator[](std::size_t index) const;
  /// The position of the basis element that a monomial's word is the symbol for, if it is one.
  std::optional<std::size_t> index(const Monomial& symbol) const;

  /// Writes out each symbol as the element that it stands for.
  Polynomial expand(const Polynomial& symbols) const;
  /// Writes `element` as a combination of symbols, leaving out each basis element that depends on earlier ones. Throws
  /// `DomainError` if `element` is not in the subspace.
  Polynomial express(const Polynomial& element) const;

  friend bool operator==(const Subspace& a, const Subspace& b);

 private:
  struct Data;
  std::shared_ptr<Data> data_;
};

/// The span of an algebra's relations, each as lhs - rhs, with the symbols r1, r2, ...
Subspace relation_space(const Algebra& algebra);

Formula formula(const Subspace& space, Style style);

}  // namespace lozenge
