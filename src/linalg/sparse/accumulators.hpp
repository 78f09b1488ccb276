#pragma once

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "linalg/sparse/frontier.hpp"
#include "linalg/sparse/lanes.hpp"
#include "linalg/sparse/sparse_row.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

/// A dense accumulator: it holds one row, with a cell for each column, while pivot rows are subtracted from it. Each
/// kind of scalar has its own, with these members:
///
/// - `add(column, value)`, to load the row;
/// - `eliminate(column, pivot, frontier)`, which clears a cell and says whether that took any work;
/// - `emit(column, row)`, which moves a cell to the result;
/// - `finish(row)`, after which every cell is zero again.
template <class Scalars>
class Accumulator;

/// Modulo a small prime, reduction is delayed: a cell holds any number below 2^63, and is divided only when it is read.
template <>
class Accumulator<detail::PrimeField> {
 public:
  Accumulator(const detail::PrimeField& field, std::size_t column_count)
      : field_(field), excess_(largest_multiple(field.characteristic())), cells_(column_count) {}

  void add(Column column, std::uint64_t value) { cells_[column] = field_.add(cells_[column], value); }

  bool eliminate(Column column, const RowView<std::uint64_t> pivot, Frontier::Marker frontier) {
    const std::uint64_t factor = field_.negative(take(column));
    if (factor == 0) return false;
    if (field_.characteristic() < small_prime_bound) {
      std::uint64_t* const cells = cells_.data();
      const std::uint64_t excess = excess_;
      for (std::size_t k = 1; k < pivot.size; ++k) {
        const Column target = pivot.columns[k];
        const std::uint64_t sum = cells[target] + factor * pivot.values[k];
        // Unless the sum has reached `excess`, the difference wraps around and is the larger.
        cells[target] = std::min(sum, sum - excess);
        frontier.add(target);
      }
    } else {
      for (std::size_t k = 1; k < pivot.size; ++k) {
        field_.add_product(cells_[pivot.columns[k]], factor, pivot.values[k]);
        frontier.add(pivot.columns[k]);
      }
    }
    return true;
  }

  void emit(Column column, SparseRow<std::uint64_t>& row) {
    if (const std::uint64_t value = take(column)) row.push_back(column, value);
  }

  static void finish(SparseRow<std::uint64_t>& /*row*/) {}

 private:
  std::uint64_t take(Column column) { return std::exchange(cells_[column], 0) % field_.characteristic(); }

  detail::PrimeField field_;
  std::uint64_t excess_;
  std::vector<std::uint64_t> cells_;
};

/// Over GF(p^n) for an odd prime, a column has a cell for each digit, and reduction is delayed as it is over GF(p).
/// Multiplying by a factor is a linear map on the digits. A field with a table of logarithms, or of characteristic 2,
/// multiplies quickly as it is, and has one cell for each column.
template <>
class Accumulator<detail::PackedField> {
 public:
  Accumulator(const detail::PackedField& field, std::size_t column_count)
      : field_(field),
        width_(field.has_logarithms() || field.characteristic() == 2 ? 1 : field.degree()),
        excess_(largest_multiple(field.characteristic())),
        cells_(column_count * width_),
        matrix_(width_ * width_) {}

  void add(Column column, std::uint64_t value) {
    if (width_ == 1) {
      cells_[column] = field_.add(cells_[column], value);
    } else {
      for (std::size_t i = 0; i < width_; ++i) cells_[column * width_ + i] += field_.digit(value, i);
    }
  }

  bool eliminate(Column column, const RowView<std::uint64_t> pivot, Frontier::Marker frontier) {
    const std::uint64_t factor = field_.negative(take(column));
    if (factor == 0) return false;
    if (width_ == 1) {
      field_.add_multiple(cells_.data(), pivot.columns + 1, factor, {pivot.values + 1, pivot.size - 1});
      for (std::size_t k = 1; k < pivot.size; ++k) frontier.add(pivot.columns[k]);
    } else if (width_ == 2) {
      add_by_digits(std::integral_constant<std::size_t, 2>(), factor, pivot, frontier);
    } else {
      add_by_digits(width_, factor, pivot, frontier);
    }
    return true;
  }

  void emit(Column column, SparseRow<std::uint64_t>& row) {
    if (const std::uint64_t value = take(column)) row.push_back(column, value);
  }

  static void finish(SparseRow<std::uint64_t>& /*row*/) {}

 private:
  std::uint64_t take(Column column) {
    if (width_ == 1) return std::exchange(cells_[column], 0);
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < width_; ++i) {
      value |= std::exchange(cells_[column * width_ + i], 0) % field_.characteristic() << (i * field_.digit_bits());
    }
    return value;
  }

  /// `Width` is a constant for the commonest degree, so that its loops are unrolled.
  template <class Width>
  void add_by_digits(Width width, std::uint64_t factor, const RowView<std::uint64_t> pivot, Frontier::Marker frontier) {
    std::uint64_t* __restrict const matrix = matrix_.data();
    std::uint64_t* __restrict const cells = cells_.data();
    for (std::size_t j = 0; j < width; ++j) {
      if (j > 0) factor = field_.times_generator(factor);
      for (std::size_t i = 0; i < width; ++i) matrix[i * width + j] = field_.digit(factor, i);
    }
    const std::uint64_t excess = excess_;
    const unsigned bits = field_.digit_bits();
    const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
    for (std::size_t k = 1; k < pivot.size; ++k) {
      const std::size_t target = pivot.columns[k];
      const std::uint64_t value = pivot.values[k];
      for (std::size_t i = 0; i < width; ++i) {
        // The products add up to less than `excess`, since the digits of a field of degree n have 64 / n bits at most.
        std::uint64_t sum = cells[target * width + i];
        for (std::size_t j = 0; j < width; ++j) sum += matrix[i * width + j] * (value >> (j * bits) & mask);
        cells[target * width + i] = std::min(sum, sum - excess);
      }
      frontier.add(pivot.columns[k]);
    }
  }

  detail::PackedField field_;
  std::size_t width_;  // the number of cells for each column
  std::uint64_t excess_;
  std::vector<std::uint64_t> cells_;
  std::vector<std::uint64_t> matrix_;
};

