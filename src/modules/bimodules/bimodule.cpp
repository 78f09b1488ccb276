#include "lozenge/modules/bimodule.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "modules/bimodules/derived_pieces.hpp"
#include "modules/bimodules/module_pieces.hpp"

namespace lozenge {
namespace {

Module one_action(const Algebra& algebra, Side side, const std::vector<Matrix>& matrices,
                  const std::vector<Degree>& degrees) {
  try {
    return Module::from_matrices(algebra, side, matrices, degrees);
  } catch (const DomainError& error) {
    throw DomainError(fmt::format("on the {}, {}", side == Side::left ? "left" : "right", error.what()));
  }
}

/// A module would go over to a basis on which they are, and the two sides might choose different ones.
void require_diagonal_idempotents(const Algebra& algebra, const std::vector<Matrix>& matrices) {
  for (std::size_t vertex = 0; algebra.quiver() && vertex < algebra.quiver()->vertices().size(); ++vertex) {
    const Matrix& matrix = matrices[vertex];
    for (std::size_t k = 0; k < matrix.entries().size(); ++k) {
      if (k % (matrix.columns() + 1) == 0 || algebra.field().image(matrix.entries()[k]).is_zero()) continue;
      throw DomainError(
          fmt::format("the matrices of {} must be diagonal, so that each basis vector lies between two "
                      "vertices",
                      algebra.alphabet().names()[vertex]));
    }
  }
}

detail::SharedPieces commuting_actions(const Module& left, const Module& right, bool is_graded) {
  if (left.basis().size() != right.basis().size()) {
    throw DomainError(
        fmt::format("the left action is on a space of dimension {}, but the right one on one of dimension {}",
                    left.basis().size(), right.basis().size()));
  }
  const std::vector<std::string>& names = left.algebra().alphabet().names();
  for (std::size_t y = 0; y < names.size(); ++y) {
    const Matrix on_columns = right.matrices()[y].transpose();
    for (std::size_t x = 0; x < names.size(); ++x) {
      checkpoint();
      if (left.matrices()[x] * on_columns == on_columns * left.matrices()[x]) continue;
      throw DomainError(
          fmt::format("the left action of {} does not commute with the right action of {}", names[x], names[y]));
    }
  }
  return detail::matrix_pieces({left, right}, is_graded, 'b');
}

void require_one_algebra(const Module& a, const Module& b) {
  if (a.algebra() != b.algebra()) throw DomainError("the modules are over different algebras");
}

/// The pieces of two modules, which are graded if both modules are.
std::pair<detail::SharedPieces, detail::SharedPieces> pieces_of_both(const Module& m, const Module& n) {
  require_one_algebra(m, n);
  const bool is_graded = m.is_graded() && n.is_graded();
  if (!is_graded && !(detail::has_finite_dimension(m) && detail::has_finite_dimension(n))) {
    throw DomainError("the two modules must both be graded, or both be known to be finite-dimensional");
  }
  return {detail::module_pieces(m, is_graded, 'm'), detail::module_pieces(n, is_graded, 'n')};
}

void require_positions(const Bimodule& bimodule, const Bimodule::Element& element) {
  for (const Bimodule::Term& term : element) {
    if (term.position < bimodule.dimension(term.degree)) continue;
    throw DomainError(
        fmt::format("the bimodule has no basis element at position {} in degree {}", term.position, term.degree));
  }
}

}  // namespace

Bimodule Bimodule::from_matrices(const Algebra& algebra, const std::vector<Matrix>& left,
                                 const std::vector<Matrix>& right, const std::vector<Degree>& degrees) {
  const Module on_left = one_action(algebra, Side::left, left, degrees);
  const Module on_right = one_action(algebra, Side::right, right, degrees);
  require_diagonal_idempotents(algebra, left);
  require_diagonal_idempotents(algebra, right);
  if (!degrees.empty() && !(on_left.is_graded() && on_right.is_graded())) {
    throw DomainError("degrees are given, but the algebra or the matrices do not respect them");
  }
  return Bimodule(commuting_actions(on_left, on_right, !degrees.empty()));
}

Bimodule Bimodule::from_actions(const Module& left, const Module& right) {
  require_one_algebra(left, right);
  if (left.side() != Side::left || right.side() != Side::right) {
    throw DomainError("the actions of a bimodule are a left module and a right module, in that order");
  }
  constexpr auto degree = &Module::BasisElement::degree;
  const bool is_graded =
      left.is_graded() && right.is_graded() && std::ranges::equal(left.basis(), right.basis(), {}, degree, degree);
  return Bimodule(commuting_actions(left, right, is_graded));
}

Bimodule Bimodule::regular(const Algebra& algebra) { return Bimodule(detail::regular_pieces(algebra)); }

Bimodule Bimodule::hom(const Module& source, const Module& target) {
  if (source.side() != target.side()) throw DomainError("Hom needs two left modules or two right modules");
  const auto [from, to] = pieces_of_both(source, target);
  const detail::SharedPieces forms = detail::dual_pieces(from);
  return Bimodule(source.side() == Side::left ? detail::tensor_pieces(to, forms) : detail::tensor_pieces(forms, to));
}

Bimodule Bimodule::tensor(const Module& a, const Module& b) {
  if (a.side() == b.side()) throw DomainError("a tensor product needs one left module and one right module");
  const auto [first, second] = pieces_of_both(a, b);
  return Bimodule(a.side() == Side::left ? detail::tensor_pieces(first, second) : detail::tensor_pieces(second, first));
}

Bimodule Bimodule::twisted(const Homomorphism& map, Side side) const {
  if (map.source() != algebra() || map.target() != algebra()) {
    throw DomainError("a bimodule is twisted by a map from its algebra to itself");
  }
  if (is_graded() && !map.is_graded()) throw DomainError("the image of a generator is not of the same degree");
  return Bimodule(detail::twisted_pieces(pieces_, map, side));
}

Bimodule Bimodule::dual() const { return Bimodule(detail::dual_pieces(pieces_)); }

const Algebra& Bimodule::algebra() const { return pieces_->shape().algebra; }
bool Bimodule::is_graded() const { return pieces_->shape().is_graded; }
bool Bimodule::is_finite_dimensional() const { return pieces_->is_finite(); }
std::size_t Bimodule::dimension(Degree degree) const { return pieces_->basis(degree).size(); }
Validity Bimodule::validity() const { return pieces_->validity(); }

std::size_t Bimodule::dimension() const {
  if (!is_finite_dimensional()) throw DomainError("the bimodule is not known to be finite-dimensional");
  std::size_t total = 0;
  for (Degree degree = *pieces_->shape().lowest; degree <= *pieces_->shape().highest; ++degree)
    total += dimension(degree);
  return total;
}

Bimodule::Element Bimodule::act(Side side, const Polynomial& factor, const Element& element) const {
  require_positions(*this, element);
  return pieces_->act(side, factor.in(algebra().alphabet()), element);
}

Formula formula(const Bimodule& bimodule, const Bimodule::Element& element, Style style) {
  require_positions(bimodule, element);
  return detail::BimodulePieces::of(bimodule)->formula(element, style);
}

Report report(const Bimodule& bimodule) {
  Report result = Report::record().set("graded", bimodule.is_graded());
  return result.set("dimension", bimodule.is_finite_dimensional() ? Report(bimodule.dimension()) : Report());
}

}  // namespace lozenge
