#include "algebras/free/grading.hpp"

#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::detail {
namespace {

/// Subtracts the multiple of `row` that leaves `vector[pivot]` at least 0 and below `row[pivot]`, which is positive.
void subtract_lattice_multiple(Multidegree& vector, const Multidegree& row, std::size_t pivot) {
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

void Grading::identify(std::u16string_view first, std::u16string_view second) {
  Multidegree difference(lattice_.size());
  for (const char16_t letter : first) ++difference[letter];
  for (const char16_t letter : second) --difference[letter];
  insert(canonical(std::move(difference)));
}

void Grading::insert(Multidegree vector) {
  for (std::size_t pivot = 0; pivot < vector.size(); ++pivot) {
    if (vector[pivot] == 0) continue;
    Multidegree row = std::exchange(lattice_[pivot], {});
    // Euclid's algorithm on the two entries in this column.
    while (vector[pivot] != 0) {
      if (vector[pivot] < 0) {
        for (std::int64_t& entry : vector) entry = -entry;
      }
      if (row.empty()) row.resize(vector.size());
      subtract_lattice_multiple(row, vector, pivot);
      std::swap(row, vector);
    }
    lattice_[pivot] = canonical(std::move(row));  // Keeps the later entries small.
    vector = canonical(std::move(vector));
  }
}

Multidegree Grading::canonical(Multidegree vector) const {
  for (std::size_t pivot = 0; pivot < vector.size(); ++pivot) {
    if (!lattice_[pivot].empty()) subtract_lattice_multiple(vector, lattice_[pivot], pivot);
  }
  return vector;
}

Multidegree Grading::of(std::u16string_view word) const {
  Multidegree counts(lattice_.size());
  for (const char16_t letter : word) ++counts[letter];
  return canonical(std::move(counts));
}

Multidegree Grading::combine(Multidegree a, const Multidegree& b, int sign) const {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += sign * b[i];
  return canonical(std::move(a));
}

}  // namespace lozenge::detail