template <>
class Accumulator<detail::ExactField> {
 public:
  Accumulator(const detail::ExactField& /*field*/, std::size_t column_count) : cells_(column_count) {}

  void add(Column column, const Coefficient& value) { cells_[column] += value; }

  bool eliminate(Column column, const RowView<Coefficient> pivot, Frontier::Marker frontier) {
    const Coefficient factor = -std::exchange(cells_[column], {});
    if (factor.is_zero()) return false;
    for (std::size_t k = 1; k < pivot.size; ++k) {
      checkpoint();
      cells_[pivot.columns[k]].add_product(factor, pivot.values[k]);
      frontier.add(pivot.columns[k]);
    }
    return true;
  }

  void emit(Column column, SparseRow<Coefficient>& row) {
    Coefficient value = std::exchange(cells_[column], {});
    if (!value.is_zero()) row.push_back(column, std::move(value));
  }

  static void finish(SparseRow<Coefficient>& /*row*/) {}

 private:
  std::vector<Coefficient> cells_;
};

/// Fraction-free elimination. Where a pivot does not divide the cell that it is to clear, the whole row must first be
/// multiplied by the missing factor. That is done lazily: each such factor begins a new epoch, and a cell is multiplied
/// by the factors since its own epoch only when it is next touched.
template <>
class Accumulator<IntegerRows> {
 public:
  Accumulator(const IntegerRows& /*integers*/, std::size_t column_count) : cells_(column_count) {}

  void add(Column column, const Integer& value) { current(column) += value; }

  bool eliminate(Column column, const RowView<Integer> pivot, Frontier::Marker frontier) {
    using detail::as_fmpz;
    if (cells_[column].value.is_zero()) return false;
    Integer factor = std::exchange(current(column), {});
    if (pivot.size == 1) return true;
    if (!pivot.values[0].is_one()) divide(factor, pivot.values[0]);
    fmpz_neg(as_fmpz(factor), as_fmpz(factor));
    for (std::size_t k = 1; k < pivot.size; ++k) {
      current(pivot.columns[k]).add_product(factor, pivot.values[k]);
      frontier.add(pivot.columns[k]);
    }
    return true;
  }

  void emit(Column column, SparseRow<Integer>& row) {
    if (!cells_[column].value.is_zero()) row.columns.push_back(column);
  }

  void finish(SparseRow<Integer>& row) {
    row.values.reserve(row.size());
    for (const Column column : row.columns) row.values.push_back(std::exchange(current(column), {}));
    epochs_.assign(1, Epoch{1});
    now_ = 0;
  }

 private:
  struct Cell {
    Integer value;
    std::size_t epoch = 0;
  };
  struct Epoch {
    Integer scale;    // the product of all factors up to this epoch
    Integer ratio{};  // the scale of the epoch `ratio_to`, over this one
    std::size_t ratio_to = 0;
  };

  Integer& current(Column column) {
    Cell& cell = cells_[column];
    if (cell.epoch != now_) {
      if (!cell.value.is_zero()) catch_up(cell);
      cell.epoch = now_;
    }
    return cell.value;
  }

  void catch_up(Cell& cell) {
    using detail::as_fmpz;
    Epoch& then = epochs_[cell.epoch];
    if (then.ratio_to != now_) {
      fmpz_divexact(as_fmpz(then.ratio), as_fmpz(epochs_[now_].scale), as_fmpz(then.scale));
      then.ratio_to = now_;
    }
    fmpz_mul(as_fmpz(cell.value), as_fmpz(cell.value), as_fmpz(then.ratio));
  }

  /// Divides `factor` by `pivot` exactly, after scaling the row if that is needed.
  void divide(Integer& factor, const Integer& pivot) {
    using detail::as_fmpz;
    // By a one-word pivot, a test and an exact division are quicker than one division with remainder.
    if (const fmpz word = *as_fmpz(pivot); !COEFF_IS_MPZ(word) && fmpz_divisible_si(as_fmpz(factor), word) != 0) {
      fmpz_divexact_si(as_fmpz(factor), as_fmpz(factor), word);
      return;
    }
    fmpz_tdiv_qr(as_fmpz(quotient_), as_fmpz(remainder_), as_fmpz(factor), as_fmpz(pivot));
    if (remainder_.is_zero()) {
      fmpz_swap(as_fmpz(factor), as_fmpz(quotient_));
      return;
    }
    const Integer common = gcd(pivot, remainder_);
    fmpz_divexact(as_fmpz(factor), as_fmpz(factor), as_fmpz(common));
    epochs_.push_back({epochs_[now_].scale * (pivot / common)});
    ++now_;
  }

  std::vector<Cell> cells_;
  std::vector<Epoch> epochs_{Epoch{1}};
  std::size_t now_ = 0;
  Integer quotient_;
  Integer remainder_;
};

}  // namespace lozenge::linalg
