#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lozenge/representations/irreps.hpp"

namespace lozenge {

/// A 2-cocycle with values in the roots of unity: mu(g, h) mu(gh, k) = mu(h, k) mu(g, hk). A projective
/// representation has D(g) D(h) = mu(g, h) D(gh). Elements are numbered as in `group.elements()`.
class FactorSystem {
 public:
  /// Entry (g, h) of `values` is mu(g, h). Throws `DomainError`, with a witness, unless it is a factor system.
  FactorSystem(const FiniteGroup& group, const Matrix& values);
  /// The factor system with mu(g, h) = zeta(order, exponents[g * |G| + h]).
  FactorSystem(FiniteGroup group, std::uint32_t order, std::vector<std::uint32_t> exponents);

  const FiniteGroup& group() const { return group_; }
  /// The least n for which all values are n-th roots of unity.
  std::uint32_t order() const { return order_; }
  bool is_real() const { return order_ <= 2; }
  std::uint32_t exponent(std::size_t g, std::size_t h) const { return exponents_[g * size_ + h]; }
  Coefficient operator()(std::size_t g, std::size_t h) const { return zeta(order_, exponent(g, h)); }

  /// The table of values: entry (g, h) is mu(g, h).
  Matrix values() const;
  /// The projective regular representation: entry (gh, h) is mu(g, h).
  Matrix regular_matrix(std::size_t g) const;

 private:
  void check_cocycle() const;

  FiniteGroup group_;
  std::size_t size_;
  std::uint32_t order_;
  std::vector<std::uint32_t> exponents_;
};

/// Reads a JSON or CSV matrix of scalars.
FactorSystem read_factor_system(const FiniteGroup& group, const std::string& path);

/// Every irreducible projective representation. `real` needs a real factor system.
std::vector<Irrep> irreps(const FactorSystem& factors, const IrrepOptions& options = {});

/// The projective regular representation R as a direct sum: P^-1 R(g) P is block diagonal, with each of `irreps` as
/// often as its degree.
struct ProjectiveDecomposition {
  std::vector<Irrep> irreps;
  /// For each irrep, its central idempotent in the twisted group algebra, by the coefficient of each element.
  std::vector<std::vector<Coefficient>> idempotents;
  /// The change of basis P, which is verified. It is empty unless it was asked for.
  Matrix basis;
};

ProjectiveDecomposition decompose_regular(const FactorSystem& factors, bool with_basis = true);

}  // namespace lozenge
