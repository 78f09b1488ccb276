#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "lozenge/representations/space_group.hpp"

// The floating-point side of crystals, and spglib's search for symmetry.

namespace lozenge::representations {

using Position = std::array<double, 3>;
/// The Cartesian vectors a, b and c.
using CellVectors = std::array<Position, 3>;

double approximately(const Rational& value);
/// The determinant, which is negative for a left-handed cell.
double signed_volume(const CellVectors& cell);
/// Whether the axes span no volume, or are not finite.
bool is_flat(const CellVectors& cell);
/// The length of the vector with these fractional coordinates.
double length_in(const CellVectors& cell, const Position& x);
/// The right-handed cell with these scalar products, which are by rows.
CellVectors cell_with_metric(const std::array<Position, 3>& metric);
Position moved_by(const SymmetryOperation& operation, const Position& x);
/// `to - from`, modulo whole cells. It is the shortest such vector if that is small.
Position step_between(const Position& from, const Position& to);

/// The Hall number of the tabulated setting with this Hall symbol, or 0.
int setting_with_hall_symbol(std::string_view symbol);

/// What spglib finds: a tabulated setting, in which the point x has the coordinates `matrix` x + `shift`.
struct SettingFound {
  int hall_number = 0;
  Matrix matrix;
  Position shift{};
};

/// The positions are fractional, and atoms of one kind have the same number.
std::optional<SettingFound> search_symmetry(const CellVectors& cell, const std::vector<Position>& positions,
                                            const std::vector<int>& kinds, double tolerance);

}  // namespace lozenge::representations
