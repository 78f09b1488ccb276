#include "linalg/kernels/modular_dependencies.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "linalg/kernels/parametric_dependencies.hpp"
#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/multimodular.hpp"
#include "linalg/sparse/vector_sum.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/reductions.hpp"

namespace lozenge::linalg {
namespace {

using detail::PrimeField;
using detail::Specialization;

/// The image of the matrix, or nothing if `image` gives nothing for an entry.
template <class Field, class Image>
std::optional<ResidueRows> entry_images(const RowMatrix<Field>& matrix, const Image& image) {
  ResidueRows rows(matrix.rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    checkpoint();
    const auto& row = matrix.rows[i];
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

/// The image of the matrix, or nothing if the prime divides a denominator.
std::optional<ResidueRows> residues_of(const ExactMatrix& matrix, const Specialization& image) {
  return entry_images(matrix, image);
}

std::optional<ResidueRows> residues_of(const RowMatrix<SharedFractions>& matrix, const Specialization& image) {
  const PrimeField& field = image.field();
  std::unordered_map<const Integer*, std::uint64_t> inverses;
  return entry_images(matrix, [&](const SharedFraction& value) -> std::optional<std::uint64_t> {
    const std::uint64_t numerator = value.numerator.residue(field.characteristic());
    if (!value.denominator) return numerator;
    std::uint64_t& inverse = inverses[value.denominator.get()];
    if (inverse == 0) {
      const std::uint64_t denominator = value.denominator->residue(field.characteristic());
      if (denominator == 0) return std::nullopt;
      inverse = field.inverse(denominator);
    }
    return field.multiply(numerator, inverse);
  });
}

template <class Field>
std::vector<Column> pivot_columns(const Field& field, ResidueRows rows, std::size_t column_count) {
  return pivots_of(echelon_form(field, std::move(rows), column_count, Shape::triangular).rows);
}

/// The reduced echelon form of the transpose of some columns. Its kernel is the relations that hold on those columns.
template <class Field, class Rows>
Rows reduced_transpose(const Field& field, const Rows& rows, const std::vector<Column>& columns,
                       std::size_t column_count) {
  constexpr std::size_t unused = ~std::size_t{0};
  std::vector<std::size_t> places(column_count, unused);
  for (std::size_t i = 0; i < columns.size(); ++i) places[columns[i]] = i;
  Rows transpose(columns.size());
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

/// The columns in which a combination of the rows is not zero.
template <class Field>
std::vector<Column> support_of(const ExactRow& combination, const RowMatrix<Field>& matrix, VectorSum<Field>& sum) {
  const auto scales = from_coefficients(matrix.field, combination.values);
  for (std::size_t i = 0; i < scales.size(); ++i) {
    checkpoint();
    const auto& row = matrix.rows[combination.columns[i]];
    for (std::size_t k = 0; k < row.size(); ++k) sum.add_term(row.columns[k], scales[i], row.values[k]);
  }
  std::vector<Column> support;
  sum.drain(SumOrder::as_touched, [&](Column column, const auto& /*value*/) { support.push_back(column); });
  return support;
}

/// Lifts the relations that hold on some independent columns, and checks exactly that they hold on all columns. Gives
/// nothing if one holds on those columns alone, since the rank is then larger than their number. Where too few primes
/// split in the field, they come from `echelon_form` instead.
template <class Field>
std::optional<std::vector<ExactRow>> proved_relations(const RowMatrix<Field>& matrix, const GroundField& ground,
                                                      SplitPrimes primes, const std::vector<Column>& columns) {
  const auto form_at = [&](const PrimeField& field, const FieldReduction& reduction) -> std::optional<ResidueRows> {
    const std::optional<ResidueRows> rows = residues_of(matrix, Specialization(field, reduction, ground));
    if (!rows) return std::nullopt;
    return reduced_transpose(field, *rows, columns, matrix.column_count);
  };
  const auto is_chosen = [&](Column column) { return std::ranges::binary_search(columns, column); };
  std::optional<std::vector<ExactRow>> proved;
  const auto is_settled = [&](const std::vector<ExactRow>& form) {
    std::vector<ExactRow> relations = kernel_basis(detail::ExactField(), form, matrix.rows.size());
    VectorSum<Field> sum(matrix.field);
    for (const ExactRow& relation : relations) {
      const std::vector<Column> support = support_of(relation, matrix, sum);
      if (!support.empty()) return std::ranges::none_of(support, is_chosen);
    }
    proved = std::move(relations);
    return true;
  };
  if constexpr (std::same_as<Field, detail::ExactField>) {
    if (ground.extension && (ground.conductor != 1 || !detail::splits_often(ground, small_prime_bound))) {
      is_settled(reduced_transpose(matrix.field, matrix.rows, columns, matrix.column_count));
      return proved;
    }
  }
  lift_candidates(ground, std::move(primes), {.growth_divisor = 2}, form_at, is_settled);
  return proved;
}

template <class Field>
Dependencies lifted_dependencies(const RowMatrix<Field>& matrix, const GroundField& ground, Want want) {
  // The first prime gives the true rank, unless it is one of finitely many unlucky ones.
  for (std::uint64_t bound = small_prime_bound;;) {
    SplitPrimes from_here(ground, bound);
    const FieldReduction reduction = detail::reduction_below(ground, bound);
    bound = reduction.prime;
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

template <class Field>
Dependencies word_dependencies(RowMatrix<Field> matrix, Want want) {
  const Field& field = matrix.field;
  if (want == Want::rank) return {pivot_columns(field, std::move(matrix.rows), matrix.column_count), {}, {}};
  Dependencies result;
  result.pivots = pivot_columns(field, matrix.rows, matrix.column_count);
  if (result.rank() == matrix.rows.size()) return result;
  const ResidueRows form = reduced_transpose(field, matrix.rows, result.pivots, matrix.column_count);
  result.relations = kernel_basis(field, form, matrix.rows.size());
  return result;
}

}  // namespace

Dependencies dependencies(RowMatrix<PrimeField> matrix, Want want) {
  return word_dependencies(std::move(matrix), want);
}

Dependencies dependencies(RowMatrix<detail::PackedField> matrix, Want want) {
  return word_dependencies(std::move(matrix), want);
}

Dependencies dependencies(const RowMatrix<SharedFractions>& matrix, Want want) {
  return lifted_dependencies(matrix, GroundField{}, want);
}

Dependencies modular_dependencies(const ExactMatrix& matrix, const GroundField& ground, Want want) {
  if (ground.characteristic == 0) return lifted_dependencies(matrix, ground, want);
  if (const auto packed = detail::PackedField::of(ground)) {
    const auto word_of = [&](const Coefficient& value) { return packed->from(value); };
    return word_dependencies<detail::PackedField>({*packed, matrix.column_count, entry_images(matrix, word_of).value()},
                                                  want);
  }
  if (ground.extension) return parametric_dependencies(matrix, want);
  const PrimeField field(ground.characteristic);
  return dependencies(
      RowMatrix<PrimeField>{field, matrix.column_count, residues_of(matrix, Specialization(field, ground)).value()},
      want);
}

}  // namespace lozenge::linalg
