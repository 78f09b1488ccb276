#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/homology/components.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// The scheme Gamma of the pairs (p, p') in P x P at which the relations of a quadratic algebra vanish, and its image E
/// in the first factor. Gamma parametrises the point modules that are cut off after degree 2.
struct PointScheme {
  /// The coordinates of p are parameters with the names of the generators. Those of p' have primes.
  std::vector<Coefficient> coordinates{};
  std::vector<Coefficient> next_coordinates{};
  /// The equations of Gamma: each relation, with x y' in place of each word xy.
  std::vector<Coefficient> multilinear_relations{};
  /// The matrix M(p) for which those are M(p) p'.
  Matrix matrix{};
  /// The equations of E: a basis of the span of the minors of that matrix that use all its columns.
  std::vector<Coefficient> equations{};
  /// Whether Gamma is the graph of an automorphism sigma of E. If so, E parametrises the point modules (Artin, Tate and
  /// Van den Bergh 1990). Otherwise it may have points at which no point module starts.
  Truth is_graph = Truth::unknown;
  GroundField field{};

  /// With parameters, all is for general values, and the exceptions are not listed.
  Validity validity() const;
};

/// Throws `DomainError` unless the algebra is quadratic, has no quiver, and has generators, all of one degree.
PointScheme point_scheme(const Algebra& algebra);

/// The components of E, by `projective_components`, which needs Singular.
Variety point_components(const PointScheme& scheme, std::optional<double> seconds = {});

/// Forms that give the coordinates of sigma(p), for the points p of a component of E at which they are not all 0.
/// Throws `DomainError` unless `is_graph` is proved.
std::vector<Coefficient> sigma_on(const PointScheme& scheme, const Component& component);

Report report(const PointScheme& scheme);
/// The components, with sigma on each.
Report report(const PointScheme& scheme, const Variety& components);

}  // namespace lozenge
