#include "representations/irreps/unitary_form.hpp"

#include <flint/ulong_extras.h>

#include <numeric>

#include "lozenge/representations/irreps.hpp"
#include "lozenge/support/error.hpp"
#include "representations/bases/adapted_lengths.hpp"
#include "representations/bases/orthonormal_basis.hpp"
#include "representations/bases/weight_basis.hpp"

namespace lozenge {
namespace {

using representations::conductor_of;

/// Past this dimension over the rationals, a basis of eigenvectors is tried first, as it is quicker to find.
constexpr std::size_t large_module = 32;
/// So many subgroups are tried at the head of a chain.
constexpr std::size_t most_chains = 6;
/// Up to this degree, several orthonormal bases are compared for the smallest field.
constexpr std::size_t small_degree = 12;

std::vector<Matrix> columns_of(const Matrix& matrix) {
  std::vector<Matrix> columns;
  for (std::size_t j = 0; j < matrix.columns(); ++j) columns.push_back(matrix.block(0, j, matrix.rows(), 1));
  return columns;
}

/// Columns whose orbits may hold orthogonal vectors: the dual basis, the basis, and the axes of single elements.
std::vector<Matrix> starting_vectors(const Representation& representation, const Matrix& form) {
  std::vector<Matrix> starts{form.inverse(), Matrix::identity(form.rows())};
  if (representation.degree() > small_degree) return starts;
  const ConjugacyClasses classes(representation.group().action());
  for (std::size_t c = 1; c < classes.size(); ++c) {
    if (classes.first_galois_conjugate(c) != c) continue;
    const Matrix matrix = representation(classes.representative(c));
    for (const int sign : {1, -1}) {
      if (Matrix axis = representations::eigenspace(matrix, sign); axis.columns() == 1)
        starts.push_back(std::move(axis));
    }
  }
  return starts;
}

/// Gram and Schmidt's process on orbits of vectors. It suits small degrees, and reducible representations too.
std::optional<Representation> from_orbits(const Representation& representation, const Matrix& form) {
  std::optional<Representation> best;
  for (const Matrix& start : starting_vectors(representation, form)) {
    const Coefficient scale = (start.conjugate_transpose() * form * start)(0, 0);
    auto found = representations::in_orthonormal_basis(representation, form / scale, columns_of(start));
    if (found && (!best || conductor_of(*found) < conductor_of(*best))) best = std::move(found);
    if (best && (conductor_of(*best) <= conductor_of(representation) || representation.degree() > small_degree)) break;
  }
  return best;
}

/// A real form of unitary matrices, if one is found that is still unitary.
std::optional<Representation> orthogonal_form(const Representation& unitary, const ConjugacyClasses& classes) {
  try {
    const Representation real = real_form(unitary, classes);
    return unitary.is_real() || real.is_unitary() ? std::optional(real) : std::nullopt;
  } catch (const Undecided&) {
    return std::nullopt;
  }
}

}  // namespace

std::uint64_t representations::conductor_of(const Representation& representation) {
  std::uint64_t conductor = 1;
  for (const Matrix& matrix : representation.matrices()) {
    for (const Coefficient& entry : matrix.entries()) conductor = std::lcm<std::uint64_t>(conductor, entry.conductor());
  }
  return conductor;
}

std::optional<Representation> representations::unitary_irreducible(const Representation& representation,
                                                                   const CharacterTable& table, std::size_t character,
                                                                   SubgroupTree& subgroups, bool real) {
  const auto finished = [&](const std::optional<Representation>& found) {
    return found && real ? orthogonal_form(*found, table.classes()) : found;
  };
  if (representation.is_unitary()) {
    if (auto found = finished(representation)) return found;
  }
  const Matrix form = representation.invariant_hermitian_form();
  if (n_euler_phi(conductor_of(representation)) * representation.degree() > large_module) {
    if (auto found = finished(in_weight_basis(representation, form, table, character))) return found;
  }
  for (std::size_t rank = 0; rank < most_chains; ++rank) {
    const auto adapted = subgroups.adapt(representation, character, rank);
    if (!adapted) break;
    if (auto found = finished(in_orthonormal_basis(representation, form, *adapted))) return found;
  }
  return finished(from_orbits(representation, form));
}

std::optional<Representation> unitary_form(const Representation& representation) {
  if (representation.is_unitary()) return representation;
  if (auto found = from_orbits(representation, representation.invariant_hermitian_form())) return found;
  const CharacterTable table(representation.group());
  const ClassFunction character = representation.character(table.classes());
  representations::SubgroupTree subgroups(representations::ModularTable::of(table), representation.is_real());
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (table[row] == character)
      return unitary_irreducible(representation, table, row, subgroups, representation.is_real());
  }
  return std::nullopt;
}

}  // namespace lozenge
