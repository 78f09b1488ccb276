#include "groups/catalogue/vector_points.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {

std::size_t vector_count(const GaloisField& field, std::size_t dimension) {
  if (dimension == 0) throw DomainError("the dimension of a linear group must be at least 1");
  std::size_t count = 1;
  for (std::size_t i = 0; i < dimension; ++i) {
    if ((count *= field.order()) > limits::linear_group_vectors) {
      throw LimitError(
          fmt::format("the space of a linear group may have at most {} vectors", limits::linear_group_vectors));
    }
  }
  return count;
}

bool is_nonzero_vector(const FieldVector& vector) {
  return std::any_of(vector.begin(), vector.end(), [](std::size_t entry) { return entry != 0; });
}

VectorPoints::VectorPoints(const GaloisField& field, std::size_t dimension, bool projective,
                           const std::function<bool(const FieldVector&)>& is_point)
    : field_(field), projective_(projective), points_(vector_count(field, dimension)) {
  FieldVector vector(dimension);
  for (std::size_t code = 0; code < points_.size(); ++code) {
    checkpoint();
    for (std::size_t i = 0, rest = code; i < dimension; ++i, rest /= field.order()) vector[i] = rest % field.order();
    if (code_of(vector) != code || !is_point(vector)) continue;
    points_[code] = static_cast<Point>(vectors_.size());
    vectors_.push_back(vector);
  }
}

Permutation VectorPoints::action(const std::function<void(FieldVector&)>& map) const {
  std::vector<Point> images;
  images.reserve(vectors_.size());
  for (FieldVector vector : vectors_) {
    checkpoint();
    map(vector);
    images.push_back(points_[code_of(vector)]);
  }
  return Permutation(std::move(images));
}

std::size_t VectorPoints::code_of(const FieldVector& vector) const {
  std::size_t code = 0;
  std::size_t scale = 1;
  for (auto entry = vector.rbegin(); entry != vector.rend(); ++entry) {
    if (projective_ && code == 0 && *entry != 0) scale = field_.inverse(*entry);
    code = code * field_.order() + field_.times(scale, *entry);
  }
  return code;
}

}  // namespace lozenge::groups
