// No linear system is solved here, since in a field of high degree the solutions would have thousands of digits.

#include "representations/bases/weight_basis.hpp"

#include <algorithm>
#include <utility>

#include "groups/conjugacy/conjugacy_search.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/bases/orthonormal_basis.hpp"
#include "representations/bases/real_roots.hpp"
#include "representations/characters/modular_table.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge::representations {
namespace {

/// Each orbit of eigenvalues after the first needs a square root, which may not exist.
constexpr std::size_t most_weight_orbits = 2;
/// So many images of the first eigenvector are tried for that root.
constexpr std::size_t most_weight_images = 12;

/// The eigenvalues zeta^(weight * k) of an element of order n, for some k such that it is conjugate to its k-th power.
struct WeightOrbit {
  std::uint64_t weight;
  std::vector<std::uint64_t> powers;
};

/// The orbits of the normaliser on the eigenvalues at a class. There are none if an eigenvalue is repeated.
std::vector<WeightOrbit> weight_orbits(const ModularTable& table, std::size_t character, std::size_t c) {
  const ConjugacyClasses& classes = table.classes();
  auto left = eigenvalue_multiplicities(classes, table.field(), table[character], c).value();
  if (*std::max_element(left.begin(), left.end()) > 1) return {};
  std::vector<WeightOrbit> orbits;
  for (std::uint64_t weight = 0; weight < left.size(); ++weight) {
    if (left[weight] == 0) continue;
    WeightOrbit& orbit = orbits.emplace_back(WeightOrbit{weight, {}});
    for (std::uint64_t k = 1; k < left.size(); ++k) {
      if (classes.power(c, static_cast<std::int64_t>(k)) != c) continue;
      if (std::exchange(left[weight * k % left.size()], 0) != 0) orbit.powers.push_back(k);
    }
  }
  return orbits;
}

/// The part of a vector on which a matrix of this order has the eigenvalue zeta^weight.
Matrix weight_part(Matrix vector, const Matrix& matrix, std::uint64_t order, std::uint64_t weight) {
  Matrix sum(vector.rows(), 1);
  for (std::uint64_t k = 0; k < order; ++k, vector = matrix * vector)
    sum += zeta(order, weight * k).conjugate() * vector;
  return sum / order;
}

std::optional<Representation> from_weight_orbits(const Representation& representation, const Matrix& form,
                                                 const Permutation& element, std::uint64_t order,
                                                 const std::vector<WeightOrbit>& orbits) {
  const std::size_t degree = representation.degree();
  const Matrix matrix = representation(element);
  const auto square_of = [&](const Matrix& vector) { return (vector.conjugate_transpose() * (form * vector))(0, 0); };
  Matrix first(degree, 1);
  for (std::size_t j = 0; first.is_zero(); ++j) {
    first = weight_part(Matrix::identity(degree).block(0, j, degree, 1), matrix, order, orbits.front().weight);
  }
  const Coefficient scale = square_of(first).inverse();

  Matrix basis(degree, degree);
  std::vector<Coefficient> squares;
  std::vector<Coefficient> lengths;
  groups::ConjugacySearch search(representation.group().action(), element);
  for (const WeightOrbit& orbit : orbits) {
    Matrix vector = first;
    std::optional<Coefficient> length = squares.empty() ? std::optional<Coefficient>(1) : std::nullopt;
    std::vector<Matrix> images{first};
    for (std::size_t next = 0; !length && next < most_weight_images; ++next) {
      checkpoint();
      for (const Matrix& generator : representation.matrices()) images.push_back(generator * images[next]);
      vector = weight_part(images[next + 1], matrix, order, orbit.weight);
      length = cyclotomic_length(square_of(vector) * scale, 6 * representation.group().order());
    }
    if (!length) return std::nullopt;
    for (const std::uint64_t k : orbit.powers) {
      const Permutation mover = search.conjugator(pow(element, static_cast<std::int64_t>(k))).value();
      basis.set_block(0, squares.size(), representation(mover) * vector);
      squares.push_back(*length * *length);
      lengths.push_back(*length);
    }
  }

  // Eigenvectors are orthogonal, so the form gives the inverse of the basis, up to a scalar in each row.
  const Matrix dual = basis.conjugate_transpose() * form;
  std::vector<Coefficient> scales;
  for (const WeightOrbit& orbit : orbits)
    scales.insert(scales.end(), orbit.powers.size(), scale / squares[scales.size()]);
  const Matrix rescale = Matrix::diagonal(scales);
  if (!(rescale * (dual * basis)).is_identity()) throw Error("a basis of eigenvectors fails its verification");
  std::vector<Matrix> matrices = representation.matrices();
  for (Matrix& generator : matrices) generator = rescale * (dual * (generator * basis));
  return normalized(RepresentationAccess::sibling(representation, degree, std::move(matrices)), squares, lengths);
}

}  // namespace

std::optional<Representation> in_weight_basis(const Representation& representation, const Matrix& form,
                                              const CharacterTable& table, std::size_t character) {
  const ConjugacyClasses& classes = table.classes();
  for (std::size_t c = 1; c < classes.size(); ++c) {
    if (classes.element_order(c) < representation.degree() || classes.first_galois_conjugate(c) != c) continue;
    const std::vector<WeightOrbit> orbits = weight_orbits(ModularTable::of(table), character, c);
    if (orbits.empty() || orbits.size() > most_weight_orbits) continue;
    auto found = from_weight_orbits(representation, form, classes.representative(c), classes.element_order(c), orbits);
    if (found) return found;
  }
  return std::nullopt;
}

}  // namespace lozenge::representations
