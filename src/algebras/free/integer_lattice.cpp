#include "algebras/free/integer_lattice.hpp"

#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::detail {
namespace {

/// Subtracts the multiple of `row` that leaves `vector[pivot]` at least 0 and below `row[pivot]`, which is positive.
void subtract_lattice_multiple(IntegerLattice::Vector& vector, const IntegerLattice::Vector& row, std::size_t pivot) {
  const std::int64_t quotient = vector[pivot] / row[pivot] - (vector[pivot] % row[pivot] < 0 ? 1 : 0);
  if (quotient == 0) return;
  for (std::size_t i = pivot; i < vector.size(); ++i) {
    std::int64_t product = 0;
    if (__builtin_mul_overflow(quotient, row[i], &product) || __builtin_sub_overflow(vector[i], product, &vector[i])) {
      throw LimitError("a multidegree does not fit in 64 bits");
    }
  }
}

}  // namespace

void IntegerLattice::insert(Vector vector) {
  vector = reduce(std::move(vector));
  for (std::size_t pivot = 0; pivot < vector.size(); ++pivot) {
    if (vector[pivot] == 0) continue;
    Vector row = std::exchange(rows_[pivot], {});
    // Euclid's algorithm on the two entries in this column.
    while (vector[pivot] != 0) {
      if (vector[pivot] < 0) {
        for (std::int64_t& entry : vector) entry = -entry;
      }
      if (row.empty()) row.resize(vector.size());
      subtract_lattice_multiple(row, vector, pivot);
      std::swap(row, vector);
    }
    rows_[pivot] = reduce(std::move(row));  // Keeps the later entries small.
    vector = reduce(std::move(vector));
  }
}

IntegerLattice::Vector IntegerLattice::reduce(Vector vector, std::size_t first) const {
  for (std::size_t pivot = first; pivot < vector.size(); ++pivot) {
    if (!rows_[pivot].empty()) subtract_lattice_multiple(vector, rows_[pivot], pivot);
  }
  return vector;
}

}  // namespace lozenge::detail
