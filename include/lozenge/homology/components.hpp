#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// An irreducible variety in affine or projective space.
struct Component {
  std::size_t dimension = 0;
  std::size_t degree = 1;
  /// Generators of its prime ideal.
  std::vector<Coefficient> equations{};
  /// How often the scheme of the given equations holds it. Only `projective_components` finds that.
  std::optional<std::size_t> multiplicity{};
};

struct Variety {
  /// The components are irreducible over this field. Over a larger one they may split.
  GroundField field;
  /// Largest first. There are none if the equations have no common zero over any extension.
  std::vector<Component> components{};
};

/// The components of the zero set of polynomials in `variables`, which are parameters. `field` grows to hold their
/// coefficients. Unless there are no equations, this runs Singular's `minAssGTZ`, and throws `Undecided` if Singular is
/// missing, cannot work in the characteristic, or needs more than `seconds`.
Variety irreducible_components(const std::vector<Coefficient>& equations, const std::vector<Coefficient>& variables,
                               GroundField field = {}, std::optional<double> seconds = {});
/// The same, by way of a Gröbner basis. That is far quicker for many equations with few solutions.
Variety components_of_overdetermined(const std::vector<Coefficient>& equations,
                                     const std::vector<Coefficient>& variables, GroundField field = {},
                                     std::optional<double> seconds = {});
/// The same for homogeneous polynomials, in the projective space that has the variables as its coordinates. Embedded
/// components are left out.
Variety projective_components(const std::vector<Coefficient>& equations, const std::vector<Coefficient>& variables,
                              GroundField field = {}, std::optional<double> seconds = {});

Report report(const Component& component);
Report report(const Variety& variety);

}  // namespace lozenge
