#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/support/side.hpp"

namespace lozenge::detail {

/// `factor * element` on the left, and `element * factor` on the right.
Polynomial multiply_on(Side side, const Algebra& algebra, const Polynomial& factor, const Polynomial& element);

/// The map with these images of the generators, if it is proved to be an automorphism.
std::optional<Homomorphism> as_automorphism(const Algebra& algebra, const std::vector<Polynomial>& images);

}  // namespace lozenge::detail
