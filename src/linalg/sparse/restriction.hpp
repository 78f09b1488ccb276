#pragma once

#include <deque>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "linalg/sparse/echelon.hpp"

namespace lozenge::linalg {

/// Restriction of scalars from a number field Q(a) of degree n to Q. Each column becomes n columns, for the coordinates
/// on 1, a, a^2, ..., and the span of a row r is the span over Q of r, ar, a^2 r, ... So the elimination over Z, with
/// its primes and its proof, serves any number field, however few primes split in it.
///
/// The views that it gives refer to this object.
class Restriction {
 public:
  /// The extension of `ground`, if that is a number field with nothing else adjoined, and has so low a degree that
  /// restriction pays.
  static std::optional<FieldExtension> field_in(const GroundField& ground);

  explicit Restriction(const FieldExtension& field);

  std::size_t degree() const { return field_.degree(); }

  /// The n pivots for each monic pivot.
  Pivots<Integer> of_pivots(const Pivots<Coefficient>& pivots);
  /// A nonzero rational multiple of each row.
  std::vector<RowView<Integer>> of_rows(std::span<const RowView<Coefficient>> rows);
  /// The row over the number field that has these coordinates, divided by `denominator`.
  SparseRow<Coefficient> extended(const SparseRow<Integer>& row, const Integer& denominator = 1) const;

  /// The reduced echelon form, by `lifted_echelon_form`.
  EchelonForm<Coefficient> echelon_form(std::vector<SparseRow<Coefficient>> rows, std::size_t column_count) const;

 private:
  using Coordinates = std::vector<Integer>;

  /// The coordinates of all the entries, times their common denominator.
  Coordinates coordinates_of(RowView<Coefficient> row) const;
  /// Multiplies by the generator, and by the leading coefficient of `modulus_`.
  void multiply_by_generator(Coordinates& coordinates) const;
  std::vector<Column> columns_of(RowView<Coefficient> row) const;

  FieldExtension field_;
  std::vector<Integer> modulus_;
  std::deque<std::vector<Column>> columns_;
  // The multiples of one rule by words share their values, which are the key.
  std::unordered_map<const Coefficient*, std::vector<Coordinates>> pivot_values_;
  std::unordered_map<const Coefficient*, Coordinates> row_values_;
};

}  // namespace lozenge::linalg
