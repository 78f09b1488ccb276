#include "lozenge/actions/skew_cohomology.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "actions/action/conjugates.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

void require_algebra_of(const GroupAction& action, const Resolution& resolution) {
  if (resolution.algebra() != action.algebra()) throw DomainError("the group acts on another algebra");
}

void require_invertible_order(const GroupAction& action) {
  if (!action.is_modular()) return;
  throw DomainError(
      fmt::format("the characteristic {} divides the order {} of the group, so the cohomology of the skew group "
                  "algebra does not split by conjugacy classes",
                  action.algebra().characteristic(), action.group().order().str()));
}

/// One linear system serves all the elements.
std::vector<Matrix> matrices_on(const Cohomology& space, const GroupAction& action,
                                const std::vector<Permutation>& elements) {
  require_algebra_of(action, space.resolution());
  const std::size_t size = space.dimension();
  std::vector<Matrix> matrices(elements.size(), Matrix(size, size));
  std::vector<Cochain> images;
  for (const Permutation& element : elements) {
    for (Cochain& image : act(action.images(element), space.basis())) images.push_back(std::move(image));
  }
  if (images.empty()) return matrices;
  const std::vector<Cohomology::Decomposition> found = space.decompose(images);
  for (std::size_t k = 0; k < found.size(); ++k) {
    for (std::size_t i = 0; i < size; ++i) matrices[k / size](i, k % size) = found[k].coordinates[i];
  }
  return matrices;
}

/// The relations among the rows are the vectors that all the matrices fix.
linalg::ExactMatrix movements(const std::vector<Matrix>& matrices, std::size_t size, const GroundField& field) {
  linalg::ExactMatrix moved{field, size * matrices.size()};
  for (std::size_t j = 0; j < size; ++j) {
    linalg::ExactRow& row = moved.rows.emplace_back();
    for (linalg::Column k = 0; k < moved.column_count; ++k) {
      const Coefficient change = moved.field.from(matrices[k / size](k % size, j) - (k % size == j ? 1 : 0));
      if (!change.is_zero()) row.push_back(k, change);
    }
  }
  return moved;
}

Cochain combination_of(const std::vector<Cochain>& cochains, const linalg::ExactRow& coefficients) {
  const Cochain& first = cochains.front();
  std::vector<Polynomial> values(first.values().size());
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    const Cochain& summand = cochains[coefficients.columns[k]];
    for (std::size_t i = 0; i < values.size(); ++i) values[i] += coefficients.values[k] * summand.values()[i];
  }
  return {first.resolution(), first.degree(), std::move(values), first.twist()};
}

}  // namespace

Matrix action_matrix(const GroupAction& action, const Permutation& element, const Cohomology& space) {
  return matrices_on(space, action, {element}).front();
}

ClassFunction character(const GroupAction& action, const Cohomology& space) {
  std::vector<Permutation> elements;
  for (std::size_t c = 0; c < action.classes().size(); ++c) elements.push_back(action.representative(c));
  ClassFunction traces;
  for (const Matrix& matrix : matrices_on(space, action, elements)) traces.push_back(matrix.trace());
  return traces;
}

ClassShare class_share(const GroupAction& action, std::size_t conjugacy_class, const Resolution& resolution,
                       std::size_t degree, Weight weight) {
  require_algebra_of(action, resolution);
  require_invertible_order(action);
  const Twist twist{action.images(action.representative(conjugacy_class))};
  // A class that is fixed modulo lower weights need not be fixed, so all of F_w is taken. Its basis ascends by weight,
  // and the fixed vectors are in echelon form, so those that end in weight w are a basis of the last step.
  const bool is_filtered = weight && !action.algebra().is_graded();
  const Cohomology space = is_filtered ? Cohomology::up_to_weight(resolution, degree, *weight, twist)
                                       : Cohomology(resolution, degree, weight, twist);
  const auto is_lower = [&](const Cochain& f) { return is_filtered && f.weights().back() < weight; };
  const auto lower = static_cast<std::size_t>(std::ranges::count_if(space.basis(), is_lower));
  ClassShare share{.twisted_dimension = space.dimension() - lower, .nonzero = space.nonzero()};
  if (share.twisted_dimension == 0) return share;
  if (is_filtered) share.assumption = space.validity().assumption();

  const std::vector<Matrix> matrices =
      matrices_on(space, action, actions::centralizer(action, conjugacy_class).generators());
  linalg::Dependencies fixed = linalg::dependencies(movements(matrices, space.dimension(), action.algebra().field()),
                                                    linalg::Want::echelon_kernel);
  for (const linalg::ExactRow& vector : fixed.relations) {
    if (vector.columns.back() >= lower) share.cocycles.push_back(combination_of(space.basis(), vector));
  }
  fixed.nonzero.add_all(share.nonzero);
  share.nonzero = fixed.nonzero.polynomials();
  return share;
}

Validity SkewCohomology::validity_of_shares(std::size_t n) const {
  Validity holds;
  for (const std::vector<ClassShare>& of_class : shares)
    holds.assume(of_class.at(n).assumption, Certainty::upper_bound);
  return holds;
}

Validity SkewCohomology::validity() const {
  Validity holds = Validity{.nonzero = nonzero}.assume(assumption);
  for (std::size_t n = 0; n < dimensions.size(); ++n) holds.merge(validity_of_shares(n));
  return holds;
}

SkewCohomology skew_cohomology(const GroupAction& action, const Resolution& resolution, std::size_t up_to,
                               Weight weight) {
  require_algebra_of(action, resolution);
  require_invertible_order(action);
  SkewCohomology found{.dimensions = std::vector<std::size_t>(up_to + 1),
                       .assumption = resolution.assumption(up_to + 1)};
  detail::NonzeroConditions nonzero;
  for (std::size_t c = 0; c < action.classes().size(); ++c) {
    progress([&] { return fmt::format("conjugacy class {} of {}", c + 1, action.classes().size()); });
    // Most of the twisted cohomology vanishes, and ranks show that at less cost than cocycles would.
    const HochschildDimensions twisted =
        hochschild_cohomology(resolution, up_to, weight, {action.images(action.representative(c))});
    nonzero.add_all(twisted.nonzero);
    std::vector<ClassShare>& shares = found.shares.emplace_back(up_to + 1);
    for (std::size_t n = 0; n <= up_to; ++n) {
      if (twisted.dimensions[n] != 0) shares[n] = class_share(action, c, resolution, n, weight);
      found.dimensions[n] += shares[n].cocycles.size();
      nonzero.add_all(shares[n].nonzero);
    }
  }
  found.nonzero = nonzero.polynomials();
  return found;
}

SkewCohomology skew_cohomology(const GroupAction& action, std::size_t up_to, Weight weight) {
  return skew_cohomology(action, Resolution(action.algebra(), {.length = up_to + 1}), up_to, weight);
}

}  // namespace lozenge
