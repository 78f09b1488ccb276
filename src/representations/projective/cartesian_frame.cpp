#include <algorithm>
#include <map>

#include "lozenge/representations/spin.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// The geometry of a cell under the sum of R^T R over its rotations R, which they all preserve. Vectors are columns.
class InvariantMetric {
 public:
  explicit InvariantMetric(const std::vector<Matrix>& rotations) : gram_(3, 3) {
    for (const Matrix& rotation : rotations) gram_ += rotation.transpose() * rotation;
    inverse_ = gram_.inverse();
  }

  Rational dot(const Matrix& u, const Matrix& v) const { return (u.transpose() * gram_ * v)(0, 0).rational(); }

  /// A positive multiple of the vector product.
  Matrix cross(const Matrix& u, const Matrix& v) const {
    const auto minor = [&](std::size_t i, std::size_t j) { return u(i, 0) * v(j, 0) - u(j, 0) * v(i, 0); };
    return inverse_ * Matrix{{minor(1, 2)}, {minor(2, 0)}, {minor(0, 1)}};
  }

  /// The direction along one of `lines` that is nearest to the first of these basis vectors. The others break ties.
  Matrix nearest(const std::vector<Matrix>& lines, const std::array<std::size_t, 3>& basis_vectors) const {
    Matrix best;
    std::array<Rational, 3> best_cosines;
    for (const Matrix& line : lines) {
      const Matrix products = gram_ * line;
      const Rational length = dot(line, line);
      for (const int sign : {1, -1}) {
        std::array<Rational, 3> cosines;  // squared, with their signs
        for (std::size_t i = 0; i < 3; ++i) {
          const Rational& product = products(basis_vectors[i], 0).rational();
          cosines[i] = sign * product * abs(product) / length;
        }
        if (cosines <= best_cosines) continue;
        best = line * Coefficient(sign);
        best_cosines = cosines;
      }
    }
    return best;
  }

 private:
  Matrix gram_;
  Matrix inverse_;
};

/// The axes of the proper parts of the rotations, by their order.
std::map<int, std::vector<Matrix>> rotation_axes(const std::vector<Matrix>& rotations) {
  std::map<int, std::vector<Matrix>> axes;
  for (const Matrix& rotation : rotations) {
    const Matrix proper = rotation * rotation.determinant();
    for (const auto& [trace, order] : {std::pair{-1, 2}, {0, 3}, {1, 4}, {2, 6}}) {
      if (proper.trace() != trace) continue;
      Matrix axis = (proper - Matrix::identity(3)).kernel();
      if (std::ranges::find(axes[order], axis) == axes[order].end()) axes[order].push_back(std::move(axis));
    }
  }
  return axes;
}

Matrix with_coprime_entries(const Matrix& vector) {
  Integer numerator;
  Integer denominator = 1;
  for (const Coefficient& entry : vector.entries()) {
    numerator = gcd(numerator, entry.rational().numerator());
    denominator = lcm(denominator, entry.rational().denominator());
  }
  return vector * Coefficient(Rational(denominator, numerator));
}

Matrix symmetry_adapted_axes(const std::vector<Matrix>& rotations, const InvariantMetric& metric) {
  std::map<int, std::vector<Matrix>> axes = rotation_axes(rotations);
  if (axes.empty()) throw DomainError("these matrices are no crystallographic point group");
  const bool is_cubic = axes.contains(3) && axes[3].size() > 1;
  const int principal = is_cubic && !axes.contains(4) ? 2 : axes.rbegin()->first;
  const Matrix z = metric.nearest(axes[principal], {2, 1, 0});
  std::vector<Matrix> across;
  for (const Matrix& axis : axes[is_cubic ? principal : 2]) {
    if (metric.dot(axis, z).is_zero()) across.insert(across.end(), {axis, metric.cross(z, axis)});
  }
  for (std::size_t i = 0; across.empty(); ++i) {
    Matrix projection = metric.cross(metric.cross(z, Matrix::identity(3).block(0, i, 3, 1)), z);
    if (!projection.is_zero()) across.push_back(std::move(projection));
  }
  const Matrix x = metric.nearest(across, {0, 1, 2});
  Matrix result(3, 3);
  result.set_block(0, 0, with_coprime_entries(x)).set_block(0, 1, with_coprime_entries(metric.cross(z, x)));
  return result.set_block(0, 2, with_coprime_entries(z));
}

}  // namespace

CartesianFrame::CartesianFrame(const std::vector<Matrix>& rotations) {
  const InvariantMetric metric(rotations);
  const auto is_diagonal = [](const Matrix& r) { return r == Matrix::diagonal({r(0, 0), r(1, 1), r(2, 2)}); };
  axes_ = std::ranges::all_of(rotations, is_diagonal) ? Matrix::identity(3) : symmetry_adapted_axes(rotations, metric);
  inverse_ = axes_.inverse();
  for (std::size_t i = 0; i < 3; ++i) {
    const Matrix axis = axes_.block(0, i, 3, 1);
    squared_lengths_[i] = metric.dot(axis, axis);
  }
}

// The lengths themselves may need large square roots, but two axes that a rotation mixes differ by sqrt(3) at most.
Matrix CartesianFrame::cartesian(const Matrix& rotation) const {
  Matrix result = inverse_ * rotation * axes_;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      if (i != j && !result(i, j).is_zero()) result(i, j) *= square_root(squared_lengths_[i] / squared_lengths_[j]);
    }
  }
  return result;
}

}  // namespace lozenge
