#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting::one_sided {

/// A monomial of the algebra, by its number among the `Monomials`. The number of 1 is 0.
using MonomialId = std::uint32_t;

/// A monomial times a generator of a free module.
struct Place {
  std::uint32_t generator = 0;
  MonomialId monomial = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads a defaulted comparison.
  friend auto operator<=>(const Place& a, const Place& b) = default;
};

/// How numbers are stored: as machine words for GF(p), as integers over a denominator for Q, or as they are.
using AnyScalars = rewriting::Scalars;

/// An element of a free module. The places are distinct and come in any order, and no value is zero.
struct PackedVector {
  std::vector<Place> places{};
  /// One for each place. Unless there is none, the alternative is that of the `AnyScalars`.
  std::variant<std::vector<std::uint64_t>, std::vector<Integer>, std::vector<Coefficient>> values{};
  Integer denominator = 1;  ///< of all the values, if they are integers

  bool empty() const { return places.empty(); }
};

PackedVector pack(const AnyScalars& scalars, std::vector<Place> places, const std::vector<Coefficient>& values);
/// The value at each place.
std::vector<Coefficient> coefficients(const AnyScalars& scalars, const PackedVector& vector);

}  // namespace lozenge::rewriting::one_sided
