#pragma once

#include <optional>
#include <vector>

#include "algebras/structure/regular_bimodule.hpp"

namespace lozenge::homology {

/// The projective modules of a finite-dimensional algebra at its vertices, split into summands Ae, which are sorted
/// into types by isomorphism. The summands are indecomposable, unless a search for zero divisors has failed.
///
/// It is described for left modules. For right modules all products are taken in the opposite order.
template <class Field>
class PeirceDecomposition {
 public:
  using Vector = structure::Vector<Field>;
  using Vectors = structure::Vectors<Field>;

  /// The idempotent of the summand is uv, and vu is that of its type.
  struct Summand {
    detail::Vertex vertex;
    detail::Vertex type;
    Vector u;
    Vector v;
  };

  /// With no basis of the `radical`, nothing is split.
  PeirceDecomposition(const structure::RegularBimodule<Field>& algebra, Side side,
                      const std::optional<Vectors>& radical, const GroundField& field);

  const structure::RegularBimodule<Field>& algebra() const { return algebra_; }
  Side side() const { return side_; }
  const std::vector<Summand>& summands() const { return summands_; }
  /// For each type, the idempotent of its first summand. They are orthogonal.
  const Vectors& idempotents() const { return idempotents_; }

  /// The matrix of x -> element * x.
  Vectors before(const Vector& element) const { return algebra_.multiplication(side_, element); }
  /// The matrix of x -> x * element.
  Vectors after(const Vector& element) const { return algebra_.multiplication(opposite(side_), element); }

 private:
  using Top = typename structure::RegularBimodule<Field>::Factor;

  Vector times(const Vector& a, const Vector& b) const { return algebra_.linear().combine(b, before(a)); }
  void add_type(detail::Vertex vertex, const Vector& idempotent);
  bool add_summand_of_known_type(detail::Vertex vertex, const Vector& rest, const Top& top);

  const structure::RegularBimodule<Field>& algebra_;
  Side side_;
  std::vector<Summand> summands_;
  Vectors idempotents_;
  std::vector<Vectors> tops_;  // for each type, a basis of Ae modulo the radical
};

extern template class PeirceDecomposition<detail::PrimeField>;
extern template class PeirceDecomposition<detail::PackedField>;
extern template class PeirceDecomposition<detail::ExactField>;

}  // namespace lozenge::homology
