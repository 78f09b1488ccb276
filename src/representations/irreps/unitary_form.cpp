#include <numeric>

#include "lozenge/representations/irreps.hpp"
#include "representations/bases/orthonormal_basis.hpp"

namespace lozenge {
namespace {

/// Up to this degree, several orthonormal bases are compared for the smallest field.
constexpr std::size_t small_degree = 12;

std::vector<Matrix> columns_of(const Matrix& matrix) {
  std::vector<Matrix> columns;
  for (std::size_t j = 0; j < matrix.columns(); ++j) columns.push_back(matrix.block(0, j, matrix.rows(), 1));
  return columns;
}

std::uint64_t conductor_of(const Representation& representation) {
  std::uint64_t conductor = 1;
  for (const Matrix& matrix : representation.matrices()) {
    for (const Coefficient& entry : matrix.entries()) conductor = std::lcm<std::uint64_t>(conductor, entry.conductor());
  }
  return conductor;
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

}  // namespace

std::optional<Representation> unitary_form(const Representation& representation) {
  if (representation.is_unitary()) return representation;
  const Matrix form = representation.invariant_hermitian_form();
  std::optional<Representation> best;
  for (const Matrix& start : starting_vectors(representation, form)) {
    const Coefficient scale = (start.conjugate_transpose() * form * start)(0, 0);
    auto found = representations::in_orthonormal_basis(representation, form / scale, columns_of(start));
    if (found && (!best || conductor_of(*found) < conductor_of(*best))) best = std::move(found);
    if (best && (conductor_of(*best) <= conductor_of(representation) || representation.degree() > small_degree)) break;
  }
  return best;
}

}  // namespace lozenge
