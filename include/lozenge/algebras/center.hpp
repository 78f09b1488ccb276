#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/linear.hpp"

namespace lozenge {

/// The centre up to a degree, with generators as an algebra. If the algebra is not graded, F_d is the span of all words
/// of degree at most d. With no degree, a small finite-dimensional algebra is taken whole, and another up to degree 6,
/// or less if it is large.
///
/// Throws `Undecided` if the relations are not homogeneous and cannot be completed, and `DomainError` if infinitely
/// many normal words have degree 0.
Truncation center(const Algebra& algebra, std::optional<Degree> degree = std::nullopt);

/// The same for the subalgebra of all that commutes with each of `elements`.
Truncation centralizer(const Algebra& algebra, const std::vector<Polynomial>& elements,
                       std::optional<Degree> degree = std::nullopt);

/// Whether the element commutes with every generator.
bool is_central(const Algebra& algebra, const Polynomial& element);

}  // namespace lozenge
