#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lozenge/representations/space_group.hpp"

namespace lozenge {

/// A point, line or plane of reciprocal space: `origin`, plus each parameter times its direction.
struct WaveVector {
  WaveVector() = default;
  WaveVector(Coordinates point) : origin(std::move(point)) {}

  Coordinates origin{};
  std::vector<std::string> parameters;
  /// A direction for each parameter. They are linearly independent.
  std::vector<Coordinates> directions;

  bool is_point() const { return directions.empty(); }
  /// The point at these values of the parameters.
  Coordinates at(const std::vector<Rational>& values) const;
  /// The three coordinates, as functions of the parameters.
  std::vector<Coefficient> coordinates() const;

  friend bool operator==(const WaveVector& a, const WaveVector& b) = default;
};

/// The coordinates of k in the reciprocal basis of `group.primitive_basis()`.
WaveVector in_primitive_basis(const SpaceGroup& group, const WaveVector& k);
/// The order of the little co-group at general values of the parameters.
std::size_t little_cogroup_order(const SpaceGroup& group, const WaveVector& k);

/// A wave vector with its letter in the tables of Cracknell, Davies, Miller and Love (1979). Greek letters are spelt as
/// on the Bilbao Crystallographic Server: `GM`, `DT`, `LD`, `SM`.
struct NamedWaveVector {
  std::string letter;
  WaveVector k;
};

/// The points, lines and planes that have letters, in this order and in the group's own cell, and last the general
/// position `GP`. Where no operation takes a point such as K to its negative, that is listed too, as KA.
std::vector<NamedWaveVector> named_wave_vectors(const SpaceGroup& group);
/// The points among them.
std::vector<NamedWaveVector> special_points(const SpaceGroup& group);

/// The letter of the smallest named point, line or plane that holds an arm of the star of k, up to the reciprocal
/// lattice. There is none if only a symmetry of the lattice that the group lacks takes k there.
std::optional<std::string> wave_vector_letter(const SpaceGroup& group, const WaveVector& k);

/// The reciprocal basis in which coordinates are typed: that of the cell in which the group was given, or the primitive
/// one.
enum class ReciprocalBasis { given, primitive };

/// Reads a letter, such as "X" or "Γ", or three coordinates that are rational or linear in parameters, such as
/// "1/2,u,1-u". The result is in the conventional reciprocal basis.
WaveVector parse_wave_vector(const SourceText& source, const SpaceGroup& group,
                             ReciprocalBasis basis = ReciprocalBasis::given);

/// A letter as it is printed: `GM` is `\Gamma` in LaTeX.
Formula letter_formula(std::string_view letter, Style style);

/// The coordinates of k for people, with its letter after them if it has one: `0, 1, 0 (X)`.
Report lettered(const std::optional<std::string>& letter, const WaveVector& k);

/// The value on all of k of a character or a matrix that is `value` at the origin of k. It is multiplied by
/// exp(-2 pi i (k - origin).v), where v is the translation of the operation.
Report with_phase(const Coefficient& value, const WaveVector& k, const SymmetryOperation& operation);
Report with_phase(const Matrix& value, const WaveVector& k, const SymmetryOperation& operation);

/// `1/2, u, 0`; in JSON, a list of three strings.
Formula formula(const WaveVector& k, Style style);
Report report(const WaveVector& k);

}  // namespace lozenge
