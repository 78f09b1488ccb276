#pragma once

#include <optional>
#include <vector>

#include "lozenge/scalars/ground_field.hpp"

namespace lozenge::structure {

/// A polynomial in one variable, from its constant term up to its leading coefficient, which is not zero.
using Univariate = std::vector<Coefficient>;

/// A monic polynomial divided by a factor of small degree, so that what is left has positive degree. The factor lies
/// over `field` with the coefficients adjoined. Nothing if none is found, which does not prove that there is none.
std::optional<Univariate> without_a_factor(const Univariate& polynomial, GroundField field);

/// Whether a monic polynomial over a finite field is irreducible, with a root that alone generates its field over
/// GF(p).
bool has_generating_root(const Univariate& polynomial, const GroundField& field);

/// The same as `without_a_factor` for a linear factor over a small cyclotomic field. It is found for a rational
/// polynomial that is quadratic, or has a primitive root of unity as a root and is irreducible.
std::optional<Univariate> without_a_cyclotomic_root(const Univariate& polynomial);

}  // namespace lozenge::structure
