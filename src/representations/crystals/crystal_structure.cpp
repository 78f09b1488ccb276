#include "lozenge/representations/crystal_structure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/crystals/symmetry_search.hpp"
#include "representations/projective/lattice.hpp"
#include "support/note.hpp"

namespace lozenge {
namespace representations {
namespace {

/// The atoms as spglib takes them.
struct NumberedAtoms {
  std::vector<Position> positions;
  std::vector<int> kinds;
};

NumberedAtoms numbered_atoms(const CrystalStructure& structure, double tolerance) {
  NumberedAtoms atoms;
  std::map<std::string, int> kinds;
  for (const auto& [species, position] : structure.atoms) {
    checkpoint();
    if (!std::isfinite(position[0] + position[1] + position[2])) throw DomainError("a position is not finite");
    const int kind = kinds.emplace(species, kinds.size()).first->second;
    for (std::size_t i = 0; i < atoms.kinds.size(); ++i) {
      if (atoms.kinds[i] != kind || length_in(structure.cell, step_between(atoms.positions[i], position)) >= tolerance)
        continue;
      throw DomainError(fmt::format("atoms {} and {} are at the same place, to within {} angstrom; remove one of them",
                                    i + 1, atoms.kinds.size() + 1, tolerance));
    }
    atoms.positions.push_back(position);
    atoms.kinds.push_back(kind);
  }
  return atoms;
}

std::string symbol_and_number(const SpaceGroup& group) {
  return fmt::format("{} (No. {})", group.symbol(), group.number());
}

/// The number of operations, modulo the translations of the structure's cell.
Rational operations_per_cell(const SettingFound& found) {
  const SpaceGroup group = SpaceGroup::from_hall_number(found.hall_number);
  const Coefficient cells = found.matrix.determinant() / matrix_with_columns(group.primitive_basis()).determinant();
  return abs(cells.rational()) * group.operations().size();
}

/// Tries the loosest tolerance first, so that a structure with nothing more to find costs one more search.
void note_larger_group(const CellVectors& cell, const NumberedAtoms& atoms, const SettingFound& found,
                       double tolerance) {
  std::string remark;
  for (const double looser : {1e-1, 1e-2, 1e-3, 1e-4}) {
    if (looser <= tolerance) break;
    checkpoint();
    const std::optional<SettingFound> other = search_symmetry(cell, atoms.positions, atoms.kinds, looser);
    if (!other) continue;
    if (operations_per_cell(*other) <= operations_per_cell(found)) break;
    remark = fmt::format("the looser tolerance --symprec {} gives a larger group, {}{}", looser,
                         symbol_and_number(SpaceGroup::from_hall_number(other->hall_number)),
                         other->hall_number == found.hall_number ? " with a smaller primitive cell" : "");
  }
  if (!remark.empty()) detail::note(remark);
}

/// Whether moving the origin along this axis changes no operation.
bool is_polar_axis(const SpaceGroup& group, std::size_t axis) {
  return std::ranges::all_of(group.operations(), [&](const SymmetryOperation& operation) {
    const LatticeRotation& r = operation.rotation;
    return std::array{r[0][axis], r[1][axis], r[2][axis]} == identity_rotation[axis];
  });
}

/// The standard operations, carried to the structure's cell by an exact change, so that they form a group exactly. The
/// structure's origin stays if it has simple standard coordinates; otherwise the standard origin is taken.
StructureSymmetry exact_symmetry(const CellVectors& cell, const SettingFound& found, double tolerance) {
  constexpr int simple_denominator = 24;
  const SpaceGroup standard = SpaceGroup::from_hall_number(found.hall_number);
  const Matrix inverse = found.matrix.inverse();
  Coordinates simple_shift;
  Position error{};
  Position standard_origin{};
  for (std::size_t j = 0; j < 3; ++j) {
    if (is_polar_axis(standard, j)) continue;
    const double shift = std::remainder(found.shift[j], 1);
    simple_shift[j] = Rational(std::lround(shift * simple_denominator), simple_denominator);
    for (std::size_t i = 0; i < 3; ++i) {
      const double entry = approximately(inverse(i, j).rational());
      error[i] += entry * (shift - approximately(simple_shift[j]));
      standard_origin[i] -= entry * shift;
    }
  }
  StructureSymmetry symmetry{standard.in_cell({found.matrix, simple_shift}), tolerance, std::nullopt};
  if (length_in(cell, error) <= tolerance && !symmetry.group.given_cell()) return symmetry;
  symmetry.group = standard.in_cell({found.matrix, {}});
  if (length_in(cell, standard_origin) > tolerance) symmetry.origin = standard_origin;
  return symmetry;
}

}  // namespace
}  // namespace representations

StructureSymmetry find_symmetry(const CrystalStructure& structure, double tolerance) {
  using namespace representations;
  if (std::isnan(tolerance) || tolerance <= 0) throw DomainError("the tolerance must be positive");
  if (structure.atoms.empty()) throw DomainError("the structure has no atoms");
  if (structure.atoms.size() > CrystalStructure::most_atoms) {
    throw LimitError(fmt::format("the cell has more atoms than the limit of {}", CrystalStructure::most_atoms));
  }
  if (is_flat(structure.cell)) throw DomainError("the three axes lie in a plane");
  const NumberedAtoms atoms = numbered_atoms(structure, tolerance);
  const std::optional<SettingFound> found = search_symmetry(structure.cell, atoms.positions, atoms.kinds, tolerance);
  if (!found) {
    throw DomainError(fmt::format("spglib finds no space group at the tolerance {}; try another --symprec", tolerance));
  }
  StructureSymmetry symmetry = exact_symmetry(structure.cell, *found, tolerance);
  if (structure.declared_group != 0 && structure.declared_group != symmetry.group.number()) {
    detail::note(fmt::format("the file declares {}, but at the tolerance {} its atoms have {}, which is used",
                             symbol_and_number(SpaceGroup(structure.declared_group)), tolerance,
                             symbol_and_number(symmetry.group)));
  }
  note_larger_group(structure.cell, atoms, *found, tolerance);
  if (symmetry.group.given_cell()) {
    detail::note(
        "the rotations do not all keep the lattice of this supercell, so the operations are given in the "
        "standard cell; k is read in the supercell, and printed in the standard cell");
  }
  return symmetry;
}

Report describe_setting(const SpaceGroup& group) {
  Report result = Report::record().set("space_group", group.number()).set("symbol", group.symbol());
  if (group.is_tabulated()) {
    result.set("hall_number", "Hall number", group.hall_number());
  } else {
    result.set_data("hall_number", {}).set("standard_coordinates", group.to_standard_setting());
    if (group.primitive_basis() != representations::usual_primitive_cell('P')) {
      result.set("primitive_basis", representations::matrix_with_columns(group.primitive_basis()).transpose());
    }
  }
  if (group.given_cell()) result.set("standard_coordinates", *group.given_cell());
  return result;
}

Report report(const StructureSymmetry& symmetry) {
  const std::string tolerance = fmt::format("{}", symmetry.tolerance);
  Report result = describe_setting(symmetry.group);
  result.set("symprec", "tolerance", Report::shown_as(tolerance, tolerance + " angstrom"));
  if (!symmetry.origin) return result.set_data("origin", {});
  constexpr double scale = 1e6;
  std::vector<std::string> origin;
  origin.reserve(3);
  // Adding zero turns -0 into 0.
  for (const double x : *symmetry.origin) origin.push_back(fmt::format("{:.6f}", std::round(x * scale) / scale + 0.0));
  return result.set("origin", "origin moved to", origin);
}

}  // namespace lozenge
