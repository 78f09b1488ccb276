#include "lozenge/representations/crystal_structure.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "representations/crystals/sites.hpp"
#include "representations/crystals/structure_files.hpp"
#include "representations/projective/lattice.hpp"

namespace lozenge::representations {
namespace {

using testing::HasSubstr;

/// A matrix of determinant 1 or -1.
Matrix random_change_of_axes(std::mt19937& random) {
  Matrix matrix = Matrix::identity(3) * (random() % 2 == 0 ? 1 : -1);
  for (int step = 0; step < 3; ++step) {
    Matrix shear = Matrix::identity(3);
    const std::size_t row = random() % 3;
    shear(row, (row + 1 + random() % 2) % 3) = random() % 2 == 0 ? 1 : -1;
    matrix = matrix * shear;
  }
  return matrix;
}

Position approximate_image(const Matrix& matrix, const Position& x) {
  Position image{};
  for (std::size_t i = 0; i < 9; ++i) image[i / 3] += approximately(matrix(i / 3, i % 3).rational()) * x[i % 3];
  return image;
}

CellVectors general_cell_of(const SpaceGroup& group) {
  Matrix sum(3, 3);
  for (const SymmetryOperation& operation : group.operations()) {
    const Matrix rotation = matrix_of_rotation(operation.rotation);
    sum += rotation.transpose() * Matrix{{150, -7, -22}, {-7, 190, -13}, {-22, -13, 260}} * rotation;
  }
  std::array<Position, 3> metric{};
  for (std::size_t i = 0; i < 9; ++i) {
    metric[i / 3][i % 3] = approximately(sum(i / 3, i % 3).rational() / group.operations().size());
  }
  return cell_with_metric(metric);
}

const std::vector<CrystalStructure::Atom> general_sites{{"C", {0.071, 0.193, 0.337}}, {"N", {0.617, 0.289, 0.041}}};

/// Two general orbits in the cell with these columns as its axes, from a random origin and with noise.
CrystalStructure general_structure(const SpaceGroup& group, const Matrix& axes, std::mt19937& random) {
  const auto uniform = [&] { return static_cast<double>(random() % 100'000) / 100'000; };
  const CellVectors standard = general_cell_of(group);
  CrystalStructure structure;
  for (std::size_t i = 0; i < 27; ++i) {
    structure.cell[i / 9][i % 3] += approximately(axes(i / 3 % 3, i / 9).rational()) * standard[i / 3 % 3][i % 3];
  }
  const Matrix inverse = axes.inverse();
  const Position origin{uniform(), uniform(), uniform()};
  for (const auto& [species, position] : atoms_of_sites(standard, group, general_sites)) {
    Position x = approximate_image(inverse, position);
    for (std::size_t i = 0; i < 3; ++i) x[i] += origin[i] + 1e-6 * uniform();
    const auto is_there = [&](const auto& atom) {
      return length_in(structure.cell, step_between(atom.position, x)) < 0.01;
    };
    if (std::ranges::none_of(structure.atoms, is_there)) structure.atoms.push_back({species, x});
  }
  return structure;
}

/// A POSCAR in a random one of its dialects.
std::string random_poscar(const CrystalStructure& structure, std::mt19937& random) {
  const std::size_t scaling = random() % 3;
  const Position scale = scaling == 0 ? Position{2, 3, 5} : Position{2, 2, 2};
  const std::array<std::string, 3> scales{"2 3 5", "2.0 ! scale",
                                          fmt::format("{}", -std::abs(signed_volume(structure.cell)))};
  const bool cartesian = random() % 2 == 0;
  const bool fortran = random() % 2 == 0;
  const auto row = [&](const Position& x) {
    return with_replaced(fmt::format("{:.12E} {:.12E}\t{:.12E}", x[0], x[1], x[2]), "E", fortran ? "D" : "e");
  };
  const auto unscaled = [&](const Position& x) {
    Position point{};
    for (std::size_t i = 0; i < 9; ++i) point[i % 3] += x[i / 3] * structure.cell[i / 3][i % 3] / scale[i % 3];
    return row(point);
  };
  std::string file = "title\n" + scales[scaling] + "\n";
  file += unscaled({1, 0, 0}) + "\n" + unscaled({0, 1, 0}) + "\n" + unscaled({0, 0, 1}) + "\n";
  if (random() % 2 == 0) file += "C_s/a1b2 N\n";
  file += fmt::format("{0} {0}\n", structure.atoms.size() / 2) + (random() % 2 == 0 ? "Selective dynamics\n" : "");
  file += cartesian ? "kartesisch\n" : "direct\n";
  for (const auto& atom : structure.atoms)
    file += (cartesian ? unscaled(atom.position) : row(atom.position)) + " T F T\n";
  file += "\n0.1 0.2 0.3\n";
  return random() % 2 == 0 ? file : "\xef\xbb\xbf" + with_replaced(file, "\n", "\r\n");
}

/// Whether each operation takes the first atom to one of its kind.
bool moves_atom_to_atoms(const CrystalStructure& structure, const StructureSymmetry& symmetry) {
  const Position origin = symmetry.origin.value_or(Position{});
  return std::ranges::all_of(symmetry.group.operations(), [&](const SymmetryOperation& operation) {
    const Position image = moved_by(operation, step_between(origin, structure.atoms[0].position));
    return std::ranges::any_of(structure.atoms, [&](const CrystalStructure::Atom& atom) {
      const Position step = step_between(image, step_between(origin, atom.position));
      return atom.species == structure.atoms[0].species && length_in(structure.cell, step) < 3 * symmetry.tolerance;
    });
  });
}

void check_general_structure(int number) {
  SCOPED_TRACE(number);
  std::mt19937 random(number);
  const SpaceGroup group(number);
  Matrix axes = random_change_of_axes(random);
  if (random() % 4 != 0) axes = matrix_with_columns(group.primitive_basis()) * axes;
  const CrystalStructure structure = parse_structure(random_poscar(general_structure(group, axes, random), random));
  const StructureSymmetry found = find_symmetry(structure, 0.1 / (1 + random() % 100));
  ASSERT_EQ(found.group.number(), number);
  EXPECT_TRUE(moves_atom_to_atoms(structure, found));
  const Coordinates k =
      group.conventional_wave_vector({Rational(random() % 2, 2), Rational(random() % 2, 2), Rational(1, 2)});
  EXPECT_EQ(irrep_degrees(LittleGroup(found.group, image_under(axes.transpose(), k))),
            irrep_degrees(LittleGroup(group, k)));
  const CellChange change = found.group.to_standard_setting();
  EXPECT_EQ(change.matrix.determinant().rational().sign(), axes.determinant().rational().sign());
  EXPECT_THAT(group.in_cell(change).operations(), testing::UnorderedElementsAreArray(found.group.operations()));
}

/// A list in a random spelling, in a random cell, generates the group again.
void check_listed_operations(int hall_number) {
  SCOPED_TRACE(hall_number);
  std::mt19937 random(hall_number);
  const SpaceGroup tabulated = SpaceGroup::from_hall_number(hall_number);
  Matrix axes = random() % 2 == 0 ? Matrix::identity(3) : random_change_of_axes(random);
  axes *= axes.determinant();
  const SpaceGroup group = tabulated.in_cell({axes, {Rational(random() % 2, 7), 0, Rational(random() % 2, 5)}});
  std::string list;
  for (const Coordinates& t : group.primitive_basis())
    list += "(" + text(t[0]) + "," + text(t[1]) + "," + text(t[2]) + ")+ ";
  int serial = 0;
  for (const SymmetryOperation& operation : group.operations()) {
    const std::string bracketed = text(operation);
    const std::string bare = bracketed.substr(1, bracketed.size() - 2);
    const std::string number = std::to_string(++serial);
    const std::array<std::string, 5> spellings{"; " + bracketed, "\n" + number + " '" + bare + "'",
                                               " (" + number + ") " + bare,
                                               "\n" + number + "\t" + with_replaced(bare, " ", ""),
                                               ";" + with_replaced(with_replaced(bare, "-x", "x\u0304"), "y", "Y")};
    list += spellings[random() % spellings.size()];
  }
  const SpaceGroup found = SpaceGroup::from_operations(parse_operations(list));
  EXPECT_EQ(found.number(), tabulated.number()) << list;
  EXPECT_THAT(found.operations(), testing::UnorderedElementsAreArray(group.operations())) << list;
  EXPECT_EQ(found.primitive_basis(), group.primitive_basis());
}

/// A CIF with only the sites and a symbol has the whole group, with the axes that its cell shows.
void check_cif_with_symbol(int hall_number) {
  SCOPED_TRACE(hall_number);
  const SpaceGroup group = SpaceGroup::from_hall_number(hall_number);
  const CellVectors cell = general_cell_of(group);
  std::string file = "data_x\n_symmetry_space_group_name_H-M '" + with_replaced(group.symbol(), ":R", "") + "'\n";
  for (std::size_t i = 0; i < 3; ++i) {
    const Position& u = cell[(i + 1) % 3];
    const Position& v = cell[(i + 2) % 3];
    const double cosine =
        (u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / std::hypot(u[0], u[1], u[2]) / std::hypot(v[0], v[1], v[2]);
    file += fmt::format(
        "_cell_length_{} {:.5f}(3)\n_cell_angle_{} {:.5f}\n", "abc" [i], std::hypot(cell[i][0], cell[i][1], cell[i][2]),
        std::array { "alpha", "beta", "gamma" }[i], std::acos(cosine) * 180 / std::numbers::pi);
  }
  file += "loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z\n";
  for (const auto& [species, x] : general_sites) file += fmt::format("{}1 {} {} {}\n", species, x[0], x[1], x[2]);
  // Three pairs of settings of group 68 have the same operations, and the first of each is found.
  const bool is_repeat = hall_number == 324 || hall_number == 328 || hall_number == 332;
  EXPECT_EQ(find_symmetry(parse_structure(file), 0.01).group.hall_number(), hall_number - (is_repeat ? 2 : 0)) << file;
}

TEST(CrystalStructure, SomeGroupsComeBackFromPoscars) {
  for (const int number : {1, 2, 9, 15, 43, 62, 70, 76, 88, 144, 167, 178, 194, 212, 227})
    check_general_structure(number);
}

TEST(CrystalStructure, SomeSettingsComeBackFromListsAndCifs) {
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; hall_number += 27) {
    check_listed_operations(hall_number);
    check_cif_with_symbol(hall_number);
  }
}

TEST(CrystalStructure, SlowEveryGroupComesBackFromAPoscar) {
  for (int number = 1; number <= SpaceGroup::count; ++number) check_general_structure(number);
}

TEST(CrystalStructure, SlowEverySettingComesBackFromAList) {
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number)
    check_listed_operations(hall_number);
}

TEST(CrystalStructure, SlowEverySettingComesBackFromACif) {
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number) check_cif_with_symbol(hall_number);
}

TEST(CrystalStructure, ASupercellKeepsTheRotationsThatItsLatticeLacks) {
  const SpaceGroup group = find_symmetry(parse_structure("\n1\n6 0 0\n0 3 0\n0 0 3\n2\nD\n0 0 0\n.5 0 0")).group;
  EXPECT_EQ(group.number(), 221);
  ASSERT_TRUE(group.given_cell());
  // The point (1, 1/2, 1/2) of the doubled cell is the corner of the cubic zone.
  const Rational half(1, 2);
  EXPECT_EQ(LittleGroup(group, group.wave_vector_from_given_cell({1, half, half})).operations().size(), 48U);
}

/// The number of the group in a file, and all notes.
std::string group_and_notes(const std::string& file, std::string_view block = {}) {
  std::string notes;
  const RunScope scope({.notes = [&](std::string_view note) { notes += " " + std::string(note); }});
  const int number = find_symmetry(parse_structure(file, block)).group.number();
  return std::to_string(number) + notes;
}

std::string cubic_cif(const std::string& symbol, const std::string& sites) {
  return "_cell_length_a 5.4 _cell_length_b 5.4 _cell_length_c 5.4\n"
         "_cell_angle_alpha 90 _cell_angle_beta 90. _cell_angle_gamma 90\n_space_group.name_H-M_alt '" +
         symbol +
         "'\nloop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z _atom_site_occupancy\n" +
         sites + "\n";
}

TEST(CrystalStructure, SitesAreAlikeIfTheirOccupantsAre) {
  const std::string corner = "Fe1 0 0 0 .5 Co1 0 0 0 .5 ";
  EXPECT_EQ(group_and_notes("data_Å\n" + cubic_cif("Pm-3m", corner + "Fe2 .5 .5 .5 .4 Co2 .5 .5 .5 .6")), "221");
  EXPECT_THAT(group_and_notes("data_a\n" + cubic_cif("Pm-3m", corner + "CO2 .5 .5 .5 .5 Fe2 .5 .5 .5 0.50(1)")),
              testing::StartsWith("229 the file declares Pm-3m (No. 221)"));
}

TEST(CrystalStructure, WhatAFileLeavesOpenIsNoted) {
  const std::string second_origin = "data_Si\n" + cubic_cif("F d -3 m", "Si .125 .125 .125 1");
  EXPECT_EQ(parse_structure(second_origin).atoms.size(), 8U);
  EXPECT_THAT(group_and_notes(second_origin), HasSubstr("origin 2 is taken"));
  const std::string blocks = "data_global _title x\ndata_a\n" + cubic_cif("Im-3m", "W 0 0 0 1") + "data_b\n" +
                             cubic_cif("Fm-3m", "Cu 0 0 0 ?");
  EXPECT_THAT(group_and_notes(blocks), testing::AllOf(testing::StartsWith("229"), HasSubstr("'a', 'b', the first")));
  EXPECT_EQ(group_and_notes(blocks, "B"), "225");
  EXPECT_EQ(group_and_notes("\n1\n3 0 0\n0 3 0\n0 0 3.005\n1\nD\n0 0 0"),
            "123 the looser tolerance --symprec 0.01 gives a larger group, Pm-3m (No. 221)");
}

TEST(CrystalStructure, ABrokenFileGetsItsLineAndCause) {
  const std::string head = "title\n1\n3 0 0\n0 3 0\n0 0 3\n";
  const std::vector<std::pair<std::string, std::string>> files{
      {head + "Si\n2\nDirect\n0 0 0\n", "9:6: the POSCAR ends before atom 2 of 2"},
      {head + "Si\n2\nDirect\n0 0 0\n\n0 0 1", "10:1: expected three numbers, for atom 2 of 2"},
      {head + "Si\n1\nDirect\n0 0 0\n.5 .5 .5", "10:1: there are more positions"},
      {head + "Si\n1\nDirect\n0,25 0,25 0,25", "write a decimal point"},
      {head + "Si O\n1\nDirect\n0 0 0", "7:1: the symbols and the numbers of atoms must be as many"},
      {head + "Si\n1\n0 0 0", "8:1: expected the line 'Direct'"},
      {head + "Si O\n5000 1\n", "7:6: there are more atoms than the limit"},
      {"title\n1\n1 0 0\n0 1 0\n1 1 0\n", "3:1: the three axes lie in a plane"},
      {"data_a\n" + cubic_cif("P1", "C 0 0 0"), "6:7: the loop of '_atom_site_label' has 5 columns"},
      {"data_a\n" + cubic_cif("P1", "C 0 O.5 0 1"), "6:5: a coordinate must be a number"},
      {"data_a\n" + cubic_cif("Q7", "C 0 0 0 1"), "4:28: no space group has the symbol"},
      {"data_a\n_cell_length_a 6\n" + cubic_cif("P1", "C 0 0 0 1"), "3:1: the block already has this tag"},
      {"data_a\n_name P 1\n", "2:9: this does not fit the syntax of CIF"},
      {"data_a\n_name 'P 1\n", "unterminated"}};
  for (const auto& file : files) EXPECT_THAT([&] { parse_structure(file.first); }, fails_with(file.second));
  EXPECT_THAT([&] { find_symmetry(parse_structure(head + "2\nD\n0 0 0\n1 0 0")); },
              fails_with<DomainError>("atoms 1 and 2"));
}

TEST(ListedOperations, SpellingsAgree) {
  const std::vector<SymmetryOperation> plain = parse_operations("-y, x-y, z+1/3; -x, -y, z+1/2");
  for (const char* list : {"(2) ȳ, x − y, z + ⅓ (3) x\u0304, y\u0304, z + ½", "-Y,+X-Y,0.3333+Z -X,-Y,.5+Z",
                           "[\"-y,x-y,1/3+z\", \"-x,-y,1/2+z\"]", "-y,x-y,z+1/3, -x,-y,z+1/2",
                           "loop_\n_symmetry_equiv_pos_as_xyz\n1 -y,x-y,z+1/3 # a screw\n2 '-x, -y, z+1/2'",
                           "$\\bar{y}, x-y, z+\\frac{1}{3}$; $\\overline{x}, \\bar y, z+\\tfrac12$"}) {
    EXPECT_EQ(parse_operations(list), plain) << list;
  }
  EXPECT_EQ(SpaceGroup::from_operations(plain).symbol(), "P6_1");
}

TEST(ListedOperations, WhatIsNoSpaceGroupIsRefused) {
  const std::vector<std::pair<std::string, std::string>> lists{{"x, y", "3 coordinates"},
                                                               {"x*y, y, z", "1:1: expected a sum"},
                                                               {"x, y/2, z", "1:4: the coefficients"},
                                                               {"x+y, y, z", "no power of it"},
                                                               {"-x,-y,z,-1", "magnetic"},
                                                               {"(-x,-y,z)'", "primed"},
                                                               {"{2_001|0 0 1/2}", "Seitz"},
                                                               {"# nothing", "expected an operation"}};
  for (const auto& list : lists) EXPECT_THAT([&] { parse_operations(list.first); }, fails_with(list.second));
  EXPECT_THAT([] { SpaceGroup::from_operations(parse_operations("-y,x,z; -y,x-y,z")); },
              fails_with<DomainError>("no common metric"));
  EXPECT_THAT([] { SpaceGroup::from_operations(parse_operations("x+1/100001,y,z")); }, fails_with<LimitError>("limit"));
}

}  // namespace
}  // namespace lozenge::representations
