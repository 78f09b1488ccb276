#include "representations/small_basis.hpp"

#include <numeric>
#include <optional>
#include <unordered_set>

#include "lozenge/support/run.hpp"

namespace lozenge::representations {
namespace {

/// The absolute value of the norm from Q(zeta(conductor)) to Q.
Rational absolute_norm(const Coefficient& value, std::uint32_t conductor) {
  Coefficient product = 1;
  for (std::uint32_t k = 1; k <= conductor; ++k) {
    if (std::gcd(k, conductor) == 1) product *= value.galois(k);
  }
  return product.rational().sign() < 0 ? -product.rational() : product.rational();
}

void exchange_basis_vector(Matrix& orbit, std::size_t row, std::size_t column) {
  const Coefficient scale = orbit(row, column).inverse();
  std::vector<std::size_t> support;
  for (std::size_t j = 0; j < orbit.columns(); ++j) {
    if (orbit(row, j).is_zero()) continue;
    orbit(row, j) *= scale;
    support.push_back(j);
  }
  for (std::size_t i = 0; i < orbit.rows(); ++i) {
    if (i == row || orbit(i, column).is_zero()) continue;
    checkpoint();
    const Coefficient factor = -orbit(i, column);
    for (const std::size_t j : support) orbit(i, j).add_product(factor, orbit(row, j));
  }
}

}  // namespace

// An exchange at an entry multiplies the volume of the basis by the entry's norm. The least volume, which is that of
// the lattice that the orbit spans if it can be reached, leaves no fractions.
std::vector<std::size_t> choose_small_basis(Matrix& orbit) {
  std::vector<std::size_t> pivots;
  for (std::size_t column = 0; pivots.size() < orbit.rows(); ++column) {
    if (!orbit(pivots.size(), column).is_zero()) pivots.push_back(column);
  }
  std::uint32_t conductor = 1;
  for (const Coefficient& entry : orbit.entries()) conductor = std::lcm(conductor, entry.conductor());

  while (true) {
    std::unordered_set<Coefficient> seen;
    std::optional<std::size_t> best;
    Rational least = 1;
    for (std::size_t place = 0; place < orbit.entries().size(); ++place) {
      const Coefficient& entry = orbit.entries()[place];
      if (entry.is_rational() ? entry.rational().is_integer() : entry.denominator().is_one()) continue;
      if (!seen.insert(entry).second) continue;
      checkpoint();
      if (Rational norm = absolute_norm(entry, conductor); norm < least) {
        least = std::move(norm);
        best = place;
      }
    }
    if (!best) return pivots;
    pivots[*best / orbit.columns()] = *best % orbit.columns();
    exchange_basis_vector(orbit, *best / orbit.columns(), *best % orbit.columns());
  }
}

}  // namespace lozenge::representations
