#pragma once

#include <functional>
#include <vector>

#include "homology/complexes/bimodule_coefficients.hpp"

namespace lozenge::homology {

/// The name of the generator of a resolution at a position.
using GeneratorName = std::function<Formula(std::size_t, Style)>;

/// A cochain is shown by its values that are not zero, and a chain as a sum of tensors, in one order or the other.
enum class ClassLayout { values, generator_first, generator_last };

/// JSON has for each class the list of all its parts.
Report report_classes(const std::vector<BimoduleVector>& classes, const detail::SharedPieces& pieces,
                      const GeneratorName& name, ClassLayout layout);

}  // namespace lozenge::homology
