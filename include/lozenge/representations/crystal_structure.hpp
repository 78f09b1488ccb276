#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lozenge/representations/space_group.hpp"

namespace lozenge {

/// A cell and all the atoms in it. Lengths are in angstroms.
struct CrystalStructure {
  static constexpr std::size_t most_atoms = 5000;

  struct Atom {
    std::string species;               ///< A symmetry exchanges only atoms for which this is the same.
    std::array<double, 3> position{};  ///< in fractions of the axes
  };

  std::array<std::array<double, 3>, 3> cell{};  ///< the Cartesian vectors a, b and c
  std::vector<Atom> atoms;
  int declared_group = 0;  ///< the number of the space group that a file states, or 0
};

/// Reads a POSCAR or a CIF, which it tells apart by content. Of a CIF it takes the data block with the name `block`, or
/// else the first one that has atoms. Throws `InputError` with the place and the cause.
CrystalStructure parse_structure(const SourceText& text, std::string_view block = {});

/// The exact symmetry of an approximate structure.
struct StructureSymmetry {
  static constexpr double default_tolerance = 1e-3;

  /// The group in the structure's cell, or in the standard cell if it has a `given_cell`.
  SpaceGroup group;
  double tolerance = default_tolerance;
  /// The point of the structure's cell that the operations have as their origin, if it is not (0, 0, 0).
  std::optional<std::array<double, 3>> origin;
};

/// The space group that spglib finds when atoms may be off by `tolerance` angstroms. It notes a larger group at a
/// looser tolerance, and a declared group that differs. Throws `DomainError` if the cell is flat or atoms coincide.
StructureSymmetry find_symmetry(const CrystalStructure& structure,
                                double tolerance = StructureSymmetry::default_tolerance);

/// Reads a tolerance in angstroms, such as "1e-5". It must be positive, and at most 1.
double parse_tolerance(const SourceText& text);

inline constexpr std::size_t most_listed_operations = 10'000;

/// Reads operations such as "-x, y+1/2, -z", and centrings such as "(1/2, 1/2, 0)+", for `SpaceGroup::from_operations`.
/// They are parted by lines, semicolons, brackets or quotes, and may be numbered.
std::vector<SymmetryOperation> parse_operations(const SourceText& text);

/// The keys that say which group this is, and how its cell is related to the standard one.
Report describe_setting(const SpaceGroup& group);
/// The same for the group found, with the tolerance and the origin.
Report report(const StructureSymmetry& symmetry);

}  // namespace lozenge
