#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace lozenge::detail {

/// A subgroup of Z^n, by an echelon basis. It throws `LimitError` if an entry leaves 64 bits.
class IntegerLattice {
 public:
  using Vector = std::vector<std::int64_t>;

  explicit IntegerLattice(std::size_t dimension) : rows_(dimension) {}

  std::size_t dimension() const { return rows_.size(); }
  /// Row i is empty, or starts in column i with a positive entry.
  const std::vector<Vector>& rows() const { return rows_; }

  void insert(Vector vector);
  /// The representative of `vector` modulo the lattice whose entry in each pivot column from `first` on is a least
  /// residue.
  Vector reduce(Vector vector, std::size_t first = 0) const;

 private:
  std::vector<Vector> rows_;
};

}  // namespace lozenge::detail
