#include <algorithm>

#include "representations/crystals/reciprocal_space.hpp"

namespace lozenge {
namespace {

using representations::mapped;
using representations::PeriodicFlat;

/// The letters of a Bravais lattice, in the conventional reciprocal basis of the standard setting.
struct LatticeLetters {
  int last_number;  ///< of the space groups in its crystal family
  char centring;
  int holohedry;  ///< a space group with all the rotations of the lattice
  std::string_view points;
  std::string_view lines_and_planes;
};

// The letters are those of Cracknell, Davies, Miller and Love (1979), with the coordinates that the Bilbao
// Crystallographic Server has in its band representations. A-centred groups have those of C, on turned axes.
constexpr LatticeLetters lattice_letters[] = {
    {2, 'P', 2, "X:1/2,0,0 Y:0,1/2,0 Z:0,0,1/2 V:1/2,1/2,0 U:1/2,0,1/2 T:0,1/2,1/2 R:1/2,1/2,1/2", ""},
    {15, 'P', 10, "Y:1/2,0,0 Z:0,1/2,0 B:0,0,1/2 C:1/2,1/2,0 A:1/2,0,1/2 D:0,1/2,1/2 E:1/2,1/2,1/2",
     "LD:0,v,0 W:1/2,v,0 V:0,v,1/2 U:1/2,v,1/2 F:u,0,w G:u,1/2,w"},
    {15, 'C', 10, "Y:0,1,0 A:0,0,1/2 M:0,1,1/2 V:1/2,1/2,0 L:1/2,1/2,1/2", "LD:0,v,0 U:0,v,1/2 B:u,0,w"},
    {74, 'P', 47, "X:1/2,0,0 Y:0,1/2,0 Z:0,0,1/2 S:1/2,1/2,0 U:1/2,0,1/2 T:0,1/2,1/2 R:1/2,1/2,1/2",
     "SM:u,0,0 DT:0,v,0 LD:0,0,w A:u,0,1/2 B:0,v,1/2 C:u,1/2,0 D:1/2,v,0 E:u,1/2,1/2 G:1/2,0,w H:0,1/2,w "
     "P:1/2,v,1/2 Q:1/2,1/2,w K:0,v,w L:1/2,v,w M:u,0,w N:u,1/2,w V:u,v,0 W:u,v,1/2"},
    {74, 'C', 47, "Y:1,0,0 Z:0,0,1/2 T:1,0,1/2 S:1/2,1/2,0 R:1/2,1/2,1/2",
     "SM:u,0,0 DT:0,v,0 LD:0,0,w A:u,0,1/2 B:0,v,1/2 D:1/2,1/2,w H:1,0,w K:0,v,w M:u,0,w P:u,v,0 Q:u,v,1/2"},
    {74, 'A', 47, "Y:0,0,-1 Z:1/2,0,0 T:1/2,0,-1 S:0,1/2,-1/2 R:1/2,1/2,-1/2",
     "SM:0,0,w DT:0,v,0 LD:u,0,0 A:1/2,0,w B:1/2,v,0 D:u,1/2,-1/2 H:u,0,-1 K:u,v,0 M:u,0,w P:0,v,w Q:1/2,v,w"},
    {74, 'F', 47, "T:1,0,0 Y:0,1,0 Z:0,0,1 L:1/2,1/2,1/2",
     "SM:u,0,0 DT:0,v,0 LD:0,0,w A:u,0,1 B:0,v,1 H:0,1,w E:0,v,w J:u,0,w M:u,v,0"},
    {74, 'I', 47, "X:1,1,1 S:0,1/2,1/2 R:1/2,0,1/2 T:1/2,1/2,0 W:1/2,1/2,1/2",
     "SM:u,0,0 DT:0,v,0 LD:0,0,w D:u,1/2,1/2 P:1/2,1/2,w Q:1/2,v,1/2 A:0,v,w B:u,0,w C:u,v,0"},
    {142, 'P', 123, "X:0,1/2,0 M:1/2,1/2,0 Z:0,0,1/2 R:0,1/2,1/2 A:1/2,1/2,1/2",
     "DT:0,v,0 SM:u,u,0 LD:0,0,w S:u,u,1/2 T:u,1/2,1/2 U:0,v,1/2 V:1/2,1/2,w W:0,1/2,w Y:u,1/2,0 B:0,v,w C:u,u,w "
     "D:u,v,0 E:u,v,1/2 F:u,1/2,w"},
    {142, 'I', 123, "M:1,1,1 X:1/2,1/2,0 P:1/2,1/2,1/2 N:1/2,0,1/2",
     "SM:u,0,0 DT:u,u,0 LD:0,0,w Q:1/2,v,1/2 W:1/2,1/2,w Y:u,1-u,0 A:u,u,w B:u,0,w C:u,v,0"},
    {194, 'P', 191, "M:1/2,0,0 K:1/3,1/3,0 A:0,0,1/2 L:1/2,0,1/2 H:1/3,1/3,1/2",
     "DT:0,0,w SM:u,0,0 LD:u,u,0 P:1/3,1/3,w Q:u,u,1/2 R:u,0,1/2 U:1/2,0,w B:u,v,0 C:u,u,w D:u,0,w E:u,v,1/2"},
    {194, 'R', 166, "T:0,0,3/2 F:0,1/2,1 L:-1/2,1/2,1/2", "LD:0,0,w SM:u,-2u,0 Y:u,u,3/2 C:u,-u,w"},
    {230, 'P', 221, "X:0,1/2,0 M:1/2,1/2,0 R:1/2,1/2,1/2",
     "DT:0,v,0 SM:u,u,0 LD:u,u,u S:u,1/2,u T:1/2,1/2,w Z:u,1/2,0 A:u,v,0 B:u,1/2,w C:u,u,w"},
    {230, 'F', 221, "X:0,1,0 L:1/2,1/2,1/2 W:1/2,1,0",
     "DT:0,v,0 SM:u,u,0 LD:u,u,u Q:1/2,v,1-v V:u,1,0 A:u,v,0 C:u,u,w"},
    {230, 'I', 221, "H:1,1,1 N:1/2,1/2,0 P:1/2,1/2,1/2",
     "DT:0,v,0 SM:u,u,0 LD:u,u,u D:1/2,1/2,w G:1+u,1-u,1 A:u,v,0 C:u,u,w"},
};

const LatticeLetters& letters_of(const SpaceGroup& standard) {
  return *std::ranges::find_if(lattice_letters, [&](const LatticeLetters& lattice) {
    return standard.number() <= lattice.last_number && standard.symbol().front() == lattice.centring;
  });
}

/// Whether a rotation of `rotations` takes k into the flat.
bool star_meets(const SpaceGroup& rotations, const WaveVector& k, const PeriodicFlat& flat) {
  return std::ranges::any_of(rotations.operations(), [&](const SymmetryOperation& operation) {
    return flat.contains(mapped(k, [&](const Coordinates& x) { return representations::rotated(x, operation); }));
  });
}

std::vector<NamedWaveVector> read_letters(std::string_view list) {
  std::vector<NamedWaveVector> named;
  for (const detail::Span& entry : detail::Span::from_text(list, "letters").items(" ")) {
    const std::vector<detail::Span> sides = entry.split(":");
    named.push_back({sides[0].str(), representations::read_coordinates(sides[1])});
  }
  return named;
}

std::vector<NamedWaveVector> standard_points(const SpaceGroup& standard) {
  std::vector<NamedWaveVector> points{{"GM", WaveVector()}};
  for (const NamedWaveVector& point : read_letters(letters_of(standard).points)) {
    points.push_back(point);
    const WaveVector negative =
        mapped(point.k, [](const Coordinates& k) { return representations::vector_minus({}, k); });
    if (!star_meets(standard, negative, {standard, point.k})) points.push_back({point.letter + "A", negative});
  }
  return points;
}

std::vector<NamedWaveVector> standard_lines_and_planes(const SpaceGroup& standard) {
  return read_letters(std::string(letters_of(standard).lines_and_planes) + " GP:u,v,w");
}

WaveVector wave_vector_times(const WaveVector& k, const Matrix& matrix) {
  return mapped(k, [transposed = matrix.transpose()](const Coordinates& x) {
    return representations::image_under(transposed, x);
  });
}

std::vector<NamedWaveVector> in_cell_of(const SpaceGroup& group, std::vector<NamedWaveVector> named) {
  const Matrix change = group.to_standard_setting().matrix;
  for (NamedWaveVector& entry : named) entry.k = wave_vector_times(entry.k, change);
  return named;
}

}  // namespace

std::vector<NamedWaveVector> special_points(const SpaceGroup& group) {
  return in_cell_of(group, standard_points(SpaceGroup(group.number())));
}

std::vector<NamedWaveVector> named_wave_vectors(const SpaceGroup& group) {
  const SpaceGroup standard(group.number());
  std::vector<NamedWaveVector> named = standard_points(standard);
  for (NamedWaveVector& entry : standard_lines_and_planes(standard)) named.push_back(std::move(entry));
  return in_cell_of(group, std::move(named));
}

std::optional<std::string> wave_vector_letter(const SpaceGroup& group, const WaveVector& k) {
  const SpaceGroup standard(group.number());
  const WaveVector standard_k = wave_vector_times(k, group.to_standard_setting().matrix.inverse());
  for (const NamedWaveVector& point : standard_points(standard)) {
    if (star_meets(standard, standard_k, {standard, point.k})) return point.letter;
  }
  const SpaceGroup holohedry(letters_of(standard).holohedry);
  for (const NamedWaveVector& entry : standard_lines_and_planes(standard)) {
    const PeriodicFlat flat(standard, entry.k);
    if (star_meets(standard, standard_k, flat)) return entry.letter;
    if (star_meets(holohedry, standard_k, flat)) break;
  }
  return std::nullopt;
}

}  // namespace lozenge
