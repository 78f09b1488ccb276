#pragma once

#include <optional>
#include <string_view>

#include "lozenge/representations/crystal_structure.hpp"
#include "text/characters/source.hpp"

namespace lozenge::representations {

/// A decimal with an exponent as in C or Fortran and an uncertainty as in `5.431(2)`, or a fraction.
std::optional<double> measured_number(std::string_view word);
/// The same, or else a failure that names `what`.
double read_measured(const detail::Span& word, std::string_view what);

CrystalStructure read_poscar(const detail::Span& text);
CrystalStructure read_cif(const detail::Span& text, std::string_view block);

/// Reads each of the texts as `parse_operations` does. Each must have an operation.
std::vector<SymmetryOperation> read_operations(const std::vector<detail::Span>& texts);

/// The words between blanks.
std::vector<detail::Span> blank_separated(const detail::Span& line);
std::string with_replaced(std::string text, std::string_view from, std::string_view to);

}  // namespace lozenge::representations
