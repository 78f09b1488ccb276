#include "linalg/kernels/modular_dependencies.hpp"

#include <algorithm>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/multimodular.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {
namespace {

using detail::PrimeField;
using detail::Specialization;

/// The image of the matrix, or nothing if the prime divides a denominator.
std::optional<ResidueRows> residues_of(const ExactMatrix& matrix, const Specialization& image) {
  ResidueRows rows(matrix.rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    checkpoint();
    const ExactRow& row = matrix.rows[i];
    rows[i].columns.reserve(row.size());
    rows[i].values.reserve(row.size());
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::optional<std::uint64_t> value = image(row.values[k]);
      if (!value) return std::nullopt;
      if (*value != 0) rows[i].push_back(row.columns[k], *value);
    }
  }
  return rows;
}

std::vector<Column> pivot_columns(const PrimeField& field, ResidueRows rows, std::size_t column_count) {
  return pivots_of(echelon_form(field, std::move(rows), column_count, Shape::triangular).rows);
}

/// The reduced echelon form of the transpose of some columns. Its kernel is the relations that hold on those columns.
ResidueRows reduced_transpose(const PrimeField& field, const ResidueRows& rows, const std::vector<Column>& columns,
                              std::size_t column_count) {
  constexpr std::size_t unused = ~std::size_t{0};
  std::vector<std::size_t> places(column_count, unused);
  for (std::size_t i = 0; i < columns.size(); ++i) places[columns[i]] = i;
  ResidueRows transpose(columns.size());
  for (Column i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) {
      const std::size_t place = places[rows[i].columns[k]];
      if (place != unused) transpose[place].push_back(i, rows[i].values[k]);
    }
  }
  return echelon_form(field, std::move(transpose), rows.size()).rows;
}

/// The basis of the kernel of a reduced echelon form that has one vector for each column without a pivot.
template <class Field>
std::vector<ExactRow> kernel_basis(const Field& field, const std::vector<SparseRow<typename Field::Element>>& form,
                                   std::size_t column_count) {
  std::vector<ExactRow> basis(column_count);
  for (const auto& row : form) {
    checkpoint();
    for (std::size_t k = 1; k < row.size(); ++k) {
      basis[row.columns[k]].push_back(row.columns.front(), field.to_coefficient(field.negative(row.values[k])));
    }
  }
  auto pivot = form.begin();
  for (Column column = 0; column < column_count; ++column) {
    if (pivot != form.end() && pivot->columns.front() == column) {
      ++pivot;
    } else {
      basis[column].push_back(column, field.to_coefficient(field.one()));
    }
  }
  std::erase_if(basis, [](const ExactRow& vector) { return vector.empty(); });
  return basis;
}

Dependencies prime_field_dependencies(const ExactMatrix& matrix, const GroundField& ground, Want want) {
  const PrimeField field(ground.characteristic);
  const ResidueRows rows = residues_of(matrix, Specialization(field, ground)).value();
  Dependencies result;
  result.pivots = pivot_columns(field, rows, matrix.column_count);
  if (want == Want::rank || result.rank() == rows.size()) return result;
  const ResidueRows form = reduced_transpose(field, rows, result.pivots, matrix.column_count);
  result.relations = kernel_basis(field, form, rows.size());
  return result;
}

/// Lifts the relations that hold on some independent columns, and checks exactly that they hold on all columns. Gives
/// nothing if one holds on those columns alone, since the rank is then larger than their number.
std::optional<std::vector<ExactRow>> proved_relations(const ExactMatrix& matrix, const GroundField& ground,
                                                      SplitPrimes primes, const std::vector<Column>& columns) {
  const auto form_at = [&](const PrimeField& field, const FieldReduction& reduction) -> std::optional<ResidueRows> {
    const std::optional<ResidueRows> rows = residues_of(matrix, Specialization(field, reduction, ground));
    if (!rows) return std::nullopt;
    return reduced_transpose(field, *rows, columns, matrix.column_count);
  };
  const auto is_chosen = [&](Column column) { return std::ranges::binary_search(columns, column); };
  std::optional<std::vector<ExactRow>> proved;
  lift_candidates(ground, std::move(primes), {.growth_divisor = 2}, form_at, [&](const std::vector<ExactRow>& form) {
    std::vector<ExactRow> relations = kernel_basis(matrix.field, form, matrix.rows.size());
    for (const ExactRow& relation : relations) {
      const ExactRow sum = combine(relation, matrix);
      if (!sum.empty()) return std::ranges::none_of(sum.columns, is_chosen);
    }
    proved = std::move(relations);
    return true;
  });
  return proved;
}

}  // namespace

Dependencies modular_dependencies(const ExactMatrix& matrix, const GroundField& ground, Want want) {
  if (ground.characteristic != 0) return prime_field_dependencies(matrix, ground, want);

  // The first prime gives the true rank, unless it is one of finitely many unlucky ones.
  for (SplitPrimes primes(ground);;) {
    SplitPrimes from_here = primes;
    const FieldReduction reduction = primes.next().front();
    const PrimeField field(reduction.prime);
    std::optional<ResidueRows> rows = residues_of(matrix, Specialization(field, reduction, ground));
    if (!rows) continue;
    std::vector<Column> pivots = pivot_columns(field, std::move(*rows), matrix.column_count);
    if (pivots.size() == matrix.rows.size() || (want == Want::rank && pivots.size() == matrix.column_count)) {
      return {std::move(pivots), {}, {}};
    }
    if (auto relations = proved_relations(matrix, ground, std::move(from_here), pivots)) {
      return {std::move(pivots), std::move(*relations), {}};
    }
  }
}

}  // namespace lozenge::linalg
