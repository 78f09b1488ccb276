#pragma once

#include <functional>
#include <vector>

#include "groups/catalogue/galois_field.hpp"
#include "lozenge/groups/permutation.hpp"

namespace lozenge::groups {

using FieldVector = std::vector<std::size_t>;

/// The number of vectors in a space. Throws unless the dimension is positive and the number is within the limit.
std::size_t vector_count(const GaloisField& field, std::size_t dimension);

bool is_nonzero_vector(const FieldVector& vector);

/// Some vectors of a space over GF(q), or the lines through them, as points.
class VectorPoints {
 public:
  VectorPoints(const GaloisField& field, std::size_t dimension, bool projective,
               const std::function<bool(const FieldVector&)>& is_point = is_nonzero_vector);

  /// The map changes a vector in place, and must permute the points.
  Permutation action(const std::function<void(FieldVector&)>& map) const;

 private:
  std::size_t code_of(const FieldVector& vector) const;

  const GaloisField& field_;
  bool projective_;
  std::vector<FieldVector> vectors_;
  std::vector<Point> points_;
};

}  // namespace lozenge::groups
