#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "linalg/sparse/shared_fractions.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/nonzero.hpp"
#include "scalars/rings/packed_field.hpp"

// Rank, kernel and solving over every field of coefficients, all proved. Vectors are rows, and act from the left.
namespace lozenge::linalg {

using ExactRow = SparseRow<Coefficient>;

template <class Field>
struct RowMatrix {
  Field field{};
  std::size_t column_count = 0;
  std::vector<SparseRow<typename Field::Element>> rows{};
};
using ExactMatrix = RowMatrix<detail::ExactField>;

enum class Want {
  rank,            ///< `relations` may be left empty
  kernel,          ///< any basis of the relations
  echelon_kernel,  ///< the basis in which each relation ends with 1, at a row that no other relation uses
};

/// How the rows of a matrix depend on each other.
struct Dependencies {
  /// The columns of a basis of the column space, ascending.
  std::vector<Column> pivots;
  /// A basis of the combinations of rows that vanish. Those of `echelon_kernel` are sorted by their last row.
  std::vector<ExactRow> relations;
  /// The rank is the same for all values of the parameters at which none of these vanishes.
  detail::NonzeroConditions nonzero;

  std::size_t rank() const { return pivots.size(); }
};

/// Over Q and number fields, the rank modulo a prime is a lower bound, and relations that were lifted and then checked
/// exactly are an upper bound. So an unlucky prime can delay the answer, but never change it.
Dependencies dependencies(const ExactMatrix& matrix, Want want);
Dependencies dependencies(const RowMatrix<SharedFractions>& matrix, Want want);
Dependencies dependencies(RowMatrix<detail::PrimeField> matrix, Want want);
Dependencies dependencies(RowMatrix<detail::PackedField> matrix, Want want);

/// For each target, a combination of the rows that equals it, if there is one. No row that depends on earlier ones is
/// used, so the answer is unique. The polynomials in the parameters that must not vanish are added to `nonzero`.
std::vector<std::optional<ExactRow>> solve(ExactMatrix matrix, std::vector<ExactRow> targets,
                                           detail::NonzeroConditions* nonzero = nullptr);

/// The sum of `combination[i] * matrix.rows[i]`.
ExactRow combine(const ExactRow& combination, const ExactMatrix& matrix);

/// The row with these entries, in any order; those in one column are added. `entries` is left empty.
ExactRow collect_row(std::vector<std::pair<Column, Coefficient>>& entries);

}  // namespace lozenge::linalg
