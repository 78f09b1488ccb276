#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/modules/module.hpp"

namespace lozenge {

namespace detail {
class BimodulePieces;
}

/// A vector space on which an algebra acts from both sides, to serve as coefficients of Hochschild (co)homology. It is
/// finite-dimensional, or graded with pieces of finite dimension. If it is not graded, all of it counts as of degree 0.
/// Copies are cheap, share what has been computed, and may be used from any thread.
class Bimodule {
 public:
  /// A multiple of the basis element at `position` in the piece of `degree`.
  struct Term {
    Degree degree = 0;
    std::size_t position = 0;
    Coefficient coefficient = 1;

    friend bool operator==(const Term& a, const Term& b) = default;
  };
  using Element = std::vector<Term>;

  /// From a matrix for each of `algebra.generators()` on each side. As for a `Module`, the left ones act on columns and
  /// the right ones on rows; those of idempotents must be diagonal. It is graded if `degrees` are given. Throws
  /// `DomainError` with the relation that one side breaks, or the pair of generators whose actions do not commute.
  static Bimodule from_matrices(const Algebra& algebra, const std::vector<Matrix>& left,
                                const std::vector<Matrix>& right, const std::vector<Degree>& degrees = {});
  /// The same from a left and a right module on one basis. It is graded if they agree on the degrees.
  static Bimodule from_actions(const Module& left, const Module& right);
  /// The algebra itself, which must be graded or finite-dimensional.
  static Bimodule regular(const Algebra& algebra);
  /// The linear maps between two modules on one side. Unless both are finite-dimensional, they must be graded, and it
  /// has the sums of homogeneous maps; one of them must then be finite-dimensional.
  static Bimodule hom(const Module& source, const Module& target);
  /// The tensor product over the field of a left and a right module, in either order. They must both be
  /// finite-dimensional, or both graded.
  static Bimodule tensor(const Module& a, const Module& b);

  /// The same space, on which an element acts from `side` as its image does here. The map must keep the degree of a
  /// graded bimodule, and permute the vertices of a quiver.
  Bimodule twisted(const Homomorphism& map, Side side = Side::right) const;
  /// The dual of each piece, in the opposite degree, with (a f b)(m) = f(b m a).
  Bimodule dual() const;

  const Algebra& algebra() const;
  bool is_graded() const;
  /// Whether it is known to be finite-dimensional.
  bool is_finite_dimensional() const;
  /// Throws `DomainError` unless it is known to be finite.
  std::size_t dimension() const;
  std::size_t dimension(Degree degree) const;
  /// `factor` times `element`, or `element` times `factor`. Throws `DomainError` for a position that does not exist.
  Element act(Side side, const Polynomial& factor, const Element& element) const;
  /// For which values of the parameters the answers so far hold.
  Validity validity() const;

 private:
  friend class detail::BimodulePieces;
  explicit Bimodule(std::shared_ptr<const detail::BimodulePieces> pieces) : pieces_(std::move(pieces)) {}

  std::shared_ptr<const detail::BimodulePieces> pieces_;
};

/// An element, by the names of the basis: `b1` for one given by matrices, a normal word for the algebra, a star for a
/// dual, and tensors of those of the modules.
Formula formula(const Bimodule& bimodule, const Bimodule::Element& element, Style style);

/// Whether it is graded, and its dimension if that is finite.
Report report(const Bimodule& bimodule);

}  // namespace lozenge
