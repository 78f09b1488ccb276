#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/homology/cohomology_ring.hpp"

namespace lozenge::homology {

/// What a `CohomologyRing` is made from: a basis of each degree, and products with some of its elements. The ring asks
/// for the degrees in ascending order, and only while it is being constructed. A row holds coordinates in the basis of
/// one degree, and its entries must be in the characteristic of the field.
class GradedProducts {
 public:
  struct Description {
    /// The name of the presented algebra, such as "Yoneda algebra of fk3".
    std::string title{};
    /// A class that comes with no name gets this letter, its degree and its number: `y2_1`.
    std::string letter = "y";
    GroundField field{};
    /// The names of the vertices, if the ring is to be presented by a quiver.
    std::vector<std::string> vertices{};
    /// Set only where a theorem says so. There must then be no vertices.
    bool is_graded_commutative = false;
    /// Set if the weights only filter the ring: a product may have terms of lower weight than the sum. The classes of a
    /// degree must then come by ascending weight.
    bool is_filtered = false;
  };

  /// The element of `classes(degree)` at `index`.
  struct Factor {
    std::size_t degree;
    std::size_t index;
  };

  GradedProducts() = default;
  GradedProducts(const GradedProducts&) = delete;
  GradedProducts& operator=(const GradedProducts&) = delete;
  virtual ~GradedProducts() = default;

  virtual Description description() = 0;
  /// A basis of one degree. Either all classes have weights, which add up in products, or none has. The product a*b is
  /// zero unless the target of a is the source of b.
  virtual std::vector<CohomologyClass> classes(std::size_t degree) = 0;
  /// The idempotent of each vertex or, if there are none, just the identity.
  virtual std::vector<linalg::ExactRow> idempotents() = 0;
  /// For each of `lefts`, its products `left * b` with all the classes b of degree `degree - left.degree`, in order.
  /// A left factor that meets a class of positive degree is a generator of the ring, or has degree 0. So only the
  /// generators' chain maps are lifted beyond their start.
  virtual std::vector<std::vector<linalg::ExactRow>> multiply(const std::vector<Factor>& lefts, std::size_t degree) = 0;
  /// This is asked last, so that it covers all that was divided by.
  virtual Validity validity() = 0;

  /// Set if `classes(degree)` stops at a weight. No class that is left out may be a factor of a weight and degree that
  /// is kept. The rows of products beyond it are ignored.
  virtual std::optional<Degree> highest_weight(std::size_t /*degree*/) { return std::nullopt; }
};

}  // namespace lozenge::homology
