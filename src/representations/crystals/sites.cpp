#include "representations/crystals/sites.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/projective/lattice.hpp"

namespace lozenge::representations {
namespace {

/// Images of a site that are closer than this, in angstroms, are a special position that was rounded, as 0.333 is.
constexpr double same_image_distance = 0.1;
/// Two sites that are closer than this are one, which their atoms share.
constexpr double shared_site_distance = 0.01;

void check_atom_count(std::size_t count) {
  if (count <= CrystalStructure::most_atoms) return;
  throw LimitError(fmt::format("the cell has more atoms than the limit of {}", CrystalStructure::most_atoms));
}

/// One operation for each coset of the translations of the cell.
std::vector<SymmetryOperation> operations_in_cell(const SpaceGroup& group) {
  const LatticeBasis whole_cell = usual_primitive_cell('P');
  std::vector<Coordinates> centrings(1);
  for (std::size_t i = 0; i < centrings.size(); ++i) {
    check_atom_count(centrings.size());
    for (const Coordinates& step : group.primitive_basis()) {
      Coordinates next = reduced_modulo(vector_plus(centrings[i], step), whole_cell);
      if (std::ranges::find(centrings, next) == centrings.end()) centrings.push_back(std::move(next));
    }
  }
  std::vector<SymmetryOperation> operations;
  for (const Coordinates& centring : centrings) {
    for (const SymmetryOperation& operation : group.operations()) {
      operations.push_back({operation.rotation, vector_plus(operation.translation, centring)});
    }
  }
  return operations;
}

/// The mean of the images of `x` that nearly coincide with it. It is repeated, since more may do so afterwards.
Position on_special_position(const CellVectors& cell, const std::vector<SymmetryOperation>& operations, Position x) {
  for (int known = 1;;) {
    Position total{};
    int count = 0;
    for (const SymmetryOperation& operation : operations) {
      const Position step = step_between(x, moved_by(operation, x));
      if (length_in(cell, step) >= same_image_distance) continue;
      for (std::size_t i = 0; i < 3; ++i) total[i] += step[i];
      ++count;
    }
    if (count <= known) return x;
    for (std::size_t i = 0; i < 3; ++i) x[i] += total[i] / count;
    known = count;
  }
}

}  // namespace

std::vector<CrystalStructure::Atom> atoms_of_sites(const CellVectors& cell, const SpaceGroup& group,
                                                   const std::vector<CrystalStructure::Atom>& sites) {
  struct Orbit {
    std::set<std::string> species;
    std::vector<Position> positions;

    bool reaches(const CellVectors& axes, const Position& x, double distance) const {
      return std::ranges::any_of(positions,
                                 [&](const Position& y) { return length_in(axes, step_between(x, y)) < distance; });
    }
  };
  const std::vector<SymmetryOperation> operations = operations_in_cell(group);
  std::vector<Orbit> orbits;
  std::size_t count = 0;
  for (const CrystalStructure::Atom& site : sites) {
    checkpoint();
    const Position x = on_special_position(cell, operations, site.position);
    const auto shared =
        std::ranges::find_if(orbits, [&](const Orbit& orbit) { return orbit.reaches(cell, x, shared_site_distance); });
    if (shared != orbits.end()) {
      shared->species.insert(site.species);
      continue;
    }
    Orbit& orbit = orbits.emplace_back();
    orbit.species.insert(site.species);
    for (const SymmetryOperation& operation : operations) {
      const Position image = moved_by(operation, x);
      if (orbit.reaches(cell, image, same_image_distance)) continue;
      check_atom_count(++count);
      orbit.positions.push_back(image);
    }
  }
  std::vector<CrystalStructure::Atom> atoms;
  for (const Orbit& orbit : orbits) {
    std::string species;
    for (const std::string& part : orbit.species) species += (species.empty() ? "" : ", ") + part;
    for (const Position& position : orbit.positions) atoms.push_back({species, position});
  }
  return atoms;
}

bool fits_cell(const SpaceGroup& group, const CellVectors& cell) {
  constexpr double relative_error = 1e-3;
  // The lengths of these six vectors determine the metric.
  constexpr std::array<Position, 6> probes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 1}, {1, 0, 1}, {1, 1, 0}}};
  return std::ranges::all_of(group.operations(), [&](const SymmetryOperation& operation) {
    return std::ranges::all_of(probes, [&](const Position& x) {
      return std::abs(length_in(cell, moved_by({operation.rotation, {}}, x)) / length_in(cell, x) - 1) < relative_error;
    });
  });
}

}  // namespace lozenge::representations
