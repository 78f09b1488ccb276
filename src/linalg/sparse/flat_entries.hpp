#pragma once

#include <vector>

#include "linalg/sparse/echelon.hpp"

namespace lozenge::linalg {

/// Reducing fewer integers than this modulo primes does not repay starting threads.
inline constexpr std::size_t least_parallel_entries = 10'000;

/// An integer matrix with the limbs of each row in one array, to be read again for each prime. Each row is divided by
/// the gcd of its entries.
class FlatEntries {
 public:
  explicit FlatEntries(std::vector<SparseRow<Integer>> rows);

  std::size_t size() const { return size_; }
  /// The 1-norm of every row is below 2 to this power.
  std::size_t norm_bits() const { return norm_bits_; }

  /// Inserts the matrix modulo an odd prime below 2^31, at one multiplication for each limb. It goes a few rows at a
  /// time, so that they are still in the cache when they are eliminated.
  void insert_into(Echelon<detail::PrimeField>& echelon, const detail::PrimeField& field) const;

 private:
  struct Row {
    Row() = default;
    explicit Row(SparseRow<Integer> row);

    std::vector<Column> columns;
    std::vector<std::int32_t> sizes;  // in limbs; negative for a negative entry
    std::vector<mp_limb_t> limbs;
    std::size_t norm_bits = 0;
  };

  std::vector<Row> rows_;
  std::size_t norm_bits_ = 0;
  std::size_t size_ = 0;
};

}  // namespace lozenge::linalg
