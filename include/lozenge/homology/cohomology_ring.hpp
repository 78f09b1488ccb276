#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

namespace homology {
class GradedProducts;
class RingState;
}  // namespace homology

/// An element of the basis of a cohomology ring.
struct CohomologyClass {
  std::string name{};
  std::size_t degree = 0;
  std::optional<Degree> weight{};
  /// Positions in the vertices of the ring, if it has any. Products run left to right, as paths do.
  std::size_t source = 0;
  std::size_t target = 0;
  /// A cocycle in the class, as it is to be shown.
  std::optional<Report> representative{};
};

/// A Hochschild cohomology ring or a Yoneda algebra, known up to a degree. Its elements are polynomials in the names of
/// its classes. Copies are cheap, share what has been computed, and may be used from any thread.
class CohomologyRing {
 public:
  /// `hochschild_ring` and `yoneda_algebra` call this.
  CohomologyRing(homology::GradedProducts& products, std::size_t up_to);

  std::size_t up_to() const;
  /// Set if the ring is known in this degree only up to a weight.
  std::optional<Degree> highest_weight(std::size_t degree) const;
  const GroundField& field() const;
  /// Whether a theorem says so. The relations then leave out those of graded commutativity.
  bool is_graded_commutative() const;
  /// Whether the weights only filter the ring. Products and relations then have their terms of lower weight too, but
  /// the generators are minimal, and the indecomposables are counted, in the associated graded ring.
  bool is_filtered() const;
  /// The names of the vertices, if the ring is presented by a quiver.
  const std::vector<std::string>& vertices() const;

  /// A basis, by ascending degree.
  const std::vector<CohomologyClass>& classes() const;
  /// The class with this name, as an element. Throws `DomainError` if there is none.
  Polynomial operator[](const std::string& name) const;
  /// The classes of one degree, as elements.
  std::vector<Polynomial> basis(std::size_t degree) const;
  /// For degrees 0 to `up_to()`. If weights are listed, only they are counted.
  std::vector<std::size_t> dimensions(const std::vector<Degree>& weights = {}) const;
  /// For degrees 1 to `up_to()`, the dimension modulo the products of two classes of positive degree.
  std::vector<std::size_t> indecomposables(const std::vector<Degree>& weights = {}) const;

  /// Any polynomial in the classes, as a linear combination of them. Throws `Undecided` if a product lies beyond the
  /// degree or the weight up to which the ring is known.
  Polynomial reduce(const Polynomial& element) const;
  Polynomial multiply(const Polynomial& a, const Polynomial& b) const { return reduce(a * b); }
  /// An element as a polynomial in the generators.
  Polynomial in_generators(const Polynomial& element) const;

  /// Classes that generate the ring, together with the identity or the vertices. None can be left out.
  std::vector<CohomologyClass> generators() const;
  /// Relations among the generators that imply all others, as far as the ring is known, by ascending degree.
  std::vector<Polynomial> relations() const;
  /// Whether it is proved that none of those can be left out. That can fail only for relations of degree 0, or in a
  /// filtered ring.
  bool has_minimal_relations() const;
  /// The generators and all relations, graded by cohomological degree, and marked with how far they are known.
  /// `Algebra(presentation())` is the algebra that they present, and `alg_file(presentation())` its file.
  Presentation presentation() const;

  Validity validity() const;

 private:
  friend class homology::RingState;
  std::shared_ptr<homology::RingState> state_;
};

/// The entries `indecomposables`, `classes`, `generators`, `relations`, `products` and `presentation`, and those that
/// say how far they are known. It has no `dimensions`, and leaves `validity()` to the caller.
Report report(const CohomologyRing& ring);

}  // namespace lozenge
