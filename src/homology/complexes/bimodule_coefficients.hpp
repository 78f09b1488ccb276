#pragma once

#include <optional>
#include <vector>

#include "homology/complexes/block.hpp"
#include "modules/bimodules/pieces.hpp"

namespace lozenge::homology {

/// A bimodule or a module as coefficients. Its multidegree is the degree alone, and the name of a basis element spells
/// out its degree and its position. The letters act from `sides`.
SharedCoefficients bimodule_coefficients(detail::SharedPieces pieces,
                                         std::vector<Side> sides = {Side::left, Side::right});

// These pass between the two ways to write an element of such coefficients.
Terms named_terms(const Bimodule::Element& element);
Bimodule::Element bimodule_element(const Terms& terms);

/// An element of a sum of copies of a bimodule, by its part in each.
using BimoduleVector = std::vector<Bimodule::Element>;

/// Representatives of classes, in the order of their first part that is not zero, and scaled to make its first
/// coefficient 1 if that is a constant.
std::vector<BimoduleVector> tidy_classes(const std::vector<Components>& representatives);

/// Throws `DomainError` unless the complexes of these coefficients are finite-dimensional in this weight, or in all.
void require_finite_weight(const detail::BimodulePieces& pieces, std::optional<Degree> weight);

}  // namespace lozenge::homology
