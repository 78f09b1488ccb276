#include "lozenge/representations/spin.hpp"

#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/projective/factor_values.hpp"

namespace lozenge {
namespace {

/// cos(theta / 2), from cos(theta) with 0 <= theta <= pi.
Coefficient half_angle_cosine(const Coefficient& cosine) {
  if (cosine.is_rational()) return square_root((cosine.rational() + 1) / 2);
  // The irrational cosine of k/n of a turn, in lowest terms, has the conductor n or n/2.
  const std::int64_t parts = std::lcm(2U, cosine.conductor());
  const Coefficient doubled = 2 * cosine;
  for (std::int64_t k = 1; 2 * k < parts; ++k) {
    checkpoint();
    if (zeta(parts, k) + zeta(parts, -k) == doubled) return (zeta(2 * parts, k) + zeta(2 * parts, -k)) / 2;
  }
  throw DomainError("no cyclotomic spin matrix was found for a rotation in these Cartesian axes");
}

/// The unit vector n of a half turn R, from R + 1 = 2 n n^T.
std::array<Coefficient, 3> half_turn_axis(const Matrix& rotation) {
  const std::size_t leading = rotation(2, 2) != -1 ? 2 : rotation(0, 0) != -1 ? 0 : 1;
  const Matrix row =
      (rotation + Matrix::identity(3)).block(leading, 0, 1, 3) / (2 * half_angle_cosine(rotation(leading, leading)));
  return {row(0, 0), row(0, 1), row(0, 2)};
}

}  // namespace

Matrix spin_matrix(const Matrix& orthogonal) {
  if (orthogonal.rows() != 3 || !orthogonal.is_square() || !orthogonal.is_real() || !orthogonal.is_unitary()) {
    throw DomainError("a spin matrix needs a real orthogonal matrix of size 3");
  }
  const Matrix r = orthogonal * orthogonal.determinant();
  // The unit quaternion (w, x, y, z) is cos(theta / 2), followed by n sin(theta / 2).
  const Coefficient w = half_angle_cosine((r.trace() - 1) / 2);
  const Coefficient scale = w.is_zero() ? w : (4 * w).inverse();
  const auto [x, y, z] =
      w.is_zero() ? half_turn_axis(r)
                  : std::array{(r(2, 1) - r(1, 2)) * scale, (r(0, 2) - r(2, 0)) * scale, (r(1, 0) - r(0, 1)) * scale};
  const Coefficient i = zeta(4);
  return {{w - i * z, -y - i * x}, {y - i * x, w + i * z}};
}

Matrix spin_reversal_matrix() { return {{0, -1}, {1, 0}}; }

// Only the products with generators s are formed. The rest follow from mu(g, hs) = mu(g, h) mu(gh, s) / mu(h, s).
FactorSystem spin_factor_system(const FiniteGroup& group, const std::vector<Matrix>& spin_matrices) {
  const std::size_t size = representations::factor_system_size(group);
  const GroupElements& elements = group.elements();
  if (spin_matrices.size() != size || !spin_matrices[elements.identity()].is_identity()) {
    throw DomainError("each element needs a spin matrix, and that of the identity must be 1");
  }
  const std::size_t rank = group.generators().size();
  std::vector<std::uint32_t> steps(size * rank);
  for (std::size_t s = 0; s < rank; ++s) {
    const Matrix& generator = spin_matrices[elements.index_of(group.generators()[s])];
    for (std::size_t g = 0; g < size; ++g) {
      checkpoint();
      const Matrix product = spin_matrices[g] * generator;
      const Matrix& listed = spin_matrices[elements.times_generator(g, s)];
      if (product == listed) continue;
      if (product != -listed) throw DomainError("the spin matrices do not multiply as the group does, up to sign");
      steps[g * rank + s] = 1;
    }
  }
  std::vector<std::uint32_t> exponents(size * size);
  for (std::size_t h = 0; h < size; ++h) {
    checkpoint();
    const std::vector<std::size_t> word = elements.word(h);
    const auto sign_along_word = [&](std::size_t g) {
      std::uint32_t sign = 0;
      for (const std::size_t s : word) {
        sign ^= steps[g * rank + s];
        g = elements.times_generator(g, s);
      }
      return sign;
    };
    const std::uint32_t own = sign_along_word(elements.identity());
    for (std::size_t g = 0; g < size; ++g) exponents[g * size + h] = sign_along_word(g) ^ own;
  }
  return {group, 2, std::move(exponents)};
}

}  // namespace lozenge
